package io.pilotlight.json.internal;

import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Picture;
import io.pilotlight.api.effect.Colour;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.simulation.SimulatedChip;
import io.pilotlight.common.internal.describe.LightColours;
import io.pilotlight.common.internal.describe.ReportedWiring;
import io.pilotlight.common.internal.describe.ReportedWiring.Pin;
import io.pilotlight.common.internal.gateway.GatewayServices;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** The light that the chip models give at one instant. */
public final class Emission {

    /** A colour is given as a screen shows it, and PWM levels are linear in light. */
    private static final double GAMMA = 2.2;

    /**
     * @param milliamps by pin name
     * @param fullScale the current of a channel at full level
     */
    private record Currents(Map<String, Double> milliamps, double fullScale) {}

    private final Map<String, Currents> byChip = new HashMap<>();

    /** A chip on a simulated bus that has no model at its address gives no light. */
    public Emission(GatewayServices services, List<ChipInfo> chips) {
        for (ChipInfo chip : chips) {
            if (services.simulation(chip.bus()).isPresent()) {
                Map<String, Double> milliamps =
                        services.model(chip).map(SimulatedChip::milliamps).orElse(Map.of());
                byChip.put(chip.name(), new Currents(milliamps, chip.milliamps()));
            }
        }
    }

    /** What a light's LEDs emit, in the shape of what they were told to show. Empty unless all its chips are simulated. */
    public Optional<Picture> picture(LightInfo light, Picture commanded) {
        if (!byChip.keySet().containsAll(ReportedWiring.chips(light))) {
            return Optional.empty();
        }
        List<Pin> pins = ReportedWiring.pins(light);
        List<Colour> dies = LightColours.dies(light);
        List<Integer> pixels = IntStream.range(0, commanded.pixels().size())
                .mapToObj(led -> mix(dies, pins, led * dies.size()))
                .toList();
        return Optional.of(new Picture(commanded.width(), commanded.height(), pixels));
    }

    /** Adds up the dies' light as {@code Lights.picture} does, so that a sound model looks like what was commanded. */
    private int mix(List<Colour> dies, List<Pin> pins, int firstPin) {
        double red = 0;
        double green = 0;
        double blue = 0;
        // The picture was taken after the list of pins, and the light may have gained channels in between.
        for (int i = 0; i < dies.size() && firstPin + i < pins.size(); i++) {
            Colour die = dies.get(i);
            int level = level(pins.get(firstPin + i));
            double top = Math.max(die.red(), Math.max(die.green(), die.blue()));
            red += level * Math.pow(die.red() / top, GAMMA);
            green += level * Math.pow(die.green() / top, GAMMA);
            blue += level * Math.pow(die.blue() / top, GAMMA);
        }
        double excess = Math.max(1, Math.max(red, Math.max(green, blue)) / 255);
        return (int) ((Math.round(red / excess) << 16) | (Math.round(green / excess) << 8) | Math.round(blue / excess));
    }

    private int level(Pin pin) {
        Currents currents = Objects.requireNonNull(byChip.get(pin.chip()));
        double current = currents.milliamps().getOrDefault(pin.name(), 0.0);
        // The chips' duty cycle is PWM / 256.
        return current > 0 ? (int) Math.max(1, Math.min(255, Math.round(256 * current / currents.fullScale()))) : 0;
    }
}
