package io.pilotlight.http.internal.route;

import io.pilotlight.api.Kind;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.BusInfo;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.common.internal.gateway.GatewayServices;
import io.pilotlight.common.internal.gateway.GatewaySnapshot;
import io.pilotlight.common.internal.gateway.Verdict;
import io.pilotlight.http.internal.reply.TextReply;
import io.pilotlight.json.internal.JsonNumbers;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Writes the Prometheus text format, version 0.0.4. A missing service leaves out only its own metrics. */
final class Metrics {

    private final StringBuilder text = new StringBuilder();

    private Metrics() {}

    static TextReply of(GatewayServices services) {
        Metrics metrics = new Metrics();
        GatewaySnapshot snapshot = GatewaySnapshot.of(services);
        Set<Kind> unavailable = snapshot.unavailable();
        metrics.verdict(Verdict.of(services, snapshot));
        metrics.services(unavailable);
        if (!unavailable.contains(Kind.CHIP)) {
            metrics.buses(snapshot.buses());
            metrics.chips(snapshot.chips());
            metrics.lines(snapshot.lines());
        }
        if (!unavailable.contains(Kind.LIGHT)) {
            metrics.lights(snapshot.lights());
        }
        if (!unavailable.contains(Kind.SIGNAL)) {
            metrics.signals(snapshot.signals());
        }
        return TextReply.text("text/plain; version=0.0.4; charset=utf-8", metrics.text.toString());
    }

    private void verdict(Verdict verdict) {
        text.append(declare("ok", "gauge", "Whether all is well.") + " " + bit(verdict.ok()) + "\n");
        text.append(declare("problems", "gauge", "Problems that the status lists.") + " "
                + verdict.problems().size() + "\n");
    }

    private void services(Set<Kind> unavailable) {
        List<Map.Entry<String, Kind>> services = List.of(
                Map.entry("hardware", Kind.CHIP), Map.entry("lights", Kind.LIGHT), Map.entry("signals", Kind.SIGNAL));
        new Group<>("service", services, Map.Entry::getKey)
                .gauge(
                        "up",
                        "Whether the service is running.",
                        service -> bit(!unavailable.contains(service.getValue())));
    }

    private void buses(List<BusInfo> buses) {
        Group<BusInfo> group = new Group<>("bus", buses, BusInfo::name);
        group.states(BusInfo::status);
        group.counter("transactions", "I2C transactions.", BusInfo::transactions);
        group.counter("bytes", "Bytes on the wire, address bytes included.", BusInfo::bytes);
        group.counter("errors", "I2C transactions that failed.", BusInfo::errors);
        group.gauge("load_ratio", "The share of the wire's time taken in the last second.", BusInfo::load);
        group.gauge("budget_ratio", "The share of the wire's time that the LEDs may take.", BusInfo::budget);
    }

    private void chips(List<ChipInfo> chips) {
        Group<ChipInfo> group = new Group<>("chip", chips, ChipInfo::name);
        group.states(ChipInfo::status);
        group.counter("recoveries", "Times the chip was brought back after a fault.", ChipInfo::recoveries);
        group.counter("dropped_frames", "Animation frames left out for want of bus time.", ChipInfo::droppedFrames);
    }

    private void lines(List<LineInfo> lines) {
        new Group<>("line", lines, LineInfo::name).states(LineInfo::status);
    }

    private void lights(List<LightInfo> lights) {
        Group<LightInfo> group = new Group<>("light", lights, LightInfo::name);
        group.states(LightInfo::status);
        group.gauge(
                "requests", "Requests that stand.", light -> light.requests().size());
        group.gauge(
                "offloaded",
                "Whether the chip plays the effect.",
                light -> bit(light.explanation().hardware()));
        group.info("meaning", "The light's configured meaning.", LightInfo::meaning);
    }

    private void signals(List<SignalInfo> signals) {
        Group<SignalInfo> group = new Group<>("signal", signals, SignalInfo::name);
        group.states(SignalInfo::status);
        group.gauge("raised", "Whether the signal's condition holds.", signal -> bit(signal.raised()));
        group.gauge("showing", "Whether the signal asks for its lights.", signal -> bit(signal.showing()));
        group.gauge(
                "held_back",
                "Whether a condition or a delay keeps the signal from showing.",
                signal -> bit(signal.heldBack().isPresent()));
        // A word is no label, since each new one would be a new series. Rows and meanings come from the configuration.
        group.gaugeIfPresent("value", "The signal's value, while that is a number.", JsonNumbers::number);
        group.info("row", "The condition of the row that fits the signal's value.", signal -> signal.row()
                .orElse(""));
        group.info("meaning", "The signal's configured meaning.", SignalInfo::meaning);
    }

    /** Writes a metric's heading, and returns its whole name. */
    private String declare(String name, String type, String help) {
        String metric = "pilotlight_" + name;
        text.append("# HELP " + metric + " " + help + "\n# TYPE " + metric + " " + type + "\n");
        return metric;
    }

    private static int bit(boolean set) {
        return set ? 1 : 0;
    }

    /** The metrics of one kind of thing, each of which is labelled with its name. */
    private final class Group<T> {

        private final String kind;
        private final List<T> things;
        private final Function<T, String> nameOf;

        Group(String kind, List<T> things, Function<T, String> nameOf) {
            this.kind = kind;
            // Two configurations can claim one name, and Prometheus refuses a series that comes twice.
            Set<String> seen = new HashSet<>();
            this.things = things.stream()
                    .filter(thing -> seen.add(nameOf.apply(thing)))
                    .toList();
            this.nameOf = nameOf;
        }

        void counter(String name, String help, Function<T, Number> value) {
            samples(family(name + "_total", "counter", help), "", value);
        }

        void gauge(String name, String help, Function<T, Number> value) {
            samples(family(name, "gauge", help), "", value);
        }

        void gaugeIfPresent(String name, String help, Function<T, Optional<? extends Number>> value) {
            String metric = family(name, "gauge", help);
            things.forEach(thing -> value.apply(thing).ifPresent(number -> sample(metric, thing, "", number)));
        }

        /** A series of 1 with a text as its label, for each thing whose text is not empty. */
        void info(String label, String help, Function<T, String> textOf) {
            String metric = family(label + "_info", "gauge", help);
            for (T thing : things) {
                String words = textOf.apply(thing);
                if (!words.isEmpty()) {
                    sample(metric, thing, "," + label + "=\"" + escape(words) + "\"", 1);
                }
            }
        }

        void states(Function<T, Status> status) {
            String metric = family("state", "gauge", "1 for the state that the " + kind + " is in, else 0.");
            for (Status.State state : Status.State.values()) {
                samples(
                        metric,
                        ",state=\"" + state + "\"",
                        thing -> bit(status.apply(thing).state() == state));
            }
        }

        private String family(String name, String type, String help) {
            return declare(kind + "_" + name, type, help);
        }

        private void samples(String metric, String moreLabels, Function<T, Number> value) {
            things.forEach(thing -> sample(metric, thing, moreLabels, value.apply(thing)));
        }

        private void sample(String metric, T thing, String moreLabels, Number value) {
            text.append(metric + "{" + kind + "=\"" + escape(nameOf.apply(thing)) + "\"" + moreLabels + "} " + value
                    + "\n");
        }
    }

    private static String escape(String label) {
        return label.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
    }
}
