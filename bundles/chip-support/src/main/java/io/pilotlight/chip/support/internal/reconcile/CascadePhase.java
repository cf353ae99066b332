package io.pilotlight.chip.support.internal.reconcile;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.chip.support.internal.slot.ChipSlot;
import java.util.List;

/** Finds the phase that a chip shares with the others of its cascade. It only reads what their threads have published. */
record CascadePhase(ChipSlot slot) {

    /** Whether another chip of the cascade plays something that an effect of this cycle can be in step with. */
    boolean isShared(long cycle) {
        return anyOrigin(cycle) != NEVER;
    }

    /** The beginning of a cycle of such a chip, or {@code NEVER}. */
    long anyOrigin(long cycle) {
        return slot.cascade().stream()
                .filter(other -> !other.equals(slot) && fits(other.progress().cycle(), cycle))
                .mapToLong(other -> other.retained().origin())
                .findFirst()
                .orElse(NEVER);
    }

    /** The origin for a chip that is playing: its own, unless it is out of step with one that ranks before it. */
    long originToFollow(long cycle) {
        long own = slot.retained().origin();
        for (ChipSlot other : slot.cascade()) {
            long otherCycle = other.progress().cycle();
            if (other.equals(slot)) {
                break;
            }
            if (fits(otherCycle, cycle)) {
                long origin = other.retained().origin();
                return (origin - own) % Math.min(cycle, otherCycle) == 0 ? own : origin;
            }
        }
        return own;
    }

    /** Tells the others of this chip's cycle, or that it has none. */
    void publish(long cycle) {
        if (slot.progress().cycle() != cycle) {
            slot.progress().setCycle(cycle);
            slot.cascade().stream().filter(other -> !other.equals(slot)).forEach(other -> other.inbox()
                    .markChanged());
        }
    }

    /** Whether this is a master whose clock a slave needs, as that plays an effect. */
    boolean isClockNeeded() {
        List<ChipSlot> chips = slot.cascade();
        return chips.indexOf(slot) == 0
                && chips.stream()
                        .skip(1)
                        .map(slave -> slave.inbox().desired())
                        .anyMatch(desired -> desired != null && FramePuller.playsAnything(desired));
    }

    /** Has the master look again at whether its clock is needed. */
    void wakeMaster() {
        slot.cascade().stream().limit(1).filter(master -> !master.equals(slot)).forEach(master -> master.inbox()
                .markChanged());
    }

    private static boolean fits(long other, long cycle) {
        return other > 0 && Math.max(other, cycle) % Math.min(other, cycle) == 0;
    }
}
