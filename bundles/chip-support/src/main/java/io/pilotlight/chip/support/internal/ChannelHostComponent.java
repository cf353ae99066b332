package io.pilotlight.chip.support.internal;

import io.pilotlight.api.Subscription;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.chip.support.channel.ChannelDriver;
import io.pilotlight.chip.support.channel.ChannelHost;
import io.pilotlight.chip.support.internal.channel.ChannelCheck;
import io.pilotlight.chip.support.internal.channel.ChannelChips;
import io.pilotlight.chip.support.internal.channel.ChannelEnvironment;
import io.pilotlight.chip.support.internal.host.RegisterChipsReader;
import io.pilotlight.common.internal.settings.ConfigurationWatcher;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.common.internal.thread.ChangeNotifier;
import io.pilotlight.spi.settings.SettingsCheck;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The host of channel drivers as a service. It starts nothing until there is a chip, or a target to give back. */
@Component(
        immediate = true,
        service = {ChannelHost.class, ChannelHostComponent.class})
public final class ChannelHostComponent implements ChannelHost {

    private final BundleContext context;
    private final ChipHostComponent chipHost;
    private final StateStore store;
    private final ChannelEnvironment environment;
    private final ChangeNotifier notifier = new ChangeNotifier("chip-changes");
    private final List<ChannelDriver> drivers = new CopyOnWriteArrayList<>();
    private final List<Subscription> subscriptions = new CopyOnWriteArrayList<>();
    private final AtomicReference<@Nullable ChannelChips> core = new AtomicReference<>();

    @Activate
    public ChannelHostComponent(@Reference ChipHostComponent chipHost, BundleContext context) {
        this.context = context;
        this.chipHost = chipHost;
        store = StateStore.open(context);
        environment = new ChannelEnvironment(System::nanoTime, store, context.getProperty(Constants.FRAMEWORK_UUID));
        if (environment.hasNotes()) {
            started();
        }
    }

    @Deactivate
    void deactivate() {
        subscriptions.forEach(Subscription::close);
        ifStarted().ifPresent(ChannelChips::close);
        notifier.close();
        store.close();
    }

    @Override
    public HostedChip host(ChannelDriver driver, Map<String, ?> properties) {
        return started().host(driver, properties);
    }

    List<ChipInfo> chips() {
        return ifStarted().map(ChannelChips::chips).orElse(List.of());
    }

    ChangeNotifier notifier() {
        return notifier;
    }

    /** Adds a driver, with a check for its configurations. */
    Subscription add(ChannelDriver driver) {
        drivers.add(driver);
        ifStarted().ifPresent(ChannelChips::reallocate);
        Subscription check = chipHost.registrar().register(SettingsCheck.class, new ChannelCheck(driver), Map.of());
        return () -> {
            check.close();
            drivers.remove(driver);
            ifStarted().ifPresent(ChannelChips::reallocate);
        };
    }

    private Optional<ChannelChips> ifStarted() {
        return Optional.ofNullable(core.get());
    }

    private ChannelChips started() {
        return ifStarted().orElseGet(this::start);
    }

    private ChannelChips start() {
        ConfigurationWatcher configurations = new ConfigurationWatcher(context);
        ChannelChips chips = new ChannelChips(
                environment,
                new ChannelChips.Gateway(
                        chipHost.registrar(),
                        chipHost.core().lastGood(),
                        notifier,
                        drivers,
                        new RegisterChipsReader(chipHost.core()),
                        configurations::list));
        ChannelChips first = core.compareAndExchange(null, chips);
        if (first != null) {
            chips.close();
            return first;
        }
        subscriptions.add(chipHost.core().watchAllocations(chips::reallocate));
        subscriptions.add(configurations.watch(chips::reallocate));
        return chips;
    }
}
