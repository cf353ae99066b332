package io.pilotlight.signals.internal.legend;

import io.pilotlight.signals.internal.grammar.Formula;
import io.pilotlight.signals.internal.grammar.SignalValue;
import io.pilotlight.signals.internal.grammar.StateRow;
import io.pilotlight.signals.internal.grammar.ValueScale;
import io.pilotlight.signals.internal.grammar.ValueTest;
import io.pilotlight.signals.internal.settings.Appearance;
import io.pilotlight.signals.internal.settings.SignalActions;
import io.pilotlight.signals.internal.settings.SignalParser;
import io.pilotlight.signals.internal.settings.SignalSettings;
import io.pilotlight.spi.legend.LegendDraft;
import io.pilotlight.spi.legend.LegendSource;
import io.pilotlight.spi.legend.SignalCase;
import io.pilotlight.spi.legend.SignalCase.Sample;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Describes the configured signals for the legend. */
public final class SignalLegends {

    /** It is fed by its signal's name, so two with the same keys differ all the same. */
    private static final String WATCHDOG = "watchdog";

    private final LegendDraft draft;
    private final Map<String, SignalModel> models = new TreeMap<>();
    private final List<SignalCase> cases = new ArrayList<>();

    private SignalLegends(LegendDraft draft) {
        this.draft = draft;
    }

    /** Takes the factory PID of signals. */
    public static LegendSource source(String pid, SignalParser parser) {
        return draft -> describe(draft, draft.configurations(pid), parser);
    }

    private static void describe(LegendDraft draft, List<Map<String, ?>> configurations, SignalParser parser) {
        SignalLegends legends = new SignalLegends(draft);
        legends.read(configurations, parser);
        legends.models.forEach(legends::add);
        draft.addSignals(legends.cases, (holding, not) -> CaseSolver.canHold(legends.models, holding, not));
    }

    private void read(List<Map<String, ?>> configurations, SignalParser parser) {
        Map<String, SignalSettings> signals = new HashMap<>();
        Map<String, String> inputs = new HashMap<>();
        for (Map<String, ?> properties : configurations) {
            String name = Settings.nameOf(properties);
            SignalSettings settings = parser.parse(properties);
            signals.putIfAbsent(name, settings);
            inputs.putIfAbsent(name, input(settings, properties).orElse(name));
        }
        Map<String, List<ValueTest>> tests = new HashMap<>();
        Function<String, List<ValueTest>> testsOf =
                name -> tests.computeIfAbsent(inputs.getOrDefault(name, name), input -> new ArrayList<>());
        signals.forEach((name, settings) -> {
            settings.appearance().rows().rows().forEach(row -> testsOf.apply(name)
                    .add(row.condition()));
            settings.guard().stream().flatMap(Formula::terms).forEach(term -> {
                if (term instanceof Formula.HasValue test) {
                    testsOf.apply(test.signal()).add(test.test());
                }
            });
        });
        signals.forEach((name, settings) ->
                models.put(name, SignalModel.of(settings, inputs.getOrDefault(name, name), testsOf.apply(name))));
    }

    /** A source's keys start with its name. Signals with the same ones get the same answers. */
    private static Optional<String> input(SignalSettings settings, Map<String, ?> properties) {
        List<String> keys = properties.keySet().stream()
                .filter(key -> Words.fold(key).startsWith(settings.source() + "."))
                .map(key -> Words.fold(key) + "=" + Settings.peek(properties, key))
                .sorted()
                .toList();
        return keys.isEmpty() || settings.source().equals(WATCHDOG) ? Optional.empty() : Optional.of(keys.toString());
    }

    private void add(String name, SignalModel model) {
        SignalSettings settings = model.settings();
        if (settings.givenLights().isEmpty()) {
            warnIfUnused(name, settings);
            return;
        }
        for (int row = 0; row < model.rows().size(); row++) {
            if (settings.appearance().isClear(model.rows().get(row))) {
                continue;
            }
            String neverSeen = ": \"" + Words.excerpt(meaning(name, settings)) + "\" can never be seen, as ";
            if (!model.rowOfValue().contains(row)) {
                draft.warn("signal " + name + ", row "
                        + settings.appearance().rows().numberOf(row) + neverSeen + "earlier rows take all values of "
                        + Words.excerpt(model.rows().get(row).condition().toString()));
                continue;
            }
            SignalCase found = caseOf(name, model, row);
            if (CaseSolver.canHold(models, List.of(found), List.of())) {
                cases.add(found);
            } else {
                draft.warn(found.place() + neverSeen + "while = "
                        + Words.excerpt(settings.guard().orElseThrow().toString()) + " cannot hold");
            }
        }
    }

    private void warnIfUnused(String name, SignalSettings settings) {
        SignalActions actions = settings.actions();
        boolean acts = actions.acknowledgesAll()
                || !actions.acknowledged().isEmpty()
                || actions.lampTest().isPresent();
        boolean describes =
                !settings.meaning().isEmpty() || !settings.appearance().key().isEmpty();
        if (describes
                && !acts
                && models.values().stream()
                        .noneMatch(other -> other.settings().uses().contains(name))) {
            draft.warn("signal " + name + ": \"" + Words.excerpt(meaning(name, settings))
                    + "\" can never be seen, as it has no lights and no other signal uses it");
        }
    }

    private SignalCase caseOf(String name, SignalModel model, int row) {
        SignalSettings settings = model.settings();
        StateRow stateRow = model.rows().get(row);
        boolean hasStates = settings.appearance().hasStates();
        String meaning = meaning(name, settings);
        // Each row of words is a state of its own. Numbers with one effect, as on both sides of a good range, are one
        // state.
        boolean namesState = stateRow.condition() instanceof ValueTest.SameWord
                && !stateRow.condition().equals(ValueTest.UNKNOWN);
        int number = settings.appearance().rows().numberOf(row);
        String state = namesState ? "row " + number : stateRow.effect().text();
        return new SignalCase(
                name,
                hasStates ? number : 0,
                settings.givenLights(),
                settings.priority(),
                meaning,
                new ConditionWords(models).when(model, row),
                hasStates ? meaning + "\n" + state : meaning,
                stopsIfUnknown(model),
                samples(stateRow, settings.appearance().scale()));
    }

    private static boolean stopsIfUnknown(SignalModel model) {
        Appearance appearance = model.settings().appearance();
        boolean byValue = appearance.needsValue()
                && appearance.rows().find(ValueTest.UNKNOWN).isEmpty();
        boolean byWhile = model.settings().guard().isPresent()
                && !model.settings().isLogic()
                && !model.settings().showUnknown();
        return !appearance.onlyDims() && (byValue || byWhile);
    }

    /** An effect that follows the value is shown at the ends of its scale, or as near to them as its row reaches. */
    private static List<Sample> samples(StateRow row, Optional<ValueScale> scale) {
        if (!row.effect().usesValue() || row.condition() instanceof ValueTest.SameWord) {
            return List.of(new Sample("", row.sampleEffect(scale)));
        }
        return scale.map(ends -> Stream.of(ends.empty(), ends.full()))
                .orElseGet(() -> Stream.of(BigDecimal.TEN))
                .map(number -> SignalValue.of(within(row.condition(), number)))
                .distinct()
                .map(value -> new Sample(value.text(), row.effect().fill(value, scale)))
                .toList();
    }

    private static BigDecimal within(ValueTest condition, BigDecimal number) {
        if (!(condition instanceof ValueTest.NumberRange range)) {
            return number;
        }
        BigDecimal raised = range.low().map(number::max).orElse(number);
        return range.high().map(raised::min).orElse(raised);
    }

    private static String meaning(String name, SignalSettings settings) {
        return settings.meaning().isEmpty() ? name : settings.meaning();
    }
}
