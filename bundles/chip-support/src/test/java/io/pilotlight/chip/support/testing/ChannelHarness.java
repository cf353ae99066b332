package io.pilotlight.chip.support.testing;

import static org.assertj.core.api.Assertions.catchThrowable;

import io.pilotlight.api.ChangeListener;
import io.pilotlight.api.Kind;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.chip.support.channel.ChannelDriver;
import io.pilotlight.chip.support.internal.channel.ChannelChips;
import io.pilotlight.chip.support.internal.channel.ChannelEnvironment;
import io.pilotlight.chip.support.internal.channel.RegisterChips;
import io.pilotlight.chip.support.internal.service.ServiceRegistrar;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.common.internal.state.StateDirectory;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.chip.Playback;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.osgi.service.component.ComponentConstants;

/** The host of channel drivers with its real threads and a store on disk, and stand-ins for the framework. */
public final class ChannelHarness implements ServiceRegistrar, AutoCloseable {

    private final ChannelDriver driver;
    private final Path state;
    private final Map<String, Map<String, ?>> configurations = new ConcurrentHashMap<>();
    private final Map<String, HostedChip> hosted = new HashMap<>();
    private final List<Object> services = new CopyOnWriteArrayList<>();
    private final RegisterChips others =
            new RegisterChips(new ConcurrentHashMap<>(), new ConcurrentHashMap<>(), new ConcurrentHashMap<>());
    private StateStore store;
    private ChannelChips host;

    public ChannelHarness(ChannelDriver driver, Path state) {
        this.driver = driver;
        this.state = state;
        start("first-boot", "first-run");
    }

    /** Takes the lines of a file, such as {@code leds = a}. While the host is closed, only the file changes. */
    public void configure(String name, String... lines) {
        Map<String, String> properties =
                new HashMap<>(Map.of("service.pid", driver.pid() + "~" + name, "service.factoryPid", driver.pid()));
        for (String line : lines) {
            properties.put(line.substring(0, line.indexOf(" = ")), line.substring(line.indexOf(" = ") + 3));
        }
        configurations.put(name, properties);
        if (hosted.containsKey(name)) {
            hosted.get(name).reconfigure(properties);
        } else if (host != null) {
            hosted.put(name, host.host(driver, properties));
        }
    }

    public void delete(String name) {
        configurations.remove(name);
        Optional.ofNullable(hosted.remove(name))
                .ifPresent(chip -> chip.deactivate(ComponentConstants.DEACTIVATION_REASON_CONFIGURATION_DELETED));
    }

    /** Starts again after {@link #close}. */
    public void start(String boot, String run) {
        store = new StateStore(new StateDirectory(state, run, boot), true);
        host = new ChannelChips(
                new ChannelEnvironment(System::nanoTime, store, run),
                new ChannelChips.Gateway(
                        this,
                        new LastGoodSettings(store, "settings"),
                        (kind, name) -> {},
                        List.of(driver),
                        () -> new RegisterChips(
                                others.pidsByName(), others.chipsBySdbLine(), Map.copyOf(others.lines())),
                        () -> Optional.of(List.copyOf(configurations.values()))));
        host.reallocate();
        configurations.forEach((name, properties) -> hosted.put(name, host.host(driver, properties)));
    }

    /** Changes what the I2C chips have taken, or which lines there are. */
    public void changeOthers(Consumer<RegisterChips> change) {
        change.accept(others);
        host.reallocate();
    }

    public void announceLine(String name) {
        services(ChangeListener.class).forEach(listener -> listener.changed(Kind.LINE, name));
    }

    public LedChip chip(String name) {
        return services(LedChip.class)
                .filter(chip -> chip.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public ChipInfo info(String name) {
        return host.chips().stream()
                .filter(chip -> chip.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public void show(String name, int... levels) {
        chip(name).show(StubFrameSource.steady(chip(name).layout(), Playback.NONE, levels));
    }

    /** Polls until the assertion holds. */
    public static void eventually(ThrowingCallable assertion) {
        long deadline = System.nanoTime() + Duration.ofSeconds(20).toNanos();
        for (Throwable failure = catchThrowable(assertion); failure != null; failure = catchThrowable(assertion)) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError(failure.getMessage(), failure);
            }
            LockSupport.parkNanos(2_000_000);
        }
    }

    @Override
    public <T> Subscription register(Class<T> type, T service, Map<String, String> properties) {
        services.add(service);
        return () -> services.remove(service);
    }

    /** Stops as the bundles do, without any deletion. */
    @Override
    public void close() {
        if (host != null) {
            hosted.values().forEach(chip -> chip.deactivate(ComponentConstants.DEACTIVATION_REASON_BUNDLE_STOPPED));
            hosted.clear();
            host.close();
            store.close();
            host = null;
        }
    }

    private <T> Stream<T> services(Class<T> type) {
        return services.stream().filter(type::isInstance).map(type::cast);
    }
}
