package io.pilotlight.signals.internal.grammar;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** The numbers that stand for 0% and 100%. The first may be the greater. */
public record ValueScale(BigDecimal empty, BigDecimal full) {

    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    public static ValueScale parse(String text) {
        List<BigDecimal> ends = ValueTestParser.ends(text);
        if (ends.get(0).compareTo(ends.get(1)) == 0) {
            throw new IllegalArgumentException("expected two different ends");
        }
        return new ValueScale(ends.get(0), ends.get(1));
    }

    /** The nearest whole percent, from 0 to 100. Finer steps would make a request of every bit of noise. */
    public int percent(BigDecimal number) {
        return number.subtract(empty)
                .multiply(HUNDRED)
                .divide(full.subtract(empty), 0, RoundingMode.HALF_UP)
                .max(BigDecimal.ZERO)
                .min(HUNDRED)
                .intValue();
    }
}
