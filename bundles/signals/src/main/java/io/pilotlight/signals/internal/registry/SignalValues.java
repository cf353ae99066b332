package io.pilotlight.signals.internal.registry;

import io.pilotlight.common.internal.state.Retention;
import io.pilotlight.signals.internal.folder.FileState;
import io.pilotlight.signals.internal.grammar.SignalValue;
import io.pilotlight.signals.internal.lock.SignalLock;
import io.pilotlight.signals.internal.settings.SignalSettings.Timing;
import io.pilotlight.signals.internal.store.SignalRow;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A signal's value. One by hand comes before that of its file, and that before its source's. Guarded by the lock. */
final class SignalValues {

    private static final String HAND = "value";
    private static final String SOURCE = "source.value";

    private final ValueInput hand;
    private final ValueInput file;
    private final ValueInput source;
    private final List<ValueInput> inputs;

    private Optional<String> fileProblem = Optional.empty();
    private boolean byOperator;
    private boolean keep;

    SignalValues(SignalLock lock, Runnable onTimeout) {
        hand = new ValueInput(lock, onTimeout);
        file = new ValueInput(lock, onTimeout);
        source = new ValueInput(lock, onTimeout);
        inputs = List.of(hand, file, source);
    }

    void configure(Timing timing) {
        keep = timing.keep();
        inputs.forEach(input -> input.configure(timing.ttl()));
    }

    void setByHand(SignalValue value, boolean operator, Optional<Duration> ttl) {
        inputs.forEach(ValueInput::forgetStale);
        byOperator = operator;
        hand.give(Optional.of(value), ttl, Duration.ZERO);
    }

    void clearByHand() {
        hand.clear();
    }

    void setBySource(SignalValue value) {
        inputs.forEach(ValueInput::forgetStale);
        source.give(Optional.of(value), Optional.empty(), Duration.ZERO);
    }

    void clearBySource() {
        source.clear();
    }

    /** Says whether that is a raise without a value, as when an empty file is touched. */
    boolean setByFile(FileState state) {
        boolean hasContent = file.value().isPresent() || file.isStale() || fileProblem.isPresent();
        switch (state.stage()) {
            case ABSENT -> clearByFile();
            case UNFINISHED -> {
                if (!hasContent) {
                    file.give(Optional.empty(), Optional.empty(), state.age());
                    return true;
                }
            }
            case LEFT_EMPTY -> {
                if (file.value().isPresent()) {
                    file.give(Optional.empty(), Optional.empty(), state.age());
                    fileProblem = Optional.of("its file has been emptied");
                }
            }
            case FINISHED -> {
                state.value().ifPresent(any -> inputs.forEach(ValueInput::forgetStale));
                fileProblem = state.problem();
                file.give(state.value(), Optional.empty(), state.age());
            }
        }
        return false;
    }

    void clearByFile() {
        fileProblem = Optional.empty();
        file.clear();
    }

    Optional<SignalValue> current() {
        return hand.value().or(file::value).or(source::value);
    }

    /** Whether it has a value, or a file that raises it. */
    boolean isGiven() {
        return inputs.stream().anyMatch(ValueInput::isGiven);
    }

    boolean isStale() {
        return inputs.stream().anyMatch(ValueInput::isStale);
    }

    /** Why there is no value, although there should be one. */
    Optional<String> problem() {
        return isStale() ? Optional.of("its value is stale, as it was not renewed within its ttl") : fileProblem;
    }

    boolean isByOperator() {
        return byOperator && (hand.isGiven() || hand.isStale());
    }

    boolean followsRenaming() {
        return isByOperator() || (keep && source.isGiven());
    }

    /** Ends what has gone to another name. */
    void endKept() {
        if (byOperator) {
            hand.clear();
        }
        if (keep) {
            source.clear();
        }
    }

    /** A file is not saved, since it is read again. */
    void save(SignalRow row, Retention retention) {
        boolean run = retention == Retention.RUN;
        if (run || (byOperator && retention == (keep ? Retention.KEPT : Retention.BOOT))) {
            hand.save(row, HAND);
            row.putFlag("value.by.operator", isByOperator());
        }
        if (run || (keep && retention == Retention.KEPT)) {
            source.save(row, SOURCE);
        }
        row.putFlag("had.file", run && file.isGiven());
    }

    /** Whether a saved row has a value, or is to get one from a file. */
    static boolean hasValue(SignalRow row) {
        return row.flag(HAND) || row.flag(SOURCE) || row.flag("had.file");
    }

    /** Whether a row holds what a source has said. */
    static boolean hasSourceValue(SignalRow row) {
        return row.flag(SOURCE) || row.flag(SOURCE + ".stale");
    }

    void restore(SignalRow row) {
        keep = row.flag("keep");
        byOperator |= row.flag("value.by.operator");
        hand.restore(row, HAND);
        source.restore(row, SOURCE);
    }
}
