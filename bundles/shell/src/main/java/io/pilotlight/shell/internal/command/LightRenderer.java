package io.pilotlight.shell.internal.command;

import io.pilotlight.api.Picture;
import io.pilotlight.api.effect.Colour;
import io.pilotlight.shell.internal.cli.Output.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Lays lights out as lines of text and colour. */
final class LightRenderer {

    private static final int UNLIT = 0x262626;
    private static final int LEAST_LIT = 0x40;
    private static final double SCREEN_GAMMA = 2.2;

    private LightRenderer() {}

    static List<List<Span>> draw(List<LightView> views, boolean terminal) {
        if (views.isEmpty()) {
            return List.of(List.of(Span.plain("No lights")));
        }
        int nameWidth = views.stream().mapToInt(view -> view.name().length()).reduce("LIGHT".length(), Math::max);
        int ledWidth =
                views.stream().mapToInt(view -> width(row(view, 0, terminal))).reduce("LEDS".length(), Math::max);
        List<List<Span>> lines = new ArrayList<>();
        lines.add(List.of(cell("LIGHT", nameWidth), cell("LEDS", ledWidth), Span.plain("SOURCE     EFFECT")));
        for (LightView view : views) {
            for (int y = 0; y < Math.max(view.picture().height(), 1); y++) {
                List<Span> leds = row(view, y, terminal);
                List<Span> line = new ArrayList<>();
                line.add(cell(y == 0 ? view.name() : "", nameWidth));
                line.addAll(leds);
                if (y == 0) {
                    line.add(cell("", ledWidth - width(leds)));
                    line.add(cell(view.source(), "commanded".length()));
                    line.add(Span.plain(
                            (view.status().isOnline() ? "" : "[" + view.status().state() + "] ")
                                    + Formats.brief(view.effect())));
                }
                lines.add(line);
            }
        }
        return lines;
    }

    private static List<Span> row(LightView view, int y, boolean terminal) {
        Picture picture = view.picture();
        List<Span> spans = new ArrayList<>();
        for (int x = 0; x < picture.width(); x++) {
            if (x > 0 && !view.type().equals("matrix")) {
                spans.add(Span.plain(" "));
            }
            Colour pwm = Colour.of(picture.pixels().get(y * picture.width() + x));
            spans.add(view.severalDies() && !terminal ? Span.plain(pwm.toString()) : led(pwm));
        }
        return spans;
    }

    private static Span led(Colour pwm) {
        int brightest = Math.max(pwm.red(), Math.max(pwm.green(), pwm.blue()));
        if (brightest == 0) {
            return new Span("..", OptionalInt.of(UNLIT));
        }
        int colour = (onScreen(pwm.red()) << 16) | (onScreen(pwm.green()) << 8) | onScreen(pwm.blue());
        return new Span(brightest < LEAST_LIT ? "++" : "##", OptionalInt.of(colour));
    }

    /** An LED's light follows its PWM level, and a screen's does not. The dimmest level stays above an unlit LED. */
    private static int onScreen(int pwm) {
        return pwm == 0 ? 0 : (int) Math.max(LEAST_LIT, Math.round(255 * Math.pow(pwm / 255.0, 1 / SCREEN_GAMMA)));
    }

    static int width(List<Span> spans) {
        return spans.stream().mapToInt(span -> span.text().length()).sum();
    }

    private static Span cell(String text, int width) {
        return Span.plain(text + " ".repeat(width - text.length() + 2));
    }
}
