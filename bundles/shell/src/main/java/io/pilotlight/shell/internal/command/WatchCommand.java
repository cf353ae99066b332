package io.pilotlight.shell.internal.command;

import io.pilotlight.json.internal.Json;
import io.pilotlight.shell.internal.cli.Option;
import io.pilotlight.shell.internal.cli.Output.Span;
import io.pilotlight.shell.internal.cli.Syntax;
import io.pilotlight.shell.internal.cli.TerminalSize;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** {@code watch}. */
public final class WatchCommand implements Command {

    public static final String SUMMARY = "Draws the live panel";

    private static final Option ONCE = new Option("--once", "", "Prints one frame, and ends");
    private static final Option SIZE =
            new Option("--size", "COLUMNSxROWS", "The terminal's size, which is looked up unless given");

    @Override
    public Syntax syntax() {
        return new Syntax("watch", "[LIGHT...]", SUMMARY, """
                For a light on simulated chips it draws what the models emit, and else what was commanded.
                Without a terminal, each new frame is printed as text: ## is lit, ++ dim and .. dark.
                """, List.of(CommandContext.FOR, ONCE, SIZE));
    }

    @Override
    public void run(CommandContext context) throws IOException {
        List<String> names = context.arguments().operandsFrom(0).stream()
                .map(name -> context.light(name).name())
                .toList();
        Optional<TerminalSize> given = context.arguments().option(SIZE, TerminalSize::parse);
        List<LightView> first = LightView.of(context.lights(), context.services(), names);
        if (context.arguments().has(ONCE)) {
            context.output().json(Json.array(first, LightView::json));
            context.output().picture(LightRenderer.draw(first, context.console().isTerminal()));
            return;
        }
        AtomicReference<List<LightView>> drawn = new AtomicReference<>();
        context.repeat(() -> {
            List<LightView> views = context.services()
                    .lights()
                    .find()
                    .map(lights -> LightView.of(lights, context.services(), names))
                    .orElse(List.of());
            if (!views.equals(drawn.getAndSet(views))) {
                context.output().json(Json.array(views, LightView::json));
                boolean terminal = context.console().isTerminal();
                List<List<Span>> lines = LightRenderer.draw(views, terminal);
                context.output()
                        .frame(given.or(context.console()::size)
                                .filter(size -> terminal)
                                .map(size -> withCropNotice(lines, size))
                                .orElse(lines));
            }
            return true;
        });
    }

    /** The notice comes first, where no terminal crops it away. The cursor needs a row below the panel. */
    private static List<List<Span>> withCropNotice(List<List<Span>> lines, TerminalSize terminal) {
        int columns = lines.stream().mapToInt(LightRenderer::width).max().orElse(0);
        TerminalSize needed = new TerminalSize(columns, lines.size() + 1);
        if (terminal.holds(needed)) {
            return lines;
        }
        Span notice =
                Span.plain("Cropped: needs " + needed + ", found " + terminal + ". Name fewer lights, or use --once");
        return Stream.concat(Stream.of(List.of(notice)), lines.stream()).toList();
    }
}
