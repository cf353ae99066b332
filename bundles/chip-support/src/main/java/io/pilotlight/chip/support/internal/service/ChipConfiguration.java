package io.pilotlight.chip.support.internal.service;

import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.chip.support.ChipDriver;
import io.pilotlight.chip.support.internal.settings.ChipSettings;
import io.pilotlight.chip.support.internal.slot.ChipReport;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.spi.settings.Configured;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One configuration of a chip, valid or not. One allocation at a time changes it; any thread may read it. */
public final class ChipConfiguration {

    private static final Logger LOG = LoggerFactory.getLogger(ChipConfiguration.class);

    private final ChipDriver driver;
    private final LastGoodSettings lastGood;
    private volatile Configured<ChipSettings> parsed;
    private volatile Configured<ChipSettings> configured;
    private volatile Optional<ManagedChip> chip = Optional.empty();
    private volatile Optional<String> clash = Optional.empty();

    public ChipConfiguration(ChipDriver driver, LastGoodSettings lastGood, Map<String, ?> properties) {
        this.lastGood = lastGood;
        this.driver = driver;
        this.parsed = logged(lastGood.read(properties, given -> ChipSettings.parse(driver, given)));
        this.configured = parsed;
    }

    /** Has the driver read new properties, on the caller's thread. They take effect with {@link #applyParsed}. */
    public void parse(Map<String, ?> properties) {
        parsed = logged(lastGood.update(parsed, properties, given -> ChipSettings.parse(driver, given)));
    }

    public void applyParsed() {
        configured = parsed;
    }

    private static Configured<ChipSettings> logged(Configured<ChipSettings> outcome) {
        outcome.problem().ifPresent(problem -> LOG.warn("Refused {}", problem));
        return outcome;
    }

    public ChipDriver driver() {
        return driver;
    }

    public String name() {
        return configured.name();
    }

    public String pid() {
        return configured.pid();
    }

    public Optional<ChipSettings> settings() {
        return configured.settings();
    }

    /** Whether its latest properties were refused, so that {@link #settings} are older ones. */
    public boolean isRefused() {
        return configured.problem().isPresent();
    }

    /** Present while the settings are usable and no other chip has the name. */
    public Optional<ManagedChip> chip() {
        return chip;
    }

    public void setChip(Optional<ManagedChip> newChip) {
        chip = newChip;
    }

    public Optional<ChipSlot> slot() {
        return chip.map(present -> present.assignment().slot());
    }

    /** Notes that another configuration has this one's name or address, or no longer does. */
    public void setClash(Optional<String> problem) {
        Optional<String> next = problem.map(text -> pid() + ": " + text);
        if (next.isPresent() && !next.equals(clash)) {
            LOG.warn("Refused {}", next.get());
        }
        clash = next;
    }

    /** What is wrong with the configuration, if anything. */
    Status problemOr(Status otherwise) {
        return configured.statusOr(clash.map(Status::invalid).orElse(otherwise));
    }

    public ChipInfo info() {
        Status status = problemOr(chip.map(ManagedChip::status).orElse(ChipReport.NOTHING_TO_SHOW));
        Optional<ChipSettings> known = settings();
        return new ChipInfo(
                name(),
                pid(),
                status,
                known.flatMap(it -> it.program().partVariant()).orElse(driver.part()),
                known.map(it -> it.busAddress().bus()).orElse(""),
                known.map(it -> it.busAddress().address()).orElse(0),
                known.map(it -> it.program().milliamps()).orElse(0.0),
                known.map(it -> it.layout().channels()).orElse(List.of()),
                known.map(it -> it.layout().columns()).orElse(0),
                known.flatMap(it -> it.program().selfTest()).isPresent(),
                slot().map(slot -> slot.report().recoveries().get()).orElse(0L),
                slot().map(slot -> slot.report().droppedFrames().get()).orElse(0L));
    }
}
