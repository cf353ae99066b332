package io.pilotlight.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs the benchmarks that are named, or all but the soak, and prints each figure beside its target. */
public final class Benchmarks {

    @FunctionalInterface
    interface Benchmark {
        void run() throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Benchmark> all = new LinkedHashMap<>();
        all.put("wire", WireCost::measure);
        all.put("frame", FramePath::measure);
        all.put("load", BusLoad::measure);
        all.put("edges", Punctuality::measureEdges);
        all.put("latency", Punctuality::measureRequests);
        all.put("scale", Scale::measure);
        all.put("start", Footprint::measureStart);
        all.put("memory", Footprint::measureMemory);
        all.put("idle", Footprint::measureIdle);
        all.put("values", SignalLoad::measureValues);
        all.put("sources", SignalLoad::measureSources);
        List<String> names = arguments.length == 0 ? List.copyOf(all.keySet()) : List.of(arguments);
        all.put("soak", Soak::measure);
        if (!all.keySet().containsAll(names)) {
            System.err.println("The benchmarks are " + String.join(", ", all.keySet()));
            System.exit(2);
        }
        for (String name : names) {
            System.out.println(name);
            all.get(name).run();
        }
    }

    static void report(String format, Object... values) {
        System.out.println("  " + String.format(Locale.ROOT, format, values));
    }

    /** Prints a figure whose target is an upper limit. */
    static void reportWithTarget(String what, double figure, double most) {
        report("%s: %.3f, target at most %.3f: %s", what, figure, most, figure <= most ? "met" : "MISSED");
    }

    static double percentile(List<? extends Number> samples, int percent) {
        double[] sorted =
                samples.stream().mapToDouble(Number::doubleValue).sorted().toArray();
        return sorted[(int) Math.ceil(sorted.length * percent / 100.0) - 1];
    }
}
