package io.pilotlight.signals.internal.source;

import io.pilotlight.spi.signal.Condition;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Drops a {@code set} that repeats the last report. Most looks find nothing new, and should not cost the signals' lock. */
final class ChangedCondition implements Condition {
    private final Condition target;
    private volatile @Nullable Boolean last;

    ChangedCondition(Condition target) {
        this.target = target;
    }

    /** Lets the next report pass. */
    void forget() {
        last = null;
    }

    @Override
    public void set(boolean holds) {
        if (!Objects.equals(last, holds)) {
            last = holds;
            target.set(holds);
        }
    }

    @Override
    public void trigger() {
        forget();
        target.trigger();
    }

    @Override
    public void setValue(String value) {
        forget();
        target.setValue(value);
    }

    @Override
    public void unknown(String reason) {
        forget();
        target.unknown(reason);
    }
}
