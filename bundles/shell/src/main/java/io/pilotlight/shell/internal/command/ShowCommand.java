package io.pilotlight.shell.internal.command;

import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Lights;
import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.RequestOptions;
import io.pilotlight.api.effect.EffectException;
import io.pilotlight.common.internal.describe.LightColours;
import io.pilotlight.json.internal.Json;
import io.pilotlight.shell.internal.cli.CommandArguments;
import io.pilotlight.shell.internal.cli.CommandException;
import io.pilotlight.shell.internal.cli.Option;
import io.pilotlight.shell.internal.cli.Syntax;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code show}. */
public final class ShowCommand implements Command {

    public static final String SUMMARY = "Asks a light to show an effect";

    static final String DEFAULT_ID = "shell";
    static final Option ID = new Option("--id", "ID", "The request's name [" + DEFAULT_ID + "]");

    private static final Option PRIORITY = new Option("--priority", "N", "The highest wins [50]");
    private static final Option TTL = new Option("--ttl", "TIME", "Withdraws the request after this time, such as 10s");
    private static final int EXCERPT_MARGIN = 36;

    @Override
    public Syntax syntax() {
        return new Syntax("show", "LIGHT EFFECT...", SUMMARY, """
                The request replaces one with the same id, and stands until it is cleared.
                Quote an effect that has a #, which starts a comment, or in Gogo a %:
                  show status 'blink #ff8000 period=500ms' --ttl 1min
                """, List.of(PRIORITY, TTL, ID));
    }

    @Override
    public void run(CommandContext context) throws IOException {
        CommandArguments arguments = context.arguments();
        RequestOptions lasting = arguments
                .option(PRIORITY, Values.integer(Integer.MIN_VALUE, Integer.MAX_VALUE))
                .map(RequestOptions.DEFAULT::withPriority)
                .orElse(RequestOptions.DEFAULT);
        RequestOptions options = arguments
                .option(TTL, text -> lasting.withTtl(Values.duration(text)))
                .orElse(lasting);
        String id = arguments.option(ID, String::strip).orElse(DEFAULT_ID);
        String effect = join(arguments.operandsFrom(1));
        String name = context.light(arguments.operand(0)).name();

        String canonical;
        try {
            canonical = context.lights().canonical(effect);
            context.lights().put(name, id, effect, options);
        } catch (EffectException e) {
            throw pointAt(effect, e);
        }

        LightInfo light = context.light(name);
        context.output().json(Json.of(light));
        context.output().line(name + ": " + canonical);
        context.noteIfNotOnline("light", name, light.status());
        for (RequestInfo request : light.requests()) {
            if (request.winning() && request.priority() > options.priority()) {
                context.output()
                        .note("Note: '" + Formats.brief(request.effect()) + "' shows instead, at priority "
                                + request.priority());
            }
        }
        if (!LightColours.choices(light).isEmpty() && mayHaveLostColour(context.lights(), effect)) {
            context.output()
                    .note("Note: no colour was given. A #rrggbb needs quotes, or the shell drops it as a comment.");
        }
    }

    /** The shell has taken the quotes off {@code text "NO LINK"}, so they are put back. */
    private static String join(List<String> words) {
        return Stream.concat(Stream.of(words.get(0)), words.stream().skip(1).map(ShowCommand::quote))
                .collect(Collectors.joining(" "));
    }

    private static String quote(String word) {
        if (!word.contains(" ") || word.startsWith("\"") || word.startsWith("'")) {
            return word;
        }
        return '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static boolean mayHaveLostColour(Lights lights, String effect) {
        if (effect.contains(" ") || Words.fold(effect).equals("on")) {
            return false;
        }
        try {
            return !lights.canonical(effect + " #ff8000").equals(lights.canonical(effect));
        } catch (EffectException takesNoColour) {
            return false;
        }
    }

    private static CommandException pointAt(String effect, EffectException error) {
        int start = Math.min(Math.max(error.start(), 0), effect.length());
        int from = Math.max(start - EXCERPT_MARGIN, 0);
        int to = Math.min(start + EXCERPT_MARGIN, effect.length());
        int marks = Math.max(Math.min(error.end(), to) - start, 1);
        return CommandException.usage(
                String.valueOf(error.getMessage()),
                "  " + effect.substring(from, to),
                "  " + " ".repeat(start - from) + "^".repeat(marks));
    }
}
