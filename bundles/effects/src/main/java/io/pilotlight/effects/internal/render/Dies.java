package io.pilotlight.effects.internal.render;

import io.pilotlight.api.effect.Colour;
import io.pilotlight.effects.internal.library.syntax.Colours;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.settings.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The dies of one LED, in the order of their channels, and how they share a colour between them. Immutable. */
public final class Dies {
    /** One die, whose colour is not known. */
    public static final Dies MONO = new Dies(List.of());

    public static final Dies RGB = new Dies(List.of(Colour.of(0xFF0000), Colour.of(0x00FF00), Colour.of(0x0000FF)));

    private static final int MOST = 6;

    /** Light adds up in power, and the components of a colour are that power raised to one over this. */
    private static final double GAMMA = 2.2;

    private static final List<String> COMMON_COLOURS =
            List.of("red", "orange", "amber", "yellow", "green", "cyan", "blue", "magenta", "pink", "white");

    private final List<Colour> colours;
    private final boolean primaries;
    private final double[][] powers;
    private final DieMixture[] mixtures;

    private Dies(List<Colour> colours) {
        this.colours = List.copyOf(colours);
        primaries = colours.equals(List.of(Colour.of(0xFF0000), Colour.of(0x00FF00), Colour.of(0x0000FF)));
        powers = new double[colours.size()][];
        Arrays.setAll(powers, die -> power(colours.get(die)));
        mixtures = colours.size() < 2 || primaries ? new DieMixture[0] : DieMixture.allOf(powers);
    }

    /** Reads colours between commas or spaces. */
    public static Dies parse(String text) {
        List<Colour> colours = Values.list(Colours::parse).apply(text.replaceAll("\\h+", ","));
        if (colours.isEmpty() || colours.size() > MOST) {
            throw new IllegalArgumentException(
                    "expected the colours of one LED's 1 to " + MOST + " dies, such as red, green");
        }
        if (colours.contains(Colour.of(0))) {
            throw new IllegalArgumentException("a die cannot be black");
        }
        if (Set.copyOf(colours).size() < colours.size()) {
            throw new IllegalArgumentException("a colour is listed twice; list the dies of one LED, also for a bar");
        }
        return new Dies(colours);
    }

    /** Empty for {@link #MONO}. */
    public List<Colour> colours() {
        return colours;
    }

    /** The channels of one LED. */
    public int count() {
        return Math.max(1, colours.size());
    }

    /** Whether there are colours that these dies refuse. A mono LED shows any colour in its own. */
    boolean areLimited() {
        return mixtures.length > 0;
    }

    /**
     * Puts each die's share of a colour into an array, from an index on. It does not allocate.
     *
     * @return false, with all dies dark, if they cannot make the colour
     */
    boolean split(double red, double green, double blue, double[] values, int first) {
        if (primaries) {
            values[first] = red;
            values[first + 1] = green;
            values[first + 2] = blue;
            return true;
        }
        double top = Math.max(red, Math.max(green, blue));
        Arrays.fill(values, first, first + count(), 0);
        if (top > 0 && areLimited() && mix(red / top, green / top, blue / top, values, first)) {
            for (int die = first; die < first + count(); die++) {
                values[die] = top * Math.pow(values[die], 1 / GAMMA);
            }
            return true;
        }
        // An effect without a colour is white, and must show on every LED.
        boolean onFirstDie = !areLimited() || (red == green && green == blue);
        values[first] = onFirstDie ? top : 0;
        return onFirstDie;
    }

    /** What an LED looks like, as {@code 0xRRGGBB} in PWM levels, with its dies at these levels from an index on. */
    int look(int[] levels, int first) {
        if (colours.isEmpty()) {
            return levels[first] * 0x010101;
        }
        double[] sum = new double[3];
        for (int die = 0; die < powers.length; die++) {
            for (int component = 0; component < 3; component++) {
                sum[component] += powers[die][component] * levels[first + die];
            }
        }
        double excess = Math.max(1, Math.max(sum[0], Math.max(sum[1], sum[2])) / Layout.FULL);
        return (int)
                (Math.round(sum[0] / excess) << 16 | Math.round(sum[1] / excess) << 8 | Math.round(sum[2] / excess));
    }

    /** Says why a colour is refused, with those that are not. */
    String refusal(Colour colour) {
        List<String> own = colours.stream().map(Colours::print).toList();
        Stream<String> mixed = COMMON_COLOURS.stream().filter(name -> canMix(Colours.parse(name)));
        return "its dies (" + String.join(", ", own) + ") cannot make " + Colours.print(colour) + "; they can make "
                + Stream.concat(own.stream(), mixed).distinct().collect(Collectors.joining(", "));
    }

    private boolean canMix(Colour colour) {
        return mix(colour.red() / 255.0, colour.green() / 255.0, colour.blue() / 255.0, new double[count()], 0);
    }

    private boolean mix(double red, double green, double blue, double[] values, int first) {
        double redPower = Math.pow(red, GAMMA);
        double greenPower = Math.pow(green, GAMMA);
        double bluePower = Math.pow(blue, GAMMA);
        for (DieMixture mixture : mixtures) {
            if (mixture.solve(redPower, greenPower, bluePower, values, first)) {
                return true;
            }
        }
        return false;
    }

    private static double[] power(Colour colour) {
        double top = Math.max(colour.red(), Math.max(colour.green(), colour.blue()));
        return new double[] {
            Math.pow(colour.red() / top, GAMMA),
            Math.pow(colour.green() / top, GAMMA),
            Math.pow(colour.blue() / top, GAMMA)
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dies that && colours.equals(that.colours);
    }

    @Override
    public int hashCode() {
        return colours.hashCode();
    }
}
