package io.pilotlight.api;

import java.util.List;

/**
 * A light's pixels at one instant, after brightness and gamma.
 *
 * @param pixels PWM levels as {@code 0xRRGGBB}, row by row from the top left. An LED has the colours of its lit dies,
 *     and a mono LED whose colour is not known is grey
 */
public record Picture(int width, int height, List<Integer> pixels) {

    /** Copies the list. */
    public Picture {
        pixels = List.copyOf(pixels);
    }
}
