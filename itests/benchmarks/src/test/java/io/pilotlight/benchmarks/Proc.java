package io.pilotlight.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What Linux tells of a process; see proc(5). */
record Proc(ProcessHandle process) {

    private static final Pattern LIVE_HEAP = Pattern.compile("Total +\\d+ +(\\d+)");

    /** For a JVM. A class histogram collects the whole heap first. */
    double liveHeapMegabytes() throws IOException {
        Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        Process histogram =
                new ProcessBuilder(jcmd.toString(), Long.toString(process.pid()), "GC.class_histogram").start();
        Matcher total = LIVE_HEAP.matcher(new String(histogram.getInputStream().readAllBytes()));
        return Long.parseLong(total.results().findFirst().orElseThrow().group(1)) / 1048576.0;
    }

    double residentMegabytes() {
        return status(root(), "VmRSS") / 1024.0;
    }

    long threads() {
        return status(root(), "Threads");
    }

    long descriptors() {
        return list("fd").size();
    }

    long cpuNanos() {
        return process.info().totalCpuDuration().orElseThrow().toNanos();
    }

    /** How often the threads of each name have gone to sleep, which is as often as they woke. */
    Map<String, Long> wakeUps() {
        Map<String, Long> counts = new TreeMap<>();
        for (Path task : list("task")) {
            counts.merge(lines(task.resolve("comm")).get(0), status(task, "voluntary_ctxt_switches"), Long::sum);
        }
        return counts;
    }

    private Path root() {
        return Path.of("/proc", Long.toString(process.pid()));
    }

    private List<Path> list(String directory) {
        try (Stream<Path> entries = Files.list(root().resolve(directory))) {
            return entries.toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static long status(Path task, String key) {
        return lines(task.resolve("status")).stream()
                .filter(line -> line.startsWith(key + ":"))
                .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
