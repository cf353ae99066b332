package io.pilotlight.api.boardtest;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The outcome of a board test.
 *
 * @param findings one for each assumption, in the order of the test
 * @param stopped why the test ended early
 */
public record BoardReport(String chip, List<BoardFinding> findings, Optional<Clock> clock, Optional<String> stopped) {

    /**
     * The measured speed of the chip's oscillator.
     *
     * @param error 0.05 for 5% fast, and negative for slow
     * @param precision how far the true error may lie to either side, with a confidence of 95%
     */
    public record Clock(double error, double precision) {}

    /** Copies the list. */
    public BoardReport {
        findings = List.copyOf(findings);
    }

    /** The keys of all findings for the chip, sorted. */
    public Map<String, String> chipKeys() {
        return merge(BoardFinding::chipKeys);
    }

    /** The keys of all findings for each of the chip's lights, sorted. */
    public Map<String, String> lightKeys() {
        return merge(BoardFinding::lightKeys);
    }

    private Map<String, String> merge(Function<BoardFinding, Map<String, String>> keysOf) {
        Map<String, String> keys = new TreeMap<>();
        findings.stream().map(keysOf).forEach(keys::putAll);
        return keys;
    }
}
