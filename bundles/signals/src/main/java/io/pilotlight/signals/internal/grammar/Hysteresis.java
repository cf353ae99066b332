package io.pilotlight.signals.internal.grammar;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How far a number must pass an edge before the answer that it gave changes. */
public record Hysteresis(BigDecimal width) {

    public static final Hysteresis NONE = new Hysteresis(BigDecimal.ZERO);

    private static final BigDecimal HALF = new BigDecimal("0.5");

    public static Hysteresis parse(String text) {
        BigDecimal width = Numbers.parse(text);
        if (width.signum() < 0) {
            throw new IllegalArgumentException("expected a number that is not negative");
        }
        return new Hysteresis(width);
    }

    /**
     * Whether some number within the width of this value still gives the last answer.
     *
     * @param edges all numbers at which the answer may change
     */
    public boolean keeps(SignalValue value, Stream<BigDecimal> edges, Predicate<SignalValue> givesLastAnswer) {
        if (width.signum() == 0 || value.number().isEmpty()) {
            return givesLastAnswer.test(value);
        }
        BigDecimal low = value.number().get().subtract(width);
        BigDecimal high = value.number().get().add(width);
        List<BigDecimal> points = Stream.concat(Stream.of(low, high), edges)
                .filter(point -> point.compareTo(low) >= 0 && point.compareTo(high) <= 0)
                .sorted()
                .toList();
        // The answer is the same all the way between two edges, so the middle stands for that stretch.
        Stream<BigDecimal> middles = IntStream.range(1, points.size())
                .mapToObj(i -> points.get(i - 1).add(points.get(i)).multiply(HALF));
        return Stream.concat(points.stream(), middles).map(SignalValue::of).anyMatch(givesLastAnswer);
    }
}
