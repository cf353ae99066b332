package io.pilotlight.bus.pi4j.internal.gpio;

import com.pi4j.io.gpio.digital.Digital;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputConfigBuilder;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import io.pilotlight.api.Status;
import io.pilotlight.bus.pi4j.internal.DeviceAccess;
import io.pilotlight.bus.pi4j.internal.RetryTimer;
import io.pilotlight.bus.pi4j.internal.SingleProviderContext;
import io.pilotlight.bus.pi4j.internal.gpiodev.CdevInput;
import io.pilotlight.bus.pi4j.internal.gpiodev.CdevOutput;
import io.pilotlight.bus.pi4j.internal.gpiodev.GpioController;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A line with one set of settings: acquires it through Pi4J, and again whenever it is lost. */
final class LineConnection implements AutoCloseable {

    /** What is known of the line. */
    record Reading(Status status, Optional<Boolean> high) {}

    private final DeviceAccess access;
    private final LineSettings settings;
    private final Runnable onChange;
    private final RetryTimer retryTimer;
    private final Object inputLock = new Object();
    private volatile Reading reading;
    private @Nullable Digital<?, ?, ?> io;
    private DigitalState wanted;
    private boolean closed;

    /** The listener may be told more often than the reading changes, and never under this object's lock. */
    LineConnection(DeviceAccess access, LineSettings settings, Runnable onChange) {
        this.access = access;
        this.settings = settings;
        this.onChange = onChange;
        retryTimer = new RetryTimer("gpio-" + settings.device().brief(), this::acquire);
        reading = new Reading(Status.waiting("opening " + settings.place()), Optional.empty());
        wanted = switch (settings.initial()) {
            case KEEP -> DigitalState.UNKNOWN;
            case LOW -> DigitalState.LOW;
            case HIGH -> DigitalState.HIGH;
        };
    }

    LineSettings settings() {
        return settings;
    }

    Reading reading() {
        return reading;
    }

    void acquire() {
        synchronized (this) {
            if (closed) {
                return;
            }
            release();
            try {
                GpioController chip = new GpioController(access.kernel(), access.nodeOf(settings.device()));
                int offset = chip.offsetOf(settings.line());
                if (settings.isOutput()) {
                    acquireOutput(chip, offset);
                } else {
                    acquireInput(chip, offset);
                }
            } catch (IOException | UncheckedIOException e) {
                markOffline(e.getMessage());
            }
        }
        onChange.run();
    }

    /** If the line is out of reach, it gets the level when it returns. */
    void write(boolean high) throws IOException {
        try {
            drive(DigitalState.getState(high));
        } finally {
            onChange.run();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        retryTimer.close();
        release();
        reading = new Reading(Status.offline("it was closed"), Optional.empty());
    }

    private synchronized void drive(DigitalState level) throws IOException {
        wanted = level;
        if (io instanceof DigitalOutput output) {
            try {
                output.state(level);
                observe(level);
                return;
            } catch (UncheckedIOException e) {
                release();
                markOffline(e.getMessage());
            }
        }
        throw new IOException(settings.place() + " is " + reading().status());
    }

    private void acquireOutput(GpioController chip, int offset) {
        CdevOutput.Provider provider = new CdevOutput.Provider(chip);
        DigitalOutput output = SingleProviderContext.create(provider, context -> {
            DigitalOutputConfigBuilder config =
                    DigitalOutput.newConfigBuilder(context).address(offset);
            return provider.create((wanted == DigitalState.UNKNOWN ? config : config.initial(wanted)).build());
        });
        io = output;
        observe(output.state());
    }

    private void acquireInput(GpioController chip, int offset) {
        PullResistance pull =
                switch (settings.pull()) {
                    case KEEP -> PullResistance.OFF;
                    case UP -> PullResistance.PULL_UP;
                    case DOWN -> PullResistance.PULL_DOWN;
                };
        CdevInput.Provider provider = new CdevInput.Provider(chip);
        DigitalInput input = SingleProviderContext.create(
                provider,
                context -> provider.create(DigitalInput.newConfigBuilder(context)
                        .address(offset)
                        .pull(pull)
                        .debounce(TimeUnit.MICROSECONDS.convert(settings.debounce()))
                        .build()));
        io = input;
        input.addListener(event -> {
            observe(input);
            onChange.run();
        });
        observe(input);
    }

    /** Reads and stores in one step, so that the first level cannot overwrite an edge that came meanwhile. */
    private void observe(DigitalInput input) {
        synchronized (inputLock) {
            observe(input.state());
        }
    }

    private void observe(DigitalState level) {
        if (level == DigitalState.UNKNOWN) {
            markOffline(settings.device() + " is missing");
        } else {
            reading = new Reading(Status.ONLINE, Optional.of(level.isHigh()));
        }
    }

    private void markOffline(@Nullable String reason) {
        reading = new Reading(Status.offline(String.valueOf(reason)), Optional.empty());
        retryTimer.schedule(RetryTimer.RETRY);
    }

    private void release() {
        if (io != null) {
            io.provider().context().shutdown();
            io = null;
        }
    }
}
