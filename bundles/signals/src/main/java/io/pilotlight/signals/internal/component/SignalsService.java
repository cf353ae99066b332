package io.pilotlight.signals.internal.component;

import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Signals;
import io.pilotlight.api.signal.SignalControl;
import io.pilotlight.common.internal.state.Retention;
import io.pilotlight.signals.internal.registry.SignalRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ServiceScope;

/** The {@link Signals} service. Each bundle gets its own, since a raise lasts longer if it is an operator's. */
@Component(
        service = {Signals.class, SignalControl.class},
        scope = ServiceScope.BUNDLE)
public final class SignalsService implements SignalControl {

    private static final Duration LONGEST_TTL = Duration.ofDays(36_500);

    private final SignalRegistry registry;
    private final boolean forOperators;

    @Activate
    public SignalsService(ComponentContext context, @Reference SignalRegistry registry) {
        this(registry, Retention.ofCallsFrom(context.getUsingBundle()));
    }

    public SignalsService(SignalRegistry registry, Retention retention) {
        this.registry = registry;
        forOperators = retention != Retention.RUN;
    }

    @Override
    public void raise(String signal) {
        change(() -> registry.raise(signal, forOperators, Optional.empty()));
    }

    @Override
    public void raise(String signal, Duration ttl) {
        requireValid(ttl);
        change(() -> registry.raise(signal, forOperators, Optional.of(ttl)));
    }

    @Override
    public void set(String signal, String value) {
        change(() -> registry.set(signal, value, forOperators, Optional.empty()));
    }

    @Override
    public void set(String signal, String value, Duration ttl) {
        requireValid(ttl);
        change(() -> registry.set(signal, value, forOperators, Optional.of(ttl)));
    }

    @Override
    public void clear(String signal) {
        change(() -> registry.clear(signal));
    }

    @Override
    public void acknowledge(String signal) {
        change(() -> registry.acknowledge(signal));
    }

    @Override
    public void feed(String signal) {
        change(() -> registry.feed(signal));
    }

    @Override
    public List<SignalInfo> list() {
        return registry.list();
    }

    @Override
    public Optional<SignalInfo> find(String signal) {
        return registry.find(signal);
    }

    private static void requireValid(Duration ttl) {
        if (ttl.isNegative() || ttl.isZero() || ttl.compareTo(LONGEST_TTL) > 0) {
            throw new IllegalArgumentException("a ttl must be above zero, and at most 100 years");
        }
    }

    /** An operator must not be told that a change was made which came too late to be saved. */
    private void change(Runnable change) {
        change.run();
        if (forOperators && registry.isClosed()) {
            throw new IllegalStateException("the bundle io.pilotlight.signals has stopped");
        }
    }
}
