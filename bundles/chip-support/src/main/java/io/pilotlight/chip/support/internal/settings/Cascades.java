package io.pilotlight.chip.support.internal.settings;

import io.pilotlight.api.Kind;
import io.pilotlight.chip.support.CascadeRole;
import io.pilotlight.spi.settings.Survey;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Works out which chips share a clock. */
public final class Cascades {

    /** Why a master that has a slave cannot have the key {@code mark}. */
    public static final String MARK_IS_CLOCK =
            "mark: this chip is the master of a cascade, so the pin carries the clock for its slave";

    private Cascades() {}

    /** The cascades among some chips, each with its master first. */
    public static List<List<ChipSettings>> among(List<ChipSettings> chips) {
        List<ChipSettings> sorted = chips.stream()
                .sorted(Comparator.comparing(
                                (ChipSettings chip) -> chip.program().markLine().isPresent())
                        .thenComparingInt(chip -> chip.busAddress().address())
                        .thenComparing(ChipSettings::name))
                .toList();
        Map<String, List<ChipSettings>> byMaster = new LinkedHashMap<>();
        sorted.stream().filter(ChipSettings::isSlave).forEach(slave -> sorted.stream()
                .filter(chip -> canLead(chip, slave))
                .findFirst()
                .ifPresent(master -> byMaster.computeIfAbsent(master.name(), name -> new ArrayList<>(List.of(master)))
                        .add(slave)));
        return List.copyOf(byMaster.values());
    }

    private static boolean canLead(ChipSettings chip, ChipSettings slave) {
        return chip.isMaster()
                && chip.part().equals(slave.part())
                && namedMaster(slave)
                        .map(chip.name()::equals)
                        .orElse(chip.busAddress()
                                .bus()
                                .equals(slave.busAddress().bus()));
    }

    private static Optional<String> namedMaster(ChipSettings slave) {
        return slave.program().cascade().flatMap(CascadeRole::master);
    }

    /**
     * The same rules for a survey, which sees one configuration at a time. Each chip describes itself by its role too,
     * under a name with spaces, which no chip can have.
     */
    static void check(ChipSettings chip, Survey.Chip described, Survey survey) {
        String onBus = chip.part() + " on bus " + chip.busAddress().bus();
        if (chip.isSlave()) {
            survey.describeChip("slave of " + namedMaster(chip).orElse(onBus), described);
            namedMaster(chip).ifPresent(master -> checkMaster(chip, master, survey));
        } else if (chip.isMaster()) {
            survey.describeChip(chip.part() + " master " + chip.name(), described);
            if (chip.program().markLine().isEmpty()) {
                survey.describeChip("unmarked " + onBus, described);
                return;
            }
            AtomicBoolean otherMaster = new AtomicBoolean();
            survey.withChip("unmarked " + onBus, other -> otherMaster.set(true));
            survey.withChip("slave of " + onBus, slave -> require(otherMaster.get(), MARK_IS_CLOCK));
            survey.withChip("slave of " + chip.name(), slave -> require(false, MARK_IS_CLOCK));
        }
    }

    private static void checkMaster(ChipSettings slave, String master, Survey survey) {
        AtomicBoolean leads = new AtomicBoolean();
        survey.need("cascade.master", Kind.CHIP, master);
        survey.withChip(slave.part() + " master " + master, chip -> leads.set(true));
        survey.withChip(
                master,
                chip -> require(
                        leads.get(),
                        "cascade.master: " + master + " is not an " + slave.part() + " with cascade = master"));
    }

    private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
