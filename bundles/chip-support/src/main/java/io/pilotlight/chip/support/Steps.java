package io.pilotlight.chip.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The values that a field can select, in the order of their codes. */
public final class Steps {

    private static final double ROUNDING = 1e-9;

    private final String unit;
    private final double[] values;

    public Steps(String unit, double... values) {
        this.unit = unit;
        this.values = values.clone();
    }

    /** These steps times a factor, which gives them another unit. */
    public Steps times(double factor, String newUnit) {
        return new Steps(
                newUnit, Arrays.stream(values).map(value -> value * factor).toArray());
    }

    public double value(int code) {
        return values[code];
    }

    /** Such as {@code 16.8mA}. */
    public String describe(int code) {
        return print(values[code]);
    }

    /**
     * The code of the highest step that is not above a limit.
     *
     * @throws IllegalArgumentException if there is none
     */
    public int atMost(double limit) {
        return IntStream.range(0, values.length)
                .filter(code -> values[code] <= limit + ROUNDING)
                .boxed()
                .max(Comparator.comparingDouble(this::value))
                .orElseThrow(() -> new IllegalArgumentException("the lowest step is "
                        + print(Arrays.stream(values).min().orElseThrow())));
    }

    /** The steps below one, as shares of it, the lowest first. */
    public List<Double> sharesBelow(int code) {
        return Arrays.stream(values)
                .filter(value -> value < values[code])
                .sorted()
                .mapToObj(value -> value / values[code])
                .toList();
    }

    /**
     * The first code of a value.
     *
     * @throws IllegalArgumentException if no step has it
     */
    public int exactly(double value) {
        return IntStream.range(0, values.length)
                .filter(code -> Math.abs(values[code] - value) <= ROUNDING)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("expected one of "
                        + Arrays.stream(values)
                                .sorted()
                                .distinct()
                                .mapToObj(this::print)
                                .collect(Collectors.joining(", "))));
    }

    private String print(double value) {
        return new BigDecimal(value, new MathContext(5)).stripTrailingZeros().toPlainString() + unit;
    }
}
