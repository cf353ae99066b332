package io.pilotlight.effects.internal.render;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** One to three dies of an LED, and the powers with which they add up to a colour. Colours are vectors of power here. */
final class DieMixture {
    /** How far a mixture may miss a colour, as a share of its strongest component. */
    private static final double TOLERANCE = 0.01;

    private final int[] dies;
    private final double[][] colours;

    /** The inverse of the matrix of the colours: one row for each die, which gives that die's power. */
    private final double[][] inverse;

    private DieMixture(int[] dies, double[][] all) {
        this.dies = dies;
        colours = Arrays.stream(dies).mapToObj(die -> all[die]).toArray(double[][]::new);
        inverse = invert(colours);
    }

    /** The fewest dies come first, so that a die's own colour lights it alone. Then the last dies, such as RGBW's white. */
    static DieMixture[] allOf(double[][] colours) {
        return IntStream.range(1, 1 << colours.length)
                .filter(set -> Integer.bitCount(set) <= 3)
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount).thenComparing(Comparator.reverseOrder()))
                .map(set ->
                        new DieMixture(BitSet.valueOf(new long[] {set}).stream().toArray(), colours))
                .toArray(DieMixture[]::new);
    }

    /** Puts the dies' powers into an array, if they make the colour. */
    boolean solve(double red, double green, double blue, double[] powers, int first) {
        double redLeft = red;
        double greenLeft = green;
        double blueLeft = blue;
        for (int i = 0; i < dies.length; i++) {
            double power = power(i, red, green, blue);
            redLeft -= power * colours[i][0];
            greenLeft -= power * colours[i][1];
            blueLeft -= power * colours[i][2];
        }
        // This is false for NaN too, which comes of dies of which one is a mixture of the others.
        boolean close = Math.abs(redLeft) + Math.abs(greenLeft) + Math.abs(blueLeft) <= TOLERANCE;
        for (int i = 0; close && i < dies.length; i++) {
            powers[first + dies[i]] = power(i, red, green, blue);
        }
        return close;
    }

    private double power(int index, double red, double green, double blue) {
        double[] row = inverse[index];
        return Math.min(1, Math.max(0, row[0] * red + row[1] * green + row[2] * blue));
    }

    /** Fewer than three colours are filled up with directions at right angles, which gives the closest fit. */
    private static double[][] invert(double[][] colours) {
        double[] a = colours[0];
        double[] b = colours.length > 1 ? colours[1] : cross(a, new double[] {1, -1, 0});
        double[] c = colours.length > 2 ? colours[2] : cross(a, b);
        double[][] rows = {cross(b, c), cross(c, a), cross(a, b)};
        double determinant = a[0] * rows[0][0] + a[1] * rows[0][1] + a[2] * rows[0][2];
        for (double[] row : rows) {
            Arrays.setAll(row, component -> row[component] / determinant);
        }
        return rows;
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }
}
