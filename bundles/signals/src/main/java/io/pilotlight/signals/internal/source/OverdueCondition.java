package io.pilotlight.signals.internal.source;

import io.pilotlight.common.internal.thread.SerialExecutor;
import io.pilotlight.spi.signal.Condition;

/** Passes reports on, and can set the last one aside while the call that made it has not returned. */
final class OverdueCondition implements Condition {
    private final Condition target;
    private final SerialExecutor serial = new SerialExecutor();

    /** A watch that has said nothing is taken for one that waits for events. */
    private Runnable last;

    private boolean setAside;

    OverdueCondition(Condition target) {
        this.target = target;
        last = () -> target.set(false);
    }

    void overdue(String reason) {
        serial.execute(() -> {
            setAside = true;
            target.unknown(reason);
        });
    }

    /** Repeats the last report, unless there has been a newer one. */
    void returned() {
        serial.execute(() -> {
            if (setAside) {
                setAside = false;
                last.run();
            }
        });
    }

    @Override
    public void set(boolean holds) {
        pass(() -> target.set(holds));
    }

    @Override
    public void trigger() {
        pass(target::trigger);
    }

    @Override
    public void setValue(String value) {
        pass(() -> target.setValue(value));
    }

    @Override
    public void unknown(String reason) {
        pass(() -> target.unknown(reason));
    }

    private void pass(Runnable report) {
        serial.execute(() -> {
            last = report;
            setAside = false;
            report.run();
        });
    }
}
