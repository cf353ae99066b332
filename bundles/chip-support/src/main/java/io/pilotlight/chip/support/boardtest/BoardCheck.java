package io.pilotlight.chip.support.boardtest;

import io.pilotlight.chip.support.boardtest.BoardStep.Ask;
import io.pilotlight.chip.support.boardtest.BoardStep.Outcome;

/**
 * The steps that settle one assumption.
 *
 * @param id a word in lower case that scripts may rely on
 */
public record BoardCheck(String id, String assumption, BoardAction first) {

    /** Ends the test unless the person can see the LEDs that the frame lights, since every later answer would mislead. */
    public static BoardCheck visible(BoardStep.Frame lightAll) {
        BoardAction stop = port -> {
            throw new IllegalStateException("no LED is lit; check the chip's address, supply and wiring");
        };
        return new BoardCheck("visible", "The chip's LEDs can be seen", port -> {
            lightAll.write(port, 0);
            return Ask.whether("Are the chip's LEDs lit?", Outcome.HOLDS, stop);
        });
    }
}
