package io.pilotlight.shell.internal.command;

import com.google.gson.JsonObject;
import io.pilotlight.api.Explanation;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Lights;
import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Signals;
import io.pilotlight.common.internal.describe.OutcomeText;
import io.pilotlight.common.internal.describe.ReportedWiring;
import io.pilotlight.json.internal.Json;
import io.pilotlight.shell.internal.cli.Option;
import io.pilotlight.shell.internal.cli.Output;
import io.pilotlight.shell.internal.cli.Syntax;
import io.pilotlight.shell.internal.cli.Table;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** {@code explain}. */
public final class ExplainCommand implements Command {

    public static final String SUMMARY = "Tells what a light shows and why, or why a signal does not show";

    private static final Option SIGNAL = new Option("--signal", "", "Means the signal, if a light has the same name");

    @Override
    public Syntax syntax() {
        return new Syntax("explain", "NAME", SUMMARY, """
                NAME is a light or a signal.
                A light's requests are listed best first, and a * marks the one that shows.
                """, List.of(SIGNAL));
    }

    @Override
    public void run(CommandContext context) throws IOException {
        String name = context.arguments().operand(0);
        // A gateway need not have the signals bundle, and a signal can be explained without the engine.
        List<SignalInfo> signals =
                context.services().signals().find().map(Signals::list).orElse(List.of());
        List<LightInfo> lights =
                context.services().lights().find().map(Lights::list).orElse(List.of());
        if (context.arguments().has(SIGNAL) || meansSignal(name, lights, signals)) {
            explainSignal(context.output(), context.signal(name), lights);
        } else {
            explainLight(context.output(), context.light(name), signals);
        }
    }

    /** A mistyped name goes with the one that is near, so that the error offers that. */
    private static boolean meansSignal(String name, List<LightInfo> lights, List<SignalInfo> signals) {
        List<String> lightNames = lights.stream().map(LightInfo::name).toList();
        List<String> names = Stream.concat(lightNames.stream(), signals.stream().map(SignalInfo::name))
                .toList();
        return Words.near(name, names)
                .filter(nearest -> !lights.isEmpty() || nearest.equals(Words.fold(name)))
                .filter(nearest -> !lightNames.contains(nearest))
                .isPresent();
    }

    private static void explainLight(Output output, LightInfo light, List<SignalInfo> signals) throws IOException {
        Explanation explanation = light.explanation();
        Table facts = new Table().row("light", light.name());
        fact(facts, "meaning", light.meaning());
        facts.row("state", light.status())
                .row(
                        "wiring",
                        ReportedWiring.describe(light) + ", channels "
                                + Formats.brief(String.join(", ", light.channels())))
                .row("effect", light.effect())
                .row("played in", explanation.hardware() ? "hardware" : "software")
                .row("why", explanation.reason());
        explanation.period().ifPresent(period -> facts.row("real period", Values.print(period)));
        JsonObject json = Json.of(light);
        json.add("signals", Json.signalsOn(light, signals));
        output.json(json);
        output.table(facts);
        output.line("");
        if (light.requests().isEmpty()) {
            output.line("No requests: this is the configured effect.");
        } else {
            output.table(requests(light));
        }
        List<SignalInfo> own = signals.stream()
                .filter(signal -> OutcomeText.covers(signal, light))
                .toList();
        if (!own.isEmpty()) {
            output.line("");
            output.table(new Columns<SignalInfo>()
                    .always("SIGNAL", SignalInfo::name)
                    .always("PRIORITY", SignalInfo::priority)
                    .ifAny("VALUE", signal -> signal.value().orElse(""))
                    .ifAny("ROW", signal -> signal.row().orElse(""))
                    .ifAny("MEANING", SignalInfo::meaning)
                    .always("HERE", signal -> OutcomeText.on(light, signal))
                    .of(own));
        }
    }

    private static Table requests(LightInfo light) {
        Table stack = new Table().row("", "PRIORITY", "ID", "ASKED BY", "ENDS IN", "EFFECT");
        for (RequestInfo request : light.requests()) {
            stack.row(
                    request.winning() ? "*" : "",
                    request.priority(),
                    request.id(),
                    request.label().isEmpty() ? request.owner() : request.label(),
                    request.remaining()
                            .map(time -> Formats.decimal(time.toMillis() / 1e3) + "s")
                            .orElse("-"),
                    Formats.brief(request.effect())
                            + (OutcomeText.dims(request) ? " (dims those below)" : "")
                            + request.problem()
                                    .map(problem -> " (passed over: " + problem + ")")
                                    .orElse(""));
        }
        return stack;
    }

    private static void explainSignal(Output output, SignalInfo signal, List<LightInfo> lights) throws IOException {
        Table facts = new Table().row("signal", signal.name());
        fact(facts, "meaning", signal.meaning());
        facts.row("state", signal.status());
        fact(facts, "source", signal.source());
        facts.row("condition", Formats.condition(signal));
        fact(facts, "value", signal.value().orElse(""));
        fact(facts, "row", signal.row().orElse(""));
        fact(facts, "held back", signal.heldBack().orElse(""));
        fact(facts, "effect", signal.effect());
        facts.row("priority", signal.priority());
        facts.row("lights", signal.lights().isEmpty() ? "none" : String.join(", ", signal.lights()));
        List<LightInfo> own = lights.stream()
                .filter(light -> OutcomeText.covers(signal, light))
                .toList();
        JsonObject outcomes = new JsonObject();
        own.forEach(light -> outcomes.addProperty(light.name(), OutcomeText.on(light, signal)));
        JsonObject json = Json.of(signal);
        json.add("outcomes", outcomes);
        output.json(json);
        output.table(facts);
        if (!own.isEmpty()) {
            output.line("");
            output.table(new Columns<LightInfo>()
                    .always("LIGHT", LightInfo::name)
                    .always("THERE", light -> OutcomeText.on(light, signal))
                    .of(own));
        }
    }

    private static void fact(Table facts, String name, String text) {
        if (!text.isEmpty()) {
            facts.row(name, text);
        }
    }
}
