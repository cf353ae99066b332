package io.pilotlight.chip.support.internal.channel;

import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.chip.support.channel.ChannelContext;
import io.pilotlight.chip.support.channel.ChannelDriver;
import io.pilotlight.chip.support.internal.slot.ChipReport;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.settings.Configured;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One configuration of a channel driver's chip, valid or not. One allocation at a time changes it. */
final class ChannelConfiguration {

    private static final Logger LOG = LoggerFactory.getLogger(ChannelConfiguration.class);

    private final ChannelDriver driver;
    private final AtomicLong recoveries = new AtomicLong();
    private volatile Configured<ChannelSettings> configured;
    private volatile Optional<String> clash = Optional.empty();
    private volatile Optional<ChannelThread> thread = Optional.empty();
    private Subscription service = () -> {};

    ChannelConfiguration(ChannelDriver driver, Configured<ChannelSettings> configured) {
        this.driver = driver;
        this.configured = configured;
    }

    ChannelDriver driver() {
        return driver;
    }

    Configured<ChannelSettings> configured() {
        return configured;
    }

    void setConfigured(Configured<ChannelSettings> next) {
        configured = next;
    }

    List<ChannelTarget> targets() {
        return configured.settings().map(ChannelSettings::targets).orElse(List.of());
    }

    Optional<ChannelThread> thread() {
        return thread;
    }

    /** The settings that should run: none if they were never valid, or if they clash with another chip's. */
    Optional<ChannelSettings> usable() {
        return configured.settings().filter(settings -> clash.isEmpty());
    }

    void setClash(Optional<String> problem) {
        Optional<String> next = problem.map(text -> configured.pid() + ": " + text);
        if (next.isPresent() && !next.equals(clash)) {
            LOG.warn("Refused {}", next.get());
        }
        clash = next;
    }

    /** Makes the thread for the usable settings, and does not start it. */
    ChannelThread newThread(ChannelContext context, Runnable beforeStep) {
        ChannelThread next = new ChannelThread(usable().orElseThrow(), context, recoveries, beforeStep);
        thread = Optional.of(next);
        return next;
    }

    /** Withdraws the last service, once the engine has the next. */
    void setService(Subscription next) {
        Subscription last = service;
        service = next;
        last.close();
    }

    /** Ends the thread. The LEDs stay as they are. */
    void stopThread() {
        thread.ifPresent(ChannelThread::stop);
        thread = Optional.empty();
    }

    /** What is wrong with the configuration, if anything. */
    Status problemOr(Status otherwise) {
        return configured.statusOr(clash.map(Status::invalid).orElse(otherwise));
    }

    ChipInfo info() {
        return new ChipInfo(
                configured.name(),
                configured.pid(),
                problemOr(thread.map(running -> running.chip().status()).orElse(ChipReport.NOTHING_TO_SHOW)),
                driver.part(),
                "",
                0,
                0,
                Layout.outputs(targets().size()).channels(),
                0,
                false,
                recoveries.get(),
                0);
    }
}
