package io.pilotlight.chip.support.internal.channel;

import io.pilotlight.api.ChangeListener;
import io.pilotlight.api.Kind;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.chip.support.channel.ChannelDriver;
import io.pilotlight.chip.support.channel.ChannelHost;
import io.pilotlight.chip.support.internal.service.ServiceRegistrar;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import io.pilotlight.common.internal.thread.SerialExecutor;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.settings.Configured;
import io.pilotlight.spi.settings.Settings;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The chips of all channel drivers. It needs no framework and has no lock: a change that arrives while another is being
 * applied is left to the thread that applies that one.
 */
public final class ChannelChips implements ChannelHost, AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(ChannelChips.class);

    /**
     * What this class needs of the rest of the gateway.
     *
     * @param configurations the properties of all that exist; empty while that cannot be known
     */
    public record Gateway(
            ServiceRegistrar registrar,
            LastGoodSettings lastGood,
            ChangeListener changes,
            Collection<ChannelDriver> drivers,
            Supplier<RegisterChips> registerChips,
            Supplier<Optional<List<Map<String, ?>>>> configurations) {}

    private final ChannelEnvironment environment;
    private final Gateway gateway;
    private final SerialExecutor allocations = new SerialExecutor();
    private final List<ChannelConfiguration> configurations = new CopyOnWriteArrayList<>();
    private final TargetCleanup cleanup;
    private final ChannelWatchdog watchdog =
            new ChannelWatchdog(() -> threads().map(ChannelThread::chip).toList());
    private @Nullable Subscription lineListener;
    private boolean closed;

    public ChannelChips(ChannelEnvironment environment, Gateway gateway) {
        this.environment = environment;
        this.gateway = gateway;
        this.cleanup = new TargetCleanup(environment);
        watchdog.start();
    }

    public List<ChipInfo> chips() {
        return configurations.stream().map(ChannelConfiguration::info).toList();
    }

    @Override
    public HostedChip host(ChannelDriver driver, Map<String, ?> properties) {
        Function<Map<String, ?>, ChannelSettings> parser = given -> ChannelSettings.parse(driver, given);
        LastGoodSettings lastGood = gateway.lastGood();
        ChannelConfiguration configuration =
                new ChannelConfiguration(driver, logged(lastGood.read(properties, parser)));
        apply(configuration, () -> configurations.add(configuration));
        return new HostedChip() {
            @Override
            public void reconfigure(Map<String, ?> changed) {
                apply(
                        configuration,
                        () -> configuration.setConfigured(
                                logged(lastGood.update(configuration.configured(), changed, parser))));
            }

            @Override
            public void deactivate(int reason) {
                lastGood.deactivated(configuration.configured().pid(), reason);
                apply(configuration, () -> remove(configuration));
            }
        };
    }

    /** Call it when a driver, a line, an I2C chip or any configuration has come, gone or changed. */
    public void reallocate() {
        allocations.execute(this::allocate);
    }

    /** Withdraws every service and ends every thread, leaving the LEDs as they are. */
    @Override
    public void close() {
        allocations.execute(() -> {
            closed = true;
            configurations.forEach(this::remove);
            cleanup.retain(leftover -> false);
            followLines();
            watchdog.stop();
        });
    }

    private static Configured<ChannelSettings> logged(Configured<ChannelSettings> outcome) {
        outcome.problem().ifPresent(problem -> LOG.warn("Refused {}", problem));
        return outcome;
    }

    private void apply(ChannelConfiguration configuration, Runnable change) {
        allocations.execute(() -> {
            String before = configuration.configured().name();
            change.run();
            allocate();
            gateway.changes().changed(Kind.CHIP, before);
            announce(configuration);
        });
    }

    private void remove(ChannelConfiguration configuration) {
        configurations.remove(configuration);
        configuration.stopThread();
        configuration.setService(() -> {});
    }

    private void allocate() {
        if (closed) {
            return;
        }
        RegisterChips others = gateway.registerChips().get();
        Set<String> changedLines = environment.setLines(others.lines());
        TargetAllocator.allocate(configurations, others);

        // All who write a target stop before another starts to.
        List<ChannelConfiguration> outdated = configurations.stream()
                .filter(each -> !each.thread().map(ChannelThread::settings).equals(each.usable()))
                .toList();
        outdated.forEach(ChannelConfiguration::stopThread);
        cleanup.retain(leftover -> isLeft(leftover, others));

        // A chip's pins come before the chip does. Waiting here gives them their levels before its first write.
        threads().filter(thread -> drivesAny(thread, changedLines)).forEach(ChannelThread::inspect);
        outdated.forEach(this::start);
        followLines();
        gateway.drivers().forEach(driver -> giveBackLeftovers(driver, others));
    }

    private void start(ChannelConfiguration configuration) {
        if (configuration.usable().isEmpty()) {
            configuration.setService(() -> {});
        } else {
            ChannelThread thread =
                    configuration.newThread(environment.contextOf(configuration.driver()), watchdog::arm);
            ChannelChip chip = thread.chip();
            chip.watch(() -> announce(configuration));
            thread.start();
            configuration.setService(
                    gateway.registrar().register(LedChip.class, chip, Map.of("pilotlight.chip", chip.name())));
        }
        announce(configuration);
    }

    private void announce(ChannelConfiguration configuration) {
        gateway.changes().changed(Kind.CHIP, configuration.configured().name());
    }

    /** Listens for lines that fail or return, but only while a chip drives any. */
    private void followLines() {
        boolean needed = threads().anyMatch(thread -> thread.settings().driver().drivesLines());
        if (needed && lineListener == null) {
            lineListener = gateway.registrar().register(ChangeListener.class, this::changed, Map.of());
        } else if (!needed && lineListener != null) {
            lineListener.close();
            lineListener = null;
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A listener does not wait.
    private void changed(Kind kind, String name) {
        if (kind == Kind.LINE) {
            threads().filter(thread -> drivesAny(thread, Set.of(name))).forEach(thread -> thread.chip()
                    .inspectSoon());
        }
    }

    private void giveBackLeftovers(ChannelDriver driver, RegisterChips others) {
        List<TargetCleanup.Leftover> left = environment.noted(driver).stream()
                .map(target -> new TargetCleanup.Leftover(driver, target))
                .filter(leftover -> isLeft(leftover, others))
                .toList();
        if (!left.isEmpty() && hostsAllOf(driver)) {
            left.forEach(cleanup::giveBack);
        }
    }

    private boolean isLeft(TargetCleanup.Leftover leftover, RegisterChips others) {
        ChannelTarget target = ChannelTarget.of(leftover.driver(), leftover.target());
        return gateway.drivers().contains(leftover.driver())
                && !(target.isLine() && others.chipsBySdbLine().containsKey(target.name()))
                && configurations.stream().noneMatch(each -> each.targets().contains(target));
    }

    /** While a driver starts or stops, a configuration that is not here may name any target. */
    private boolean hostsAllOf(ChannelDriver driver) {
        Set<String> hosted =
                configurations.stream().map(each -> each.configured().pid()).collect(Collectors.toSet());
        return gateway.configurations()
                .get()
                .filter(all -> all.stream()
                        .filter(properties ->
                                Settings.peek(properties, "service.factoryPid").equals(driver.pid()))
                        .allMatch(properties -> hosted.contains(Settings.pidOf(properties))))
                .isPresent();
    }

    private Stream<ChannelThread> threads() {
        return configurations.stream().flatMap(each -> each.thread().stream());
    }

    private static boolean drivesAny(ChannelThread thread, Set<String> lines) {
        return thread.settings().targets().stream()
                .anyMatch(target -> target.isLine() && lines.contains(target.name()));
    }
}
