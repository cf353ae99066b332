package io.pilotlight.signals.internal.registry;

import io.pilotlight.signals.internal.grammar.SignalValue;
import io.pilotlight.signals.internal.lock.Countdown;
import io.pilotlight.signals.internal.lock.SignalLock;
import io.pilotlight.signals.internal.settings.SignalSettings;
import io.pilotlight.signals.internal.source.BuiltInSource;
import io.pilotlight.signals.internal.source.Watchdog;
import io.pilotlight.signals.internal.store.SignalRow;
import io.pilotlight.signals.internal.timer.Deadline;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.Watch;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs the watch of one signal's source, and passes what it reports to the signal's state. Guarded by the lock. */
final class SourceState implements Condition {

    /** How long the last answer stands while a source cannot tell: enough for its bundle to be updated. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    /** The names are saved. */
    private enum Answer {
        NONE_YET,
        KNOWN,
        UNKNOWN
    }

    /** What the signal is told. */
    interface Observer {

        /** There was an event, which counts even if the signal is raised already. */
        void triggered();

        /** The source has raised it anew. */
        void raised();

        /** Says whether something has happened, or the state was merely found so, as by a first answer. */
        void changed(boolean live);
    }

    private final SignalLock lock;
    private final SignalState state;
    private final Observer observer;
    private final Countdown grace;
    private String source = "";
    private Answer answer = Answer.NONE_YET;
    private Optional<String> unknownReason = Optional.empty();
    private Optional<Deadline> savedWatchdog = Optional.empty();
    private @Nullable WatchRun watchRun;

    /** Whether the answer is from before the watch that runs now. */
    private boolean carriedOver;

    /** Whether the watch that runs now has answered, so that its next report is news. */
    private boolean upToDate;

    SourceState(SignalLock lock, SignalState state, Observer observer) {
        this.lock = lock;
        this.state = state;
        this.observer = observer;
        grace = new Countdown(lock);
    }

    /** Forgets the answer if the source is another one now. */
    void select(Optional<SignalSettings> settings) {
        String next = settings.map(SignalSettings::source).orElse("");
        if (!next.equals(source)) {
            source = next;
            answer = Answer.NONE_YET;
            unknownReason = Optional.empty();
            savedWatchdog = Optional.empty();
            grace.stop();
            state.set(false);
            state.values().clearBySource();
        }
        if (settings.filter(SignalSettings::lacksSource).isPresent()) {
            cannotTell("no bundle offers the source " + source);
        }
    }

    /** A new watch for the same keys, as after a restart of the engine, takes over the answer of the old one. */
    void replaceWatch(Optional<Watch> watch, boolean sameKeys) {
        carriedOver |= sameKeys;
        // A watchdog gives no first answer.
        upToDate = source.equals(Watchdog.NAME) && !state.isRaised();
        if (watchRun != null) {
            watchRun.end();
            watchRun = null;
        }
        if (watch.isPresent()) {
            grace.stop();
            watchRun = new WatchRun(lock, this);
            watchRun.start(watch.get(), savedWatchdog, () -> observer.changed(false));
            savedWatchdog = Optional.empty();
        }
    }

    void feed() {
        if (watchRun != null) {
            watchRun.feed();
        } else if (source.equals(Watchdog.NAME)) {
            // Its configuration is still to be loaded.
            savedWatchdog = Optional.empty();
            set(false);
        }
    }

    @Override
    public void set(boolean holds) {
        boolean wasRaised = state.isRaised();
        // A watch for events starts by saying that it has seen none, which says nothing of those before it.
        if (holds || !(carriedOver && isStarting() && state.isTriggered())) {
            state.set(holds);
        }
        state.values().clearBySource();
        if (state.isRaised() && !wasRaised) {
            observer.raised();
        }
        answered();
    }

    @Override
    public void setValue(String text) {
        SignalValue value;
        try {
            value = SignalValue.of(text);
        } catch (IllegalArgumentException e) {
            // The source is there, so its last answer gets no time of grace.
            dropAnswer();
            unknown("its source gave no usable value: " + e.getMessage());
            return;
        }
        state.set(false);
        state.values().setBySource(value);
        answered();
    }

    @Override
    public void trigger() {
        state.trigger();
        observer.triggered();
        upToDate = true;
        answered();
    }

    @Override
    public void unknown(String reason) {
        cannotTell(reason);
        observer.changed(false);
    }

    /** Empty unless {@code on.unknown} applies. */
    Optional<String> whyUnknown() {
        return answer == Answer.UNKNOWN
                ? unknownReason.or(() -> Optional.of("its source cannot tell"))
                : Optional.empty();
    }

    boolean hasNeverAnswered() {
        return answer == Answer.NONE_YET && awaitsFirstAnswer();
    }

    Optional<String> unknownReason() {
        return unknownReason;
    }

    boolean isStarting() {
        return watchRun != null && !watchRun.hasStarted();
    }

    boolean awaitsFirstAnswer() {
        return watchRun != null && !watchRun.hasAnswered();
    }

    /** Writes which source the state's report is from. */
    void saveName(SignalRow row) {
        row.putText("source", source);
    }

    void saveAnswer(SignalRow row) {
        row.putText("answer", answer.name());
        row.putDeadline("watchdog.end", watchRun == null ? savedWatchdog : watchRun.watchdogDeadline());
    }

    /** For after the state was restored. */
    void restore(SignalRow row) {
        row.text("source").filter(saved -> source.isEmpty()).ifPresent(saved -> {
            source = saved;
            answer = row.text("answer").map(Answer::valueOf).orElse(Answer.KNOWN);
            savedWatchdog = row.deadline("watchdog.end");
            carriedOver = true;
        });
    }

    private void answered() {
        boolean live = upToDate;
        upToDate = true;
        answer = Answer.KNOWN;
        unknownReason = Optional.empty();
        carriedOver = false;
        grace.stop();
        observer.changed(live);
    }

    private void cannotTell(String reason) {
        unknownReason = Optional.of(reason);
        carriedOver = true;
        upToDate = false;
        if (answer != Answer.KNOWN || !BuiltInSource.needsOtherBundles(source)) {
            dropAnswer();
        } else if (!grace.isRunning()) {
            grace.start(GRACE, () -> {
                dropAnswer();
                observer.changed(false);
            });
        }
    }

    private void dropAnswer() {
        answer = Answer.UNKNOWN;
        state.dropAnswer();
    }
}
