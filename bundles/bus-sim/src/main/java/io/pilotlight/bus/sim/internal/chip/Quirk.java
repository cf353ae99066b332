package io.pilotlight.bus.sim.internal.chip;

/** The other way in which a chip might behave where its datasheet is silent or unclear. Other parts ignore it. */
public enum Quirk {
    /** IS31FL3196A: 26h latches the times, but lets a running cycle go on. */
    NO_RESTART,
    /** IS31FL3196A and IS31FL3216A: each write of the mode starts the animation again. */
    REWRITE_RESTARTS,
    /** IS31FL3196A: 10h does what 26h does too. */
    LATCH_RESTARTS,
    /** IS31FL3196A: the time registers act at once. */
    UNLATCHED_TIMES,
    /** IS31FL3196A: T1 and T3 follow a gamma of 2.2. */
    CURVED_RAMPS,
    /** IS31FL3196A: a PWM of 0 counts as 1 in one-shot mode. */
    ZERO_GLOWS,
    /** IS31FL3216A: 01h and 02h wait for B0h. */
    LATCHED_ENABLES,
    /** IS31FL3216A: frame RAM waits for B0h. */
    LATCHED_FRAMES,
    /** IS31FL3216A: play begins at the first frame, whatever B7h says. */
    NO_START_FRAME,
    /** IS31FL3216A: INTB stays high. */
    NO_INTERRUPT,
    /** IS31FL3216A: no acknowledge while SDB is low. */
    DEAF_WHILE_DISABLED,
    /** IS31FL3216A and IS31FL3716: nothing drives the wire during a read, which gives FFh. */
    WRITE_ONLY,
    /** IS31FL3716: a read repeats its first register. */
    NO_READ_INCREMENT,
    /** IS31FL3716: currents divide by 128, as in Formula 1. */
    DIVIDES_BY_128,
    /** IS31FL3716: a test result takes 30 ms. */
    SLOW_TEST,
    /** IS31FL3716: a set bit in 0Eh is a good LED. */
    INVERTED_TEST,
    /** IS31FL3716: a test finds nothing wrong with a dark dot. */
    TESTS_LIT_ONLY
}
