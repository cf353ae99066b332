package io.pilotlight.signals.internal.source;

import io.pilotlight.api.Subscription;
import io.pilotlight.common.internal.thread.Listeners;
import io.pilotlight.signals.internal.settings.SignalForm;
import io.pilotlight.signals.internal.timer.Scheduler;
import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.SignalSource;
import io.pilotlight.spi.signal.Watch;
import java.lang.annotation.Annotation;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Raises signals by the levels of GPIO lines, which may come and go. */
public final class GpioSource implements SignalSource {
    private final Map<GpioLine, String> names = new ConcurrentHashMap<>();
    private final Listeners<Runnable> onLinesChanged = new Listeners<>();
    private final Poller poller;

    private record GpioWatch(GpioSource source, GpioRule rule) implements Watch {
        @Override
        public Subscription start(Condition condition) {
            return source.start(rule, condition);
        }
    }

    /** No line is called on the thread of the timers. */
    public GpioSource(Scheduler timers, Scheduler polls) {
        poller = new Poller(timers, polls);
    }

    /** Adds a line, or renames it. */
    public void put(GpioLine line, String name) {
        names.put(line, Words.fold(name));
        onLinesChanged.tell(Runnable::run);
    }

    public void remove(GpioLine line) {
        names.remove(line);
        onLinesChanged.tell(Runnable::run);
    }

    @Override
    public String name() {
        return GpioRule.NAME;
    }

    @Override
    public Class<? extends Annotation> form() {
        return SignalForm.class;
    }

    @Override
    public Watch read(Settings settings) {
        return new GpioWatch(this, GpioRule.read(settings));
    }

    private Subscription start(GpioRule rule, Condition condition) {
        GpioProbe probe = new GpioProbe(rule, () -> find(rule.line()), poller.timers(), condition);
        Polling polling = poller.start(rule.interval(), probe, condition);
        Subscription changes = onLinesChanged.add(polling::lookNow);
        // A line may have come between the first look and the listener.
        polling.lookNow();
        return () -> {
            changes.close();
            polling.close();
            probe.close();
        };
    }

    private Optional<GpioLine> find(String name) {
        return names.entrySet().stream()
                .filter(entry -> entry.getValue().equals(name))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
