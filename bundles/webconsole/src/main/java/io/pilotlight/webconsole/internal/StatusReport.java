package io.pilotlight.webconsole.internal;

import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Lights;
import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.BusInfo;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.api.hardware.RegisterInfo;
import io.pilotlight.common.internal.describe.ReportedWiring;
import io.pilotlight.common.internal.gateway.Verdict;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The plain text of each thing in the status report. */
record StatusReport(PrintWriter out) {

    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    void verdict(Verdict verdict) {
        print("Status: " + verdict.summary());
        verdict.problems().forEach(problem -> print("  " + problem));
        out.println();
    }

    void bus(BusInfo bus) {
        heading(bus.name(), bus.status(), bus.pid());
        detail(bus.description() + ", " + bus.speedHz() + " Hz");
        detail("load " + percent(bus.load()) + ", budget " + percent(bus.budget()));
        detail(bus.transactions() + " transactions, " + bus.bytes() + " bytes, " + bus.errors() + " errors");
    }

    void chip(ChipInfo chip) {
        heading(chip.name(), chip.status(), chip.pid());
        detail(chip.part() + (chip.bus().isEmpty() ? "" : " at " + hex(chip.address()) + " on bus " + chip.bus()));
        detail(chip.channels().size() + " channels"
                + (chip.milliamps() == 0 ? "" : String.format(Locale.ROOT, " of %.1f mA", chip.milliamps())));
        detail(chip.recoveries() + " recoveries, " + chip.droppedFrames() + " dropped frames");
    }

    void line(LineInfo line) {
        print("  " + line.name() + ": " + line.status());
        detail((line.output() ? "output, " : "input, ")
                + line.high().map(high -> high ? "high" : "low").orElse("level unknown"));
    }

    void lights(Lights lights) {
        out.println("  Global brightness " + percent(lights.brightness()));
        lights.list().forEach(this::light);
    }

    void signal(SignalInfo signal) {
        heading(signal.name(), signal.status(), signal.pid());
        meaning(signal.meaning());
        detail(
                signal.lights().isEmpty()
                        ? "on no light"
                        : (signal.effect().isEmpty() ? "no effect" : signal.effect()) + " on "
                                + String.join(", ", signal.lights()) + " at priority " + signal.priority());
        detail((signal.raised() ? "raised" : "clear")
                + (signal.latched() ? ", latched" : "")
                + (signal.showing() ? ", showing" : "")
                + (signal.source().isEmpty() ? "" : ", source " + signal.source()));
        signal.value()
                .ifPresent(value -> detail("value " + value
                        + signal.row().map(row -> ", row " + row).orElse("")));
        signal.heldBack().ifPresent(reason -> detail("held back: " + reason));
    }

    /** Asks all chips before it waits for any, so that stuck buses cost the given time once. */
    void registers(Hardware hardware, Duration timeout) {
        Map<String, Future<List<RegisterInfo>>> answers = new LinkedHashMap<>();
        hardware.chips().forEach(chip -> answers.put(chip.name(), ask(hardware, chip.name())));
        long deadline = System.nanoTime() + timeout.toNanos();
        answers.forEach((chip, answer) -> {
            print("  " + chip);
            try {
                List<RegisterInfo> registers = answer.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
                registers.forEach(this::register);
                if (registers.isEmpty()) {
                    detail("none");
                }
            } catch (ExecutionException e) {
                detail("not available: "
                        + Objects.requireNonNullElse(e.getCause(), e).getMessage());
            } catch (TimeoutException e) {
                detail("not available: the bus did not answer");
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    private static Future<List<RegisterInfo>> ask(Hardware hardware, String chip) {
        // Composing turns a chip that has just been deleted into a failed answer.
        return CompletableFuture.completedFuture(chip).thenCompose(hardware::registers);
    }

    private void light(LightInfo light) {
        heading(light.name(), light.status(), light.pid());
        meaning(light.meaning());
        detail(ReportedWiring.describe(light) + ", channels " + String.join(", ", light.channels()));
        detail("shows " + light.effect());
        detail((light.explanation().hardware() ? "in hardware: " : "in software: ")
                + light.explanation().reason());
        light.requests().forEach(this::request);
    }

    private void request(RequestInfo request) {
        detail((request.winning() ? "winning request " : "request ") + request.id() + ": " + request.effect()
                + ", priority " + request.priority() + ", from " + request.owner()
                + (request.label().isEmpty() ? "" : " (" + request.label() + ")")
                + request.remaining()
                        .map(time -> ", " + time.toMillis() + " ms left")
                        .orElse("")
                + request.problem().map(problem -> ", passed over: " + problem).orElse(""));
    }

    private void register(RegisterInfo register) {
        String value = register.value().isPresent() ? hex(register.value().getAsInt()) : "unknown";
        detail(hex(register.address()) + " " + register.name() + " = " + value
                + (register.readBack() ? " (read back)" : "")
                + register.fields().stream()
                        .map(field -> "; " + field.name() + " " + field.value() + ", " + field.meaning())
                        .collect(Collectors.joining()));
    }

    private void heading(String name, Status status, String pid) {
        print("  " + name + ": " + status);
        detail("PID " + pid);
    }

    private void meaning(String meaning) {
        if (!meaning.isEmpty()) {
            detail("means: " + meaning);
        }
    }

    private void detail(String text) {
        print("      " + text);
    }

    /** Users' text cannot start a line of its own, or steer the terminal that shows the report. */
    private void print(String text) {
        out.println(UNPRINTABLE.matcher(text).replaceAll("?"));
    }

    private static String hex(int value) {
        return "0x" + HexFormat.of().toHexDigits((byte) value);
    }

    private static String percent(double fraction) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * fraction);
    }
}
