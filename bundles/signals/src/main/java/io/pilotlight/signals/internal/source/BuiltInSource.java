package io.pilotlight.signals.internal.source;

import io.pilotlight.api.Kind;
import io.pilotlight.api.Subscription;
import io.pilotlight.signals.internal.lock.SignalLock;
import io.pilotlight.signals.internal.settings.SignalForm;
import io.pilotlight.signals.internal.timer.Scheduler;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Survey;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.signal.Condition;
import io.pilotlight.spi.signal.SignalSource;
import io.pilotlight.spi.signal.Watch;
import java.lang.annotation.Annotation;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A source that is always there. For {@code event}, {@code health} and {@code gpio}, which need other bundles, it only
 * checks the keys and reports that it cannot tell. A component replaces each of those once it can run.
 */
public record BuiltInSource(String name, Function<Settings, Watch> reader) implements SignalSource {

    private record UnavailableWatch(String reason) implements Watch {

        @Override
        public Subscription start(Condition condition) {
            condition.unknown(reason);
            return () -> {};
        }
    }

    /** The sources poll on the thread of {@code polls}, and {@code timers} notice when that hangs. */
    public static List<SignalSource> sources(SignalLock lock, Scheduler timers, Scheduler polls, Path sysfs) {
        Poller poller = new Poller(timers, polls);
        return List.of(
                new BuiltInSource(FileWatch.NAME, settings -> FileWatch.read(settings, poller)),
                new BuiltInSource(NetworkWatch.NAME, settings -> NetworkWatch.read(settings, poller, sysfs)),
                new BuiltInSource(TimeWatch.NAME, settings -> TimeWatch.read(settings, poller)),
                new BuiltInSource(
                        TcpWatch.NAME, settings -> TcpWatch.read(settings, poller, InetAddress::getAllByName)),
                new BuiltInSource(
                        GpioRule.NAME,
                        settings -> new UnavailableWatch(GpioRule.read(settings).missingLine())),
                new BuiltInSource(Watchdog.NAME, settings -> Watchdog.read(settings, lock)),
                new BuiltInSource(EventRule.NAME, settings -> {
                    EventRule.read(settings);
                    return new UnavailableWatch("Event Admin is not running");
                }),
                new BuiltInSource(HealthRule.NAME, settings -> {
                    HealthRule.read(settings);
                    return new UnavailableWatch("Felix Health Checks are not running");
                }));
    }

    /** Whether a source of this name can be cut off for a moment by the update of some bundle. */
    public static boolean needsOtherBundles(String name) {
        return !List.of(FileWatch.NAME, NetworkWatch.NAME, TimeWatch.NAME, TcpWatch.NAME, Watchdog.NAME, "logic")
                .contains(name);
    }

    /** Tells the survey what the source of a valid configuration needs from others. */
    public static void survey(Map<String, ?> properties, Survey survey) {
        if (Words.fold(Settings.peek(properties, "source")).equals(GpioRule.NAME)) {
            survey.need(GpioRule.LINE, Kind.LINE, Words.name(Settings.peek(properties, GpioRule.LINE)));
        }
    }

    @Override
    public Class<? extends Annotation> form() {
        return SignalForm.class;
    }

    @Override
    public Watch read(Settings settings) {
        return reader.apply(settings);
    }
}
