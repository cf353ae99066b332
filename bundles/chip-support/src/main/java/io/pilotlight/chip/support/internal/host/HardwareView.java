package io.pilotlight.chip.support.internal.host;

import io.pilotlight.api.Kind;
import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.hardware.BusInfo;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.api.hardware.RegisterInfo;
import io.pilotlight.api.hardware.SelfTestResult;
import io.pilotlight.api.hardware.Transfer;
import io.pilotlight.chip.support.SelfTest;
import io.pilotlight.chip.support.internal.register.ShadowRegisters;
import io.pilotlight.chip.support.internal.schedule.BusScheduler;
import io.pilotlight.chip.support.internal.service.ChipConfiguration;
import io.pilotlight.chip.support.internal.slot.DiagnosticQuery;
import io.pilotlight.common.internal.name.Claims;
import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.bus.I2cBus;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Implements {@link Hardware}, which is what front ends see of a host. */
public class HardwareView implements Hardware {

    private final ChipHostImpl host;
    private final Supplier<List<ChipInfo>> channelChips;

    public HardwareView(ChipHostImpl host) {
        this(host, List::of);
    }

    /** Also lists the chips that are on no bus. */
    public HardwareView(ChipHostImpl host, Supplier<List<ChipInfo>> channelChips) {
        this.host = host;
        this.channelChips = channelChips;
    }

    @Override
    public List<BusInfo> buses() {
        List<BusScheduler> schedulers = host.schedulers();
        Claims<String, BusScheduler> names = AddressAllocator.busNames(schedulers);
        return schedulers.stream()
                .map(bus -> bus.info(
                        names.lostTo(bus).map(holder -> nameTaken(bus, holder)).orElseGet(bus::status)))
                .sorted(Comparator.comparing(BusInfo::name))
                .toList();
    }

    private static Status nameTaken(BusScheduler bus, BusScheduler holder) {
        I2cBus.Profile profile = bus.profile();
        return Status.invalid(profile.pid() + ": the name " + profile.name() + " is taken by "
                + holder.profile().pid());
    }

    @Override
    public List<ChipInfo> chips() {
        return Stream.concat(host.configurations().stream().map(ChipConfiguration::info), channelChips.get().stream())
                .sorted(Comparator.comparing(ChipInfo::name))
                .toList();
    }

    @Override
    public List<LineInfo> lines() {
        return host.lines().stream()
                .map(GpioLine::info)
                .sorted(Comparator.comparing(LineInfo::name))
                .toList();
    }

    @Override
    public CompletionStage<List<RegisterInfo>> registers(String chip) {
        if (isChannelChip(chip)) {
            return CompletableFuture.completedStage(List.of());
        }
        ChipConfiguration configuration = configuration(chip);
        CompletableFuture<List<RegisterInfo>> answer = new CompletableFuture<>();
        ask(configuration, new DiagnosticQuery.Dump(configuration.driver().registers(), answer));
        return answer;
    }

    @Override
    public CompletionStage<SelfTestResult> selfTest(String chip) {
        if (isChannelChip(chip)) {
            throw new UnsupportedOperationException("chip " + Words.fold(chip) + " has no self-test");
        }
        ChipConfiguration configuration = configuration(chip);
        SelfTest test = configuration
                .settings()
                .flatMap(settings -> settings.program().selfTest())
                .orElseThrow(() -> new UnsupportedOperationException("chip " + configuration.name()
                        + (configuration.settings().isPresent()
                                ? " has no self-test"
                                : " has no valid configuration")));
        CompletableFuture<SelfTestResult> answer = new CompletableFuture<>();
        ask(configuration, new DiagnosticQuery.Test(test, answer));
        return answer;
    }

    private static void ask(ChipConfiguration configuration, DiagnosticQuery query) {
        configuration
                .slot()
                .ifPresentOrElse(
                        slot -> slot.ask(query),
                        () -> query.decline(
                                new ShadowRegisters(),
                                new IOException(
                                        "the chip is " + configuration.info().status())));
    }

    @Override
    public CompletionStage<Void> setLine(String line, boolean high) {
        try {
            find(Kind.LINE, line, host.lines(), each -> each.info().name()).write(high);
            return CompletableFuture.completedStage(null);
        } catch (IOException e) {
            return CompletableFuture.failedStage(e);
        }
    }

    @Override
    public Subscription trace(String bus, Consumer<Transfer> listener) {
        String name = find(Kind.BUS, bus, buses(), BusInfo::name).name();
        return host.trace((on, transfer) -> {
            if (on.equals(name)) {
                listener.accept(transfer);
            }
        });
    }

    /** Refuses a name that no chip has. */
    private boolean isChannelChip(String name) {
        String known = find(Kind.CHIP, name, chips(), ChipInfo::name).name();
        return host.configurations().stream().noneMatch(each -> each.name().equals(known));
    }

    private ChipConfiguration configuration(String name) {
        List<ChipConfiguration> usableFirst = new ArrayList<>();
        host.configurations().stream()
                .filter(configuration -> configuration.chip().isPresent())
                .forEach(usableFirst::add);
        usableFirst.addAll(host.configurations());
        return find(Kind.CHIP, name, usableFirst, ChipConfiguration::name);
    }

    private static <T> T find(Kind kind, String name, List<T> all, Function<T, String> nameOf) {
        String wanted = Words.fold(name);
        return all.stream()
                .filter(each -> nameOf.apply(each).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("there is no " + kind + " " + Words.excerpt(name)
                        + Words.nearest(name, all.stream().map(nameOf).toList())
                                .map(near -> "; did you mean " + near + "?")
                                .orElse("")));
    }
}
