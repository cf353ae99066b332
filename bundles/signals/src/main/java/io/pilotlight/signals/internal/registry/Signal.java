package io.pilotlight.signals.internal.registry;

import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Status;
import io.pilotlight.common.internal.state.Retention;
import io.pilotlight.signals.internal.folder.FileState;
import io.pilotlight.signals.internal.grammar.SignalValue;
import io.pilotlight.signals.internal.registry.RequestUpdate.EngineAnswer;
import io.pilotlight.signals.internal.registry.RequestUpdate.Wanted;
import io.pilotlight.signals.internal.registry.SignalOutcome.Demand;
import io.pilotlight.signals.internal.registry.SignalOutcome.Facts;
import io.pilotlight.signals.internal.settings.ConfiguredSignal;
import io.pilotlight.signals.internal.settings.SignalActions;
import io.pilotlight.signals.internal.settings.SignalSettings;
import io.pilotlight.signals.internal.store.SignalRow;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * One signal, configured or not: its state, the watch of its source, and its requests. The state changes at once, under
 * the lock, and the requests follow in a queued task. Methods need the lock held, unless they say otherwise.
 */
final class Signal implements SourceState.Observer {

    private final String name;
    private final SignalContext context;
    private final SignalState state;
    private final SourceState source;
    private final SignalEvaluator evaluator;
    private final SignalRequests requests;
    private Optional<ConfiguredSignal> configuration = Optional.empty();
    private Optional<SignalIdentity> identity = Optional.empty();
    private Optional<EngineAnswer> answer = Optional.empty();
    private Optional<SignalInfo> info = Optional.empty();
    private SignalOutcome outcome = SignalOutcome.unusable(false, Optional.empty());
    private boolean awaitsConfiguration;
    private boolean newlyConfigured;
    private boolean latchSaved;

    /** Its place among the signals that show, the oldest first; else zero. */
    private long order;

    // What the next update of the requests has to do, besides following the outcome.
    private boolean renewAll;
    private boolean renewEnded;
    private boolean checkLights;

    Signal(String name, SignalContext context) {
        this.name = name;
        this.context = context;
        requests = new SignalRequests(name);
        state = new SignalState(context.lock(), () -> changed(true));
        source = new SourceState(context.lock(), state, this);
        evaluator = new SignalEvaluator(state, source, context.graph()::factsOf);
    }

    /** Without usable settings, its latch stays and its times run on. */
    void configure(Optional<ConfiguredSignal> next, Optional<SignalIdentity> nextIdentity, boolean sameWatch) {
        Optional<String> oldKeys = settings().map(SignalSettings::fingerprint);
        configuration = next;
        awaitsConfiguration = false;
        nextIdentity.ifPresent(now -> identity = Optional.of(identity.filter(old -> state.followsRenaming())
                .map(old -> old.updated(now))
                .orElse(now)));
        if (next.isEmpty()) {
            state.values().clearByFile();
        }
        source.select(settings());
        settings().ifPresent(settings -> state.configure(settings.timing()));
        evaluator.forgetRefusal();
        newlyConfigured = true;
        changed(false);
        lightsChanged();
        if (!sameWatch) {
            source.replaceWatch(
                    settings().flatMap(SignalSettings::watch),
                    oldKeys.equals(settings().map(SignalSettings::fingerprint)));
        }
    }

    /** Looks up its lights again, and repeats the requests that were refused. */
    void lightsChanged() {
        checkLights = true;
        context.updates().add(this);
    }

    /** Updates its requests after those of all signals that are waiting to. */
    void requestLast() {
        context.updates().moveToEnd(this);
        context.updates().add(this);
    }

    void raise(boolean byOperator, Optional<Duration> ttl) {
        state.raise(byOperator, ttl);
        triggered();
        changed(true);
    }

    void set(SignalValue value, boolean byOperator, Optional<Duration> ttl) {
        state.values().setByHand(value, byOperator, ttl);
        changed(true);
    }

    void setByFile(FileState file, boolean live) {
        context.graph().change(live, () -> {
            if (state.values().setByFile(file) && live) {
                triggered();
            }
            changed(live);
        });
    }

    void clear() {
        state.clear();
        changed(true);
    }

    void acknowledge() {
        state.activation().acknowledge();
        changed(true);
    }

    @Override
    public void triggered() {
        evaluator.renew();
        raised();
    }

    @Override
    public void raised() {
        renewEnded = true;
    }

    @Override
    public void changed(boolean live) {
        context.graph().changed(this, live);
    }

    void feed() {
        source.feed();
    }

    String name() {
        return name;
    }

    Facts facts() {
        return outcome.facts();
    }

    boolean isLatched() {
        return state.activation().isLatched();
    }

    /** Empty while it is not configured. */
    Optional<SignalInfo> info() {
        return info;
    }

    Optional<SignalSettings> settings() {
        return configuration.flatMap(ConfiguredSignal::settings);
    }

    /** Empty unless it has state that would follow a renaming. */
    Optional<SignalIdentity> keptIdentity() {
        return identity.filter(any -> state.followsRenaming());
    }

    SignalRequests requests() {
        return requests;
    }

    long order() {
        return order;
    }

    boolean isConfigured() {
        return configuration.isPresent();
    }

    /** Whether it was restored, and it is not known yet what has become of its configuration. */
    boolean awaitsConfiguration() {
        return awaitsConfiguration;
    }

    /** Whether what it should show is about to be known. */
    boolean isOutstanding() {
        return source.awaitsFirstAnswer()
                || configuration.filter(ConfiguredSignal::awaitsLights).isPresent();
    }

    /** Whether forgetting it would lose nothing. */
    boolean isUnused() {
        return !isConfigured()
                && !awaitsConfiguration
                && !state.isGiven()
                && !state.values().isStale()
                && !state.activation().isProlonged();
    }

    void restore(SignalRow row) {
        awaitsConfiguration = !isConfigured();
        identity = SignalIdentity.restore(row).or(() -> identity);
        order = row.text("order").map(Long::valueOf).orElse(order);
        context.lastOrder().accumulateAndGet(order, Math::max);
        requests.restore(row);
        source.restore(row);
        state.restore(row);
        evaluator.restore(row);
        changed(false);
    }

    /** Gives up what follows a renaming, for {@link #restore} under the new name. */
    SignalRow takeKept() {
        SignalRow row = row(Retention.KEPT);
        row.putAll(row(Retention.BOOT));
        state.endKept();
        changed(false);
        return row;
    }

    /** Saves everything for the next instance of the bundle, and stops watching. Its requests stay. */
    void close() {
        save();
        context.store().put(name, Retention.RUN, row(Retention.RUN));
        source.replaceWatch(Optional.empty(), false);
    }

    /** For the graph: works out what follows from its state, and says whether other signals can see a change. */
    boolean evaluate(boolean live) {
        SignalOutcome before = outcome;
        outcome = settings()
                .map(settings -> evaluator.evaluate(settings, live))
                .orElseGet(() -> evaluator.evaluateUnusable(live));
        followOutcome(before);
        save();
        // The queued update publishes a new configuration, together with the engine's answer to it.
        if (!newlyConfigured) {
            publish();
        }
        newlyConfigured = false;
        if (evaluator.wasPressed()) {
            settings().map(SignalSettings::actions).ifPresent(this::act);
        }
        return !outcome.facts().equals(before.facts());
    }

    /** Takes from the state what the next update of its requests needs. */
    RequestUpdate planUpdate() {
        Optional<Wanted> wanted = settings()
                .filter(any -> outcome.demand() != Demand.NOTHING)
                .map(settings -> new Wanted(
                        settings,
                        Optional.of(outcome.effect()).filter(any -> outcome.showing()),
                        renewAll,
                        renewEnded));
        List<String> lightsToFind = checkLights
                ? configuration.map(ConfiguredSignal::namedLights).orElse(List.of())
                : answer.flatMap(EngineAnswer::missingLight).stream().toList();
        if (context.readiness().isReady()) {
            renewAll = false;
            renewEnded = false;
        }
        checkLights = false;
        return new RequestUpdate(context, this, wanted, lightsToFind);
    }

    void codeStarted(long start, Optional<Duration> length) {
        state.activation().codeStarted(start, length);
        changed(false);
    }

    void engineAnswered(EngineAnswer latest) {
        answer = Optional.of(latest);
        latest.refusedByAll().ifPresent(effect -> {
            if (evaluator.noteRefusal(
                    effect, latest.refusal().orElseThrow().reason().orElse(""))) {
                changed(false);
            }
        });
        publish();
    }

    private void followOutcome(SignalOutcome before) {
        boolean asks = outcome.demand() != Demand.NOTHING;
        boolean differs = !outcome.asksTheSameAs(before);
        if (asks && (order == 0 || (differs && before.demand() != Demand.NOTHING))) {
            order = context.lastOrder().incrementAndGet();
            renewAll = true;
            context.updates().moveToEnd(this);
        } else if (!asks && !awaitsConfiguration) {
            order = 0;
        }
        if (differs || (asks && (renewAll || renewEnded))) {
            context.updates().add(this);
        }
    }

    private void act(SignalActions actions) {
        context.graph().acknowledge(actions, this);
        actions.lampTest().ifPresent(time -> context.readiness().engine().ifPresent(engine -> context.lock()
                .queue(() -> engine.lights().lampTest(time))));
    }

    private void save() {
        context.store().put(name, Retention.KEPT, row(Retention.KEPT));
        context.store().put(name, Retention.BOOT, row(Retention.BOOT));
        if (latchSaved != isLatched()) {
            latchSaved = isLatched();
            // At once, since a source that set the latch may never say so again.
            context.lock().queue(context.store()::save);
        }
    }

    private SignalRow row(Retention retention) {
        SignalRow row = context.store().newRow();
        state.save(row, retention);
        if (row.isEmpty()) {
            return row;
        }
        row.putText("order", order == 0 ? "" : Long.toString(order));
        if (SignalValues.hasValue(row)) {
            evaluator.save(row);
        }
        if (retention != Retention.RUN) {
            identity.ifPresent(known -> known.save(row));
        }
        if (retention == Retention.RUN
                || (retention == Retention.KEPT && (state.isKeptWhole() || SignalValues.hasSourceValue(row)))) {
            source.saveName(row);
        }
        if (retention == Retention.RUN) {
            source.saveAnswer(row);
            if (!renewAll && !renewEnded) {
                requests.save(row);
            }
        }
        return row;
    }

    private void publish() {
        Optional<SignalInfo> before = info;
        info = configuration.flatMap(
                configured -> answer.map(last -> SignalInfos.of(configured, status(last), outcome, isLatched())));
        if (!info.equals(before)) {
            boolean valueAlone =
                    info.isPresent() && before.isPresent() && SignalInfos.differInValueAlone(before.get(), info.get());
            (valueAlone ? context.onNewValue() : context.onChange()).accept(name);
        }
    }

    private Status status(EngineAnswer last) {
        if (!last.running()) {
            return Status.waiting("the effects engine is not running");
        }
        if (source.isStarting()) {
            return Status.waiting("its source is starting");
        }
        return last.refusal()
                .filter(refusal -> outcome.showing())
                .or(() -> outcome.problem().map(Status::waiting))
                .or(() -> last.missingLight().map(light -> Status.waiting("light " + light + " is not configured")))
                .orElse(Status.ONLINE);
    }
}
