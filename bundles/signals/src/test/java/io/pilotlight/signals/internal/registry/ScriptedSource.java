package io.pilotlight.signals.internal.registry;

import io.pilotlight.api.Subscription;
import io.pilotlight.signals.internal.RestartFixture;
import io.pilotlight.signals.internal.settings.SignalForm;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.SignalSource;
import io.pilotlight.spi.signal.Watch;
import java.lang.annotation.Annotation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The source {@code script}, for one signal, which says what a test tells it to. */
final class ScriptedSource implements SignalSource, Watch {

    private @Nullable Condition condition;

    Condition says() {
        return Objects.requireNonNull(condition);
    }

    ScriptedSource addTo(RestartFixture fixture) {
        fixture.sources.add(this);
        fixture.registry.configurator().addSource(this);
        return this;
    }

    @Override
    public String name() {
        return "script";
    }

    @Override
    public Class<? extends Annotation> form() {
        return SignalForm.class;
    }

    @Override
    public Watch read(Settings settings) {
        return this;
    }

    @Override
    public Subscription start(Condition target) {
        condition = target;
        return () -> {};
    }
}
