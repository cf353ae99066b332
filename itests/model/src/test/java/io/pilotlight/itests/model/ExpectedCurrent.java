package io.pilotlight.itests.model;

/**
 * The current of one channel at the top of its effect, in mA.
 *
 * @param step the least change that the chip can make at its configured current
 */
record ExpectedCurrent(double least, double most, double step) {
    static final ExpectedCurrent DARK = new ExpectedCurrent(0, 0, 0);

    private static final double EXACT = 1e-6;

    private static final int LEVELS_FOR_RAMPS = 9;

    /** The matrix's current has steps of 40/127 mA. Its driver does not use the lowest, and a breath gets three. */
    private static final double MATRIX_STEP = 40.0 / 127;

    /** The PWM chips give level/256 of their limit. The matrix scales its global current. */
    static ExpectedCurrent of(Scenario scenario, ExpectedLight light, int index) {
        ChipType chipType = light.leds.pins().get(index).chipType();
        ExpectedEffect effect = light.effect(scenario.gateway.now());
        int pwm = effect.peak(light.leds.component(index), light.brightness);
        double limit = scenario.chipSettings.get(chipType).milliamps();
        if (pwm == 0) {
            return DARK;
        }
        if (chipType == ChipType.IS31FL3716) {
            double current = limit * pwm / 255;
            return new ExpectedCurrent(
                    Math.max(EXACT, current - 2 * MATRIX_STEP),
                    Math.max(current, MATRIX_STEP) + 2 * MATRIX_STEP + EXACT,
                    3 * MATRIX_STEP);
        }
        double step = limit / 256;
        double rounding = (scenario.hasDimLight(chipType) ? step : 0) + EXACT;
        boolean lifted = light.isDim()
                && (light.leds.ledType() != LedGroup.LedType.MONO || effect.motion() == ExpectedEffect.Motion.BREATHE);
        return new ExpectedCurrent(
                Math.max(EXACT, pwm * step - rounding),
                Math.max(pwm, lifted ? LEVELS_FOR_RAMPS : 0) * step + rounding,
                step);
    }
}
