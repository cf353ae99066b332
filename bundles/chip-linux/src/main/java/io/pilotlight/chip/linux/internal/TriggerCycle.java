package io.pilotlight.chip.linux.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One cycle of one LED, for the kernel's {@code timer} or {@code pattern} trigger. */
record TriggerCycle(String trigger, List<Hold> holds) {

    static final long MILLISECOND = 1_000_000;

    /**
     * A brightness that stays for a time.
     *
     * @param millis what the kernel is told
     * @param nanos what that is expected to take
     */
    record Hold(int brightness, long millis, long nanos) {}

    /** Whether the holds are one lit and one dark, which is all that the timer can play. */
    static boolean isBlink(List<Hold> holds) {
        return holds.size() == 2
                && (holds.get(0).brightness() == 0) != (holds.get(1).brightness() == 0);
    }

    int peak() {
        return holds.stream().mapToInt(Hold::brightness).max().orElseThrow();
    }

    long period() {
        return holds.stream().mapToLong(Hold::nanos).sum();
    }

    /** The place in the cycle after a time. The timer starts lit, wherever the cycle does. */
    long position(long elapsed) {
        boolean skipsDark = isTimer() && holds.get(0).brightness() == 0;
        return (elapsed + (skipsDark ? holds.get(0).nanos() : 0)) % period();
    }

    /** The trigger's files and their values, in the order in which they are written. */
    List<Map.Entry<String, String>> settings() {
        if (isTimer()) {
            return List.of(
                    Map.entry("delay_on", Long.toString(millis(true))),
                    Map.entry("delay_off", Long.toString(millis(false))));
        }
        // The kernel ramps from each entry to the next. A second entry of no length holds the brightness instead.
        String pattern = holds.stream()
                .map(hold -> hold.brightness() + " " + hold.millis() + " " + hold.brightness() + " 0")
                .collect(Collectors.joining(" "));
        return List.of(Map.entry("repeat", "-1"), Map.entry("pattern", pattern));
    }

    String timing() {
        return isTimer()
                ? "the kernel's timer trigger, on " + millis(true) + "ms, off " + millis(false) + "ms"
                : "the kernel's pattern trigger, " + holds.size() + " steps in " + period() / MILLISECOND + "ms";
    }

    private boolean isTimer() {
        return trigger.equals(LedFolder.TIMER);
    }

    private long millis(boolean lit) {
        return holds.stream()
                .filter(hold -> (hold.brightness() > 0) == lit)
                .mapToLong(Hold::millis)
                .sum();
    }
}
