package io.pilotlight.shell.internal.command;

import io.pilotlight.json.internal.Json;
import io.pilotlight.shell.internal.cli.Option;
import io.pilotlight.shell.internal.cli.Syntax;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;

/** {@code watch}. */
public final class WatchCommand implements Command {

    public static final String SUMMARY = "Draws the live panel";

    private static final Option ONCE = new Option("--once", "", "Prints one frame, and ends");

    @Override
    public Syntax syntax() {
        return new Syntax("watch", "[LIGHT...]", SUMMARY, """
                For a light on simulated chips it draws what the models emit, and else what was commanded.
                Without a terminal, each new frame is printed as text: ## is lit, ++ dim and .. dark.
                """, List.of(CommandContext.FOR, ONCE));
    }

    @Override
    public void run(CommandContext context) throws IOException {
        List<String> names = context.arguments().operandsFrom(0).stream()
                .map(name -> context.light(name).name())
                .toList();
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
                context.output()
                        .frame(LightRenderer.draw(views, context.console().isTerminal()));
            }
            return true;
        });
    }
}
