package io.pilotlight.signals.internal.component;

import static org.osgi.service.component.annotations.ReferenceCardinality.AT_LEAST_ONE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import io.pilotlight.signals.internal.registry.SignalRegistry;
import io.pilotlight.signals.internal.source.GpioSource;
import io.pilotlight.signals.internal.timer.SchedulerThread;
import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.signal.SignalSource;
import io.pilotlight.spi.signal.Watch;
import java.lang.annotation.Annotation;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Offers the source {@code gpio} while there is any line, and passes the lines to it as they come and go. */
@Component
public final class GpioSourceComponent implements SignalSource {
    private final SchedulerThread polls = new SchedulerThread("signals-gpio");
    private final GpioSource source;

    @Activate
    public GpioSourceComponent(@Reference SignalRegistry registry) {
        source = new GpioSource(registry.timers(), polls);
    }

    @Deactivate
    void deactivate() {
        polls.close();
    }

    @Reference(cardinality = AT_LEAST_ONE, policy = DYNAMIC, updated = "addLine")
    void addLine(GpioLine line, Map<String, Object> properties) {
        source.put(line, Settings.peek(properties, GpioLine.NAME));
    }

    void removeLine(GpioLine line) {
        source.remove(line);
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public Class<? extends Annotation> form() {
        return source.form();
    }

    @Override
    public Watch read(Settings settings) {
        return source.read(settings);
    }
}
