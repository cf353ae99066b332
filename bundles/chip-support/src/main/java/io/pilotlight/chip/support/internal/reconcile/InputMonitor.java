package io.pilotlight.chip.support.internal.reconcile;

import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.api.Subscription;
import io.pilotlight.chip.support.Gpio;
import io.pilotlight.chip.support.Update.Mark;
import io.pilotlight.chip.support.internal.bus.DeviceConnection;
import io.pilotlight.chip.support.internal.register.WritePlan;
import io.pilotlight.chip.support.internal.slot.ChipReport;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import io.pilotlight.chip.support.internal.slot.DesiredState;
import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.bus.I2cException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** Watches a chip's SDB, mark and interrupt lines, and reads its GPIO inputs. */
final class InputMonitor {

    private final ChipSlot slot;
    private final DesiredState.Lines lines;
    private final Optional<Gpio> gpio;
    private final int inputBits;
    private final List<Subscription> subscriptions = new ArrayList<>();
    private final AtomicBoolean interrupted = new AtomicBoolean();

    private volatile Mark mark = Mark.HIGH;
    private volatile long markDeadline = NEVER;
    private long pollAt = NEVER;

    InputMonitor(ChipSlot slot, DesiredState desired) {
        this.slot = slot;
        this.lines = desired.lines();
        this.gpio = desired.settings().program().gpio();
        this.inputBits = gpio.map(pins -> pins.bits(Gpio.Role.INPUT)).orElse(0);
    }

    void subscribe() {
        lines.sdb()
                .ifPresent(line ->
                        subscriptions.add(line.watch(high -> slot.inbox().markChanged())));
        lines.mark().ifPresent(line -> subscriptions.add(line.watch(this::markEdge)));
        lines.interrupt().ifPresent(line -> subscriptions.add(line.watch(this::interruptEdge)));
    }

    void close() {
        subscriptions.forEach(Subscription::close);
        slot.report().setInputs(ChipReport.NO_INPUTS);
    }

    static boolean isLow(GpioLine line) {
        return !line.info().high().orElse(true);
    }

    private void markEdge(boolean high) {
        boolean awaited = markDeadline != NEVER;
        Mark afterRise = awaited ? Mark.NOW : Mark.HIGH;
        mark = high ? afterRise : Mark.LOW;
        if (awaited) {
            slot.inbox().markChanged();
        }
    }

    Mark mark(long now) {
        return lines.mark().isEmpty() || now >= markDeadline ? Mark.NOW : mark;
    }

    /** Notes how long the update just sent is willing to wait for the mark. */
    void awaitMark(long now, long wait) {
        if (wait != WritePlan.NO_WAIT) {
            markDeadline = Math.min(markDeadline, now + wait);
        } else if (markDeadline != NEVER) {
            markDeadline = NEVER;
            mark = mark == Mark.NOW ? Mark.HIGH : mark;
        }
    }

    long markDeadline() {
        return markDeadline;
    }

    private void interruptEdge(boolean high) {
        if (!high && hasInputs()) {
            interrupted.set(true);
            slot.wake();
        }
    }

    long inputsDue(long now) {
        return interrupted.get() ? Math.min(now, pollAt) : pollAt;
    }

    boolean hasInputs() {
        return inputBits != 0;
    }

    /** Whether these levels are news. */
    boolean isChange(int levels) {
        return slot.report().inputs() != ChipReport.NO_INPUTS && slot.report().inputs() != levels;
    }

    int readInputs(DeviceConnection connection, long now) throws I2cException {
        interrupted.set(false);
        int levels = connection.read(gpio.orElseThrow().inputRegister()) & inputBits;

        // A line that stays low, as when chips share it, gives no further edge.
        boolean polls =
                lines.interrupt().isEmpty() || !isListening(lines.interrupt().orElseThrow());
        pollAt = polls ? now + gpio.orElseThrow().poll().toNanos() : NEVER;
        return levels;
    }

    private static boolean isListening(GpioLine line) {
        return line.info().high().orElse(false);
    }
}
