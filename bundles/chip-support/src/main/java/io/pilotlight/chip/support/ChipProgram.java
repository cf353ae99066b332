package io.pilotlight.chip.support;

import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Playback;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A part with one set of settings; immutable. {@link #draw} and {@link #write} run for every frame, so they should
 * not allocate.
 */
@ConsumerType
public interface ChipProgram {

    /** The channels. The host sets the budget. */
    Layout layout();

    /** The current of a channel at full level. */
    double milliamps();

    /** This program at one of its layout's {@link Layout#lowerCurrents}. The host asks once for each. */
    default ChipProgram atCurrent(double share) {
        return this;
    }

    /** This program on a chip that is refreshed at this interval, or {@code FrameSource.NEVER}. */
    default ChipProgram withRefresh(long nanos) {
        return this;
    }

    /** The part number, if the settings select another than the driver's. */
    default Optional<String> partVariant() {
        return Optional.empty();
    }

    /** The share of the time for which a lit channel draws that current; below 1 in a scanned matrix. */
    default double duty() {
        return 1;
    }

    /** The most that the levels of reserved channels add up to, which the budget must leave room for. */
    default int reservedLevels() {
        return 0;
    }

    /** Whether one transfer may write several registers. */
    default boolean bursts() {
        return true;
    }

    /** The chip's animation engine, whose playbacks should be {@link TimedPlayback}s. */
    default Optional<PatternPlayer> player() {
        return Optional.empty();
    }

    default Optional<Gpio> gpio() {
        return Optional.empty();
    }

    /**
     * The registers that make pins GPIO. They are written again before a change of an input is believed, since a chip
     * that has lost power has no inputs.
     */
    default List<Integer> portRegisters() {
        return List.of();
    }

    /** Present if the chip can share a clock. The {@link SyncedPlayback}s of a cascade are kept in step. */
    default Optional<CascadeRole> cascade() {
        return Optional.empty();
    }

    /** This program for a master that has a slave, and so needs the pin of its {@link #markLine} for the clock. */
    default ChipProgram withoutMark() {
        return this;
    }

    /** The name of the line that is low while the chip's own animation fades out. See {@link Update#mark}. */
    default Optional<String> markLine() {
        return Optional.empty();
    }

    /** A new run of the chip's LED test, if it has one. */
    default Optional<SelfTest> selfTest() {
        return Optional.empty();
    }

    /**
     * Says what the registers of a running chip should hold.
     *
     * @param outputs the levels of the {@link #gpio} outputs, each at its pin's bit
     */
    void draw(int[] levels, Playback playback, int outputs, RegisterImage image);

    /** Turns the image of a dark frame into that of a chip that is shut down. */
    void shutDown(RegisterImage image);

    /**
     * Sends the image, in an order that shows nothing wrong on the way. The host does not reorder, so that is the
     * driver's duty: a current limit that falls goes before the levels, one that rises goes after the levels that
     * were budgeted for it have been latched, and the wake-up goes last.
     */
    void write(Update update, Playback playback);
}
