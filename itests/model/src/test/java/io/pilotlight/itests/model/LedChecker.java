package io.pilotlight.itests.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Status;
import io.pilotlight.bus.sim.internal.SimulatedBus;
import io.pilotlight.bus.sim.internal.chip.ChipModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compares the chip models with the expected lights once they have settled, and checks the current after every byte. */
final class LedChecker {

    private static final double EXACT = 1e-6;
    private static final int SAMPLES = 28;
    private static final int SAMPLE_MILLIS = 38;

    /** An LED that should not change. */
    private record SteadyLed(ChipModel chip, String channel, double milliamps) {}

    private final Scenario scenario;
    private final Map<ChipType, Double> highestLimits = new EnumMap<>(ChipType.class);
    private final List<String> violations = new ArrayList<>();
    private List<SteadyLed> steadyLeds = List.of();
    private boolean hostIsNew;

    LedChecker(Scenario scenario) {
        this.scenario = scenario;
        scenario.buses.forEach(bus -> bus.observe(this::observe));
    }

    /** A lowered limit takes time to reach the chip, so the highest limit since the last full check applies. */
    void noteLimits() {
        scenario.chipSettings.forEach(
                (chipType, settings) -> highestLimits.merge(chipType, settings.milliamps(), Math::max));
    }

    void checkViolations() {
        assertThat(violations.stream().findFirst()).isEmpty();
    }

    /** Runs a swap, during which no steady LED may change, not for one register write. */
    void keepingSteadyLeds(RandomSteps.Swap swap, Runnable action) {
        List<SteadyLed> steady = new ArrayList<>();
        for (ExpectedLight light : scenario.lights) {
            if (light.effect(scenario.gateway.now()).isSteady()) {
                light.leds
                        .pins()
                        .forEach(pin -> steady.add(
                                new SteadyLed(scenario.model(pin.chipType()), pin.channel(), milliamps(pin))));
            }
        }
        steadyLeds = steady;
        hostIsNew = swap == RandomSteps.Swap.CHIP_SUPPORT;
        action.run();
        steadyLeds = List.of();
        checkViolations();
    }

    /** Samples every LED for a little longer than one period of the breathe effect. */
    void checkSettled() {
        assertThat(scenario.gateway.lights().list())
                .hasSameSizeAs(scenario.lights)
                .extracting(LightInfo::status)
                .allMatch(Status::isOnline);
        Map<ExpectedLight, double[]> highest = new HashMap<>();
        Map<ExpectedLight, double[]> lowest = new HashMap<>();
        for (int sample = 0; sample < SAMPLES; sample++) {
            scenario.gateway.pass(SAMPLE_MILLIS);
            for (ExpectedLight light : scenario.lights) {
                double[] currents = checkInstant(light, Optional.empty());
                highest.merge(light, currents, (a, b) -> combine(a, b, 1));
                lowest.merge(light, currents, (a, b) -> combine(a, b, -1));
            }
        }
        scenario.lights.forEach(light -> checkMovement(light, lowest.get(light), highest.get(light)));
        scenario.buses.forEach(this::checkUnusedLedsAndViolations);
        checkViolations();
        highestLimits.clear();
        noteLimits();
    }

    /** With a chip gone, each LED with a die on it is dark, all others are right, and its lights name it. */
    void checkWithout(ChipType lost) {
        for (ExpectedLight light : scenario.lights) {
            checkInstant(light, Optional.of(lost));
            assertThat(scenario.gateway
                            .lights()
                            .find(light.name)
                            .orElseThrow()
                            .status()
                            .toString())
                    .startsWith(light.leds.isOn(lost) ? "offline: chip " + lost.part : "online");
        }
    }

    private void observe(ChipModel chip) {
        ChipType chipType = List.of(ChipType.values()).stream()
                .filter(each -> each.address == chip.address())
                .findFirst()
                .orElseThrow();
        double limit = Math.max(
                highestLimits.getOrDefault(chipType, 0.0),
                scenario.chipSettings.get(chipType).milliamps());
        if (chip.limitMilliamps() > limit + EXACT
                && chip.milliamps().values().stream().anyMatch(current -> current > limit + EXACT)) {
            violations.add(chip.part() + " above " + limit + " mA, at " + chip.limitMilliamps());
        }
        for (SteadyLed led : steadyLeds) {
            double rise = led.chip() == chip ? chip.milliamps(led.channel()) - led.milliamps() : 0;
            // A host that does not know what a dimmed chip holds writes its lowest current first, so that nothing
            // flashes.
            if (rise > EXACT || (rise < -EXACT && !(hostIsNew && scenario.hasDimLight(chipType)))) {
                violations.add(chip.part() + " " + led.channel() + " left " + led.milliamps() + " mA");
            }
        }
    }

    private double[] checkInstant(ExpectedLight light, Optional<ChipType> lost) {
        long now = scenario.gateway.now();
        ExpectedEffect effect = light.effect(now);
        boolean blinkIsDark =
                effect.motion() == ExpectedEffect.Motion.BLINK && now / (1_000 * InProcessGateway.MS) % 2 == 1;
        double[] currents =
                light.leds.pins().stream().mapToDouble(this::milliamps).toArray();
        for (int index = 0; index < currents.length; index++) {
            boolean dark = blinkIsDark || (lost.isPresent() && light.leds.ledIsOn(index, lost.get()));
            ExpectedCurrent peak = dark ? ExpectedCurrent.DARK : ExpectedCurrent.of(scenario, light, index);
            double current = currents[index];
            boolean dimmer = effect.motion() == ExpectedEffect.Motion.BREATHE
                    || (effect.motion() == ExpectedEffect.Motion.CHASE && current == 0);
            if (current > peak.most() || (!dimmer && current < peak.least())) {
                throw new AssertionError("%s on %s shows %s mA, but wants %s at %s"
                        .formatted(light.name, light.leds.pins().get(index), current, effect.text(), peak));
            }
        }
        if (effect.motion() == ExpectedEffect.Motion.CHASE && effect.rgb() != 0 && lost.isEmpty()) {
            assertThat(Arrays.stream(currents).filter(current -> current > 0))
                    .as("lit LEDs of the chase on %s", light.name)
                    .hasSize(1);
        }
        return currents;
    }

    private void checkMovement(ExpectedLight light, double[] lowest, double[] highest) {
        ExpectedEffect effect = light.effect(scenario.gateway.now());
        if (effect.motion() == ExpectedEffect.Motion.BREATHE || effect.motion() == ExpectedEffect.Motion.CHASE) {
            for (int index = 0; index < highest.length; index++) {
                ExpectedCurrent peak = ExpectedCurrent.of(scenario, light, index);
                String what = light.name + " showing " + effect.text();
                assertThat(highest[index]).as(what).isGreaterThanOrEqualTo(0.85 * peak.least() - peak.step());
                assertThat(lowest[index]).as(what).isLessThanOrEqualTo(0.15 * highest[index] + peak.step());
            }
        }
    }

    private double milliamps(LedGroup.Output pin) {
        return scenario.model(pin.chipType()).milliamps(pin.channel());
    }

    /** Every LED that belongs to no light is dark, and no chip has seen a transfer that its datasheet forbids. */
    private void checkUnusedLedsAndViolations(SimulatedBus bus) {
        for (ChipType chipType : ChipType.values()) {
            ChipModel chip = Scenario.model(bus, chipType);
            Map<String, Double> rest = new HashMap<>(chip.milliamps());
            scenario.lights.stream()
                    .flatMap(light -> light.leds.pins().stream())
                    .filter(pin -> scenario.model(pin.chipType()) == chip)
                    .forEach(pin -> rest.remove(pin.channel()));
            rest.values().removeIf(current -> current == 0);
            assertThat(rest)
                    .as("stray light on %s, bus %s", chipType.part, bus.name())
                    .isEmpty();
            assertThat(chip.violations())
                    .as("%s on bus %s", chipType.part, bus.name())
                    .isEmpty();
        }
    }

    private static double[] combine(double[] a, double[] b, int sign) {
        double[] extreme = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            extreme[i] = sign * Math.max(sign * a[i], sign * b[i]);
        }
        return extreme;
    }
}
