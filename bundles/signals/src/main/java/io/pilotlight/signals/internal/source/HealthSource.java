package io.pilotlight.signals.internal.source;

import io.pilotlight.signals.internal.settings.SignalForm;
import io.pilotlight.signals.internal.timer.SchedulerThread;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.signal.SignalSource;
import io.pilotlight.spi.signal.Watch;
import java.lang.annotation.Annotation;
import org.apache.felix.hc.api.execution.HealthCheckExecutor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Raises signals by Felix Health Checks, each on a thread of its own, since a check may take seconds. */
@Component
public final class HealthSource implements SignalSource {

    private final SchedulerThread thread = new SchedulerThread("signals-health");
    private final Poller poller = new Poller(thread, thread);
    private final HealthCheckExecutor executor;

    @Activate
    public HealthSource(@Reference HealthCheckExecutor executor) {
        this.executor = executor;
    }

    @Deactivate
    void deactivate() {
        thread.close();
    }

    @Override
    public String name() {
        return HealthRule.NAME;
    }

    @Override
    public Class<? extends Annotation> form() {
        return SignalForm.class;
    }

    @Override
    public Watch read(Settings settings) {
        return new HealthWatch(poller, executor, HealthRule.read(settings));
    }
}
