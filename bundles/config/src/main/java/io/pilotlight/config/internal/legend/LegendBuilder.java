package io.pilotlight.config.internal.legend;

import io.pilotlight.api.legend.Legend;
import io.pilotlight.api.legend.LegendTable;
import io.pilotlight.config.internal.check.CheckResult;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.legend.LegendDraft;
import io.pilotlight.spi.legend.LightLooks;
import io.pilotlight.spi.legend.SignalCase;
import io.pilotlight.spi.settings.Survey;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Has each source describe its configurations, and then makes the table of each light. */
public final class LegendBuilder implements LegendDraft {

    private final CheckResult checked;
    private final List<LedChip> running;
    private final Map<String, LightLooks> lights = new TreeMap<>();
    private final Set<String> warnings;
    private List<SignalCase> cases = List.of();
    private SignalCase.Logic logic = (holding, notHolding) -> true;

    private LegendBuilder(CheckResult checked, List<LedChip> running) {
        this.running = running;
        this.checked = checked;
        warnings = new LinkedHashSet<>(checked.warnings());
    }

    /** A running chip may know more than its configuration, such as which of its LEDs cannot dim. */
    public static Legend build(CheckResult checked, List<LedChip> running) {
        LegendBuilder builder = new LegendBuilder(checked, running);
        checked.legendSources().forEach(source -> source.describe(builder));
        List<LegendTable> tables = builder.lights.values().stream()
                .map(light -> new TableBuilder(light, builder.logic, builder::warn).build(builder.cases))
                .toList();
        return new Legend(tables, List.copyOf(builder.warnings), checked.problems());
    }

    @Override
    public List<Map<String, ?>> configurations(String pid) {
        return checked.passed().getOrDefault(pid, List.of());
    }

    @Override
    public Optional<Layout> layout(String chip) {
        return Optional.ofNullable(checked.chips().get(chip))
                .map(Survey.Chip::layout)
                .map(configured -> running.stream()
                        .filter(each -> each.name().equals(chip))
                        .map(LedChip::layout)
                        .filter(real -> real.channels().equals(configured.channels()))
                        .findFirst()
                        .map(real -> configured.withSteps(real.steps()))
                        .orElse(configured));
    }

    @Override
    public void addLight(LightLooks light) {
        lights.put(light.name(), light);
    }

    @Override
    public void addSignals(List<SignalCase> allCases, SignalCase.Logic theirLogic) {
        cases = allCases;
        logic = theirLogic;
    }

    @Override
    public void warn(String warning) {
        warnings.add(warning);
    }
}
