package io.pilotlight.config.internal.legend;

import io.pilotlight.api.legend.LegendRow;
import io.pilotlight.spi.legend.LightLooks;
import io.pilotlight.spi.legend.Look;
import io.pilotlight.spi.legend.Look.Nature;
import io.pilotlight.spi.legend.SignalCase;
import io.pilotlight.spi.settings.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A signal's case on one light.
 *
 * @param looks one, or those for several values
 */
record CaseLooks(SignalCase signalCase, List<Look> looks, String words) {

    /** Empty if the light refuses the effect. */
    static Optional<CaseLooks> of(SignalCase signalCase, LightLooks light) {
        List<Look> looks = new ArrayList<>();
        List<String> examples = new ArrayList<>();
        for (SignalCase.Sample sample : signalCase.samples()) {
            light.ofEffect().apply(sample.effect()).ifPresent(look -> {
                looks.add(look);
                examples.add(sample.value().isEmpty() ? look.words() : "at " + sample.value() + ", " + look.words());
            });
        }
        boolean varies = !signalCase.samples().get(0).value().isEmpty();
        return looks.isEmpty() && !varies
                ? Optional.empty()
                : Optional.of(new CaseLooks(signalCase, looks, varies ? varying(examples) : examples.get(0)));
    }

    /** Whether it is of this nature for every value. */
    boolean is(Nature nature) {
        return !looks.isEmpty() && looks.stream().allMatch(look -> look.nature() == nature);
    }

    /** Whether nothing beneath it can be seen while it holds. */
    boolean covers() {
        return !looks.isEmpty()
                && looks.stream().noneMatch(look -> look.nature() == Nature.BRIEF || look.nature() == Nature.DIMMING);
    }

    LegendRow row() {
        return new LegendRow(
                TableBuilder.capitalized(words),
                signalCase.meaning(),
                signalCase.when(),
                Optional.of(signalCase.signal()));
    }

    /** Its meaning and its place in the configuration, for a warning. */
    String label() {
        return '"' + Words.excerpt(signalCase.meaning()) + "\" (" + signalCase.place() + ")";
    }

    private static String varying(List<String> examples) {
        return "follows the value" + (examples.isEmpty() ? "" : ": " + String.join("; ", examples));
    }
}
