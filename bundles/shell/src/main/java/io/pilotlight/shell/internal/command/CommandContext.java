package io.pilotlight.shell.internal.command;

import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Lights;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Signals;
import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.common.internal.gateway.GatewayServices;
import io.pilotlight.shell.internal.cli.CommandArguments;
import io.pilotlight.shell.internal.cli.CommandException;
import io.pilotlight.shell.internal.cli.Console;
import io.pilotlight.shell.internal.cli.Option;
import io.pilotlight.shell.internal.cli.Output;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** One run of a command. It looks services up at each use, so a long command outlives their restarts. */
record CommandContext(CommandArguments arguments, Output output, Console console, GatewayServices services) {

    static final Option FOR = new Option("--for", "TIME", "Ends after this time (in Gogo, 10s unless given)");

    private static final String NO_LIGHTS = "the bundle io.pilotlight.effects is not running";
    private static final String NO_HARDWARE = "the bundle io.pilotlight.chip.support is not running";
    private static final String NO_SIGNALS = "the bundle io.pilotlight.signals is not running";
    private static final Duration TICK = Duration.ofMillis(50);
    private static final Duration HARDWARE_TIMEOUT = Duration.ofSeconds(15);

    /** One round of a command that keeps running. */
    interface Step {
        /** Tells whether to go on. */
        boolean run() throws IOException;
    }

    Lights lights() {
        return services.lights().find().orElseThrow(() -> CommandException.failed(NO_LIGHTS));
    }

    Hardware hardware() {
        return services.hardware().find().orElseThrow(() -> CommandException.failed(NO_HARDWARE));
    }

    Signals signals() {
        return services.signals().find().orElseThrow(() -> CommandException.failed(NO_SIGNALS));
    }

    LightInfo light(String name) {
        return find("light", name, lights().list(), LightInfo::name);
    }

    SignalInfo signal(String name) {
        return find("signal", name, signals().list(), SignalInfo::name);
    }

    ChipInfo chip(String name) {
        return find("chip", name, hardware().chips(), ChipInfo::name);
    }

    /** The thing of that name. The API takes names that are not configured yet, but here those are typing errors. */
    static <T> T find(String kind, String name, List<T> things, Function<T, String> nameOf) {
        return things.stream()
                .filter(thing -> nameOf.apply(thing).equals(Words.fold(name)))
                .findFirst()
                .orElseThrow(() -> CommandException.failed("there is no " + kind + " '" + Words.excerpt(name) + "'"
                        + (things.isEmpty()
                                ? "; none is configured"
                                : Words.hint(name, things.stream().map(nameOf).toList()))));
    }

    /** Waits for the hardware to do something. */
    <T> T result(CompletionStage<T> stage) {
        try {
            return stage.toCompletableFuture().get(HARDWARE_TIMEOUT.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw CommandException.failed(Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
        } catch (TimeoutException e) {
            throw CommandException.failed("the bus did not get to it within " + Values.print(HARDWARE_TIMEOUT));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw CommandException.failed("interrupted");
        }
    }

    /** Runs a step twenty times a second, until it declines, the user leaves, or {@link #FOR} has passed. */
    void repeat(Step step) throws IOException {
        long limit = arguments
                .option(FOR, Values::duration)
                .or(console::timeLimit)
                .map(Duration::toNanos)
                .orElse(Long.MAX_VALUE);
        long start = System.nanoTime();
        boolean goingOn = true;
        while (goingOn) {
            goingOn = step.run() && System.nanoTime() - start < limit && console.pause(TICK);
        }
    }

    /** Notes that a command was taken, but cannot be seen yet. */
    void noteIfNotOnline(String kind, String name, Status status) throws IOException {
        if (!status.isOnline()) {
            output.note("Note: " + kind + " " + name + " is " + status);
        }
    }
}
