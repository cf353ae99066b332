package io.pilotlight.chip.support.internal.reconcile;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.chip.support.internal.settings.ChipSettings;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reports a cascade slave whose master is missing, since its timer then stands still with no sign on the bus. */
final class MasterMonitor {

    private static final Logger LOG = LoggerFactory.getLogger(MasterMonitor.class);

    /** Outlasts a glitch, the update of a bundle, and a master that starts after its slave. */
    private static final long GRACE = 2_000_000_000L;

    private final ChipSlot slot;
    private long lostAt = NEVER;

    MasterMonitor(ChipSlot slot) {
        this.slot = slot;
    }

    /** When {@link #check} must run, besides at each of the chip's other tasks. */
    long due() {
        return slot.report().isWithoutClock() ? NEVER : lostAt;
    }

    void check(ChipSettings settings, long now) {
        boolean missing = settings.isSlave()
                && slot.cascade().stream().limit(1).noneMatch(master -> master.status()
                        .isOnline());
        lostAt = missing ? Math.min(lostAt, now + GRACE) : NEVER;
        boolean lost = missing && (now >= lostAt || slot.report().isWithoutClock());
        if (lost && !slot.report().isWithoutClock()) {
            LOG.warn("Chip {} has no master that is online, so software plays its effects", settings.name());
        }
        slot.report().setWithoutClock(lost);
    }

    /** Notes that the chip is not driven. A slave then starts its wait anew, and a master tells its slaves. */
    void pause() {
        lostAt = NEVER;
        List<ChipSlot> chips = slot.cascade();
        if (chips.indexOf(slot) == 0) {
            chips.stream().skip(1).forEach(slave -> slave.inbox().markChanged());
        }
    }
}
