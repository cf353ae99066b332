package io.pilotlight.itests.model;

import io.pilotlight.api.RequestOptions;
import io.pilotlight.bus.sim.internal.SimulatedBus;
import io.pilotlight.spi.bus.I2cException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** The random steps of the model-based test. Each changes the gateway and the expectation, and says what it did. */
final class RandomSteps {

    static final int LONGEST_TTL_MILLIS = 1_000;

    private static final int MOST_LIGHTS = 6;

    /** The part that is replaced by a new instance. */
    enum Swap {
        ENGINE,
        DRIVER,
        BUS,
        CHIP_SUPPORT
    }

    private final Scenario scenario;
    private final InProcessGateway gateway;
    private final Random random;
    private long step;

    RandomSteps(Scenario scenario, Random random) {
        this.scenario = scenario;
        this.gateway = scenario.gateway;
        this.random = random;
    }

    String next() {
        step++;
        int choice = random.nextInt(20);
        boolean hasRoom = !scenario.freeLedGroups().isEmpty();
        if (scenario.lights.isEmpty() || (choice == 0 && hasRoom && scenario.lights.size() < MOST_LIGHTS)) {
            return create();
        }
        return switch (choice) {
            case 0 -> delete(any(scenario.lights));
            case 1, 2, 3, 4, 5 -> request(any(scenario.lights));
            case 6, 7, 8 -> withdraw(any(scenario.lights));
            case 9, 10 -> reconfigure(any(scenario.lights));
            case 11 -> hasRoom ? move(any(scenario.lights)) : swap(anySwap());
            case 12 -> changeCurrent(anyChipType());
            case 13 -> misconfigure(any(scenario.lights), anyChipType());
            case 14, 15 -> swap(anySwap());
            default -> fault(anyChipType());
        };
    }

    Swap anySwap() {
        return any(List.of(Swap.values()));
    }

    String swap(Swap swap) {
        int down = random.nextInt(3) * 100;
        ChipType chipType = anyChipType();
        String what =
                switch (swap) {
                    case ENGINE -> {
                        gateway.swapEngine(down);
                        yield "engine";
                    }
                    case DRIVER -> {
                        gateway.swapDriver(chipType.part, down);
                        yield chipType.part;
                    }
                    case BUS -> {
                        gateway.swapBus(scenario.chipSettings.get(chipType).bus(), down);
                        yield "bus of " + chipType.part;
                    }
                    case CHIP_SUPPORT -> {
                        gateway.swapChipSupport(down);
                        yield "chip support";
                    }
                };
        return "swap " + what + " for " + down + "ms";
    }

    String moveChip() {
        ChipType chipType = anyChipType();
        SimulatedBus bus = any(scenario.buses);
        scenario.configure(
                chipType,
                new Scenario.ChipSettings(
                        bus, scenario.chipSettings.get(chipType).milliamps()));
        return "move " + chipType.part + " to " + bus.name();
    }

    void clearFaults() {
        for (SimulatedBus bus : scenario.buses) {
            bus.cancelFailure();
            bus.setAdapterPlugged(true);
            for (ChipType chipType : ChipType.values()) {
                bus.setKernelOwned(chipType.address, false);
                Scenario.model(bus, chipType).setAcknowledging(true);
                Scenario.model(bus, chipType).setPlugged(true);
            }
        }
    }

    private String create() {
        ExpectedLight light = new ExpectedLight("light" + step, any(scenario.freeLedGroups()));
        scenario.lights.add(light);
        return reconfigure(light);
    }

    private String delete(ExpectedLight light) {
        scenario.lights.remove(light);
        gateway.deleteLight(light.name);
        return "delete " + light.name;
    }

    private String request(ExpectedLight light) {
        ExpectedEffect effect = ExpectedEffect.random(random, light.leds.isBar(), light.leds.ledType());
        String id = "id" + random.nextInt(3);
        RequestOptions options = RequestOptions.DEFAULT.withPriority(random.nextInt(3));
        long expiry = Long.MAX_VALUE;
        if (random.nextInt(4) == 0) {
            options = options.withTtl(Duration.ofMillis(1 + random.nextInt(LONGEST_TTL_MILLIS)));
            expiry = gateway.now() + options.ttl().orElseThrow().toNanos();
        }
        gateway.lights().put(light.name, id, effect.text(), options);
        light.requests.put(id, new ExpectedLight.Request(effect, options.priority(), step, expiry));
        return "put " + light.name + " " + id + " " + effect.text() + " " + options;
    }

    private String withdraw(ExpectedLight light) {
        String id = "id" + random.nextInt(3);
        gateway.lights().withdraw(light.name, id);
        light.requests.remove(id);
        return "withdraw " + light.name + " " + id;
    }

    private String reconfigure(ExpectedLight light) {
        light.defaultEffect =
                random.nextBoolean() ? ExpectedEffect.OFF : ExpectedEffect.random(random, false, light.leds.ledType());
        light.brightness = random.nextBoolean() ? 100 : 1 + random.nextInt(100);
        light.offload = random.nextInt(4) == 0 ? "never" : "auto";
        scenario.apply(light);
        return "configure " + light.name + " " + light.keys();
    }

    /** The test cannot predict a chase on the matrix or any colour on a pair, so such lights are not moved there. */
    private String move(ExpectedLight light) {
        LedGroup leds = any(scenario.freeLedGroups());
        List<ExpectedEffect> effects = Stream.concat(
                        Stream.of(light.defaultEffect),
                        light.requests.values().stream().map(ExpectedLight.Request::effect))
                .toList();
        if ((leds.isOn(ChipType.IS31FL3716)
                        && effects.stream().anyMatch(effect -> effect.motion() == ExpectedEffect.Motion.CHASE))
                || (leds.ledType() == LedGroup.LedType.PAIR
                        && !effects.stream().allMatch(ExpectedEffect::suitsAPair))) {
            return withdraw(light);
        }
        light.leds = leds;
        scenario.apply(light);
        return "move " + light.name + " " + leds;
    }

    private String changeCurrent(ChipType chipType) {
        double milliamps = any(chipType.currents);
        scenario.configure(
                chipType,
                new Scenario.ChipSettings(scenario.chipSettings.get(chipType).bus(), milliamps));
        return "current " + chipType.part + " " + milliamps;
    }

    /** Applies invalid settings for 50 ms, during which the last valid ones must stay in force. */
    private String misconfigure(ExpectedLight light, ChipType chipType) {
        Map<String, String> keys = light.keys();
        keys.put(any(List.of("channels", "effect", "brightness", "colour")), "99");
        gateway.configureLight(light.name, keys);
        Scenario.ChipSettings settings = scenario.chipSettings.get(chipType);
        gateway.configureChip(chipType.part, chipType.part, Scenario.chipKeys(settings, "lots"));
        gateway.pass(50);
        scenario.apply(light);
        scenario.configure(chipType, settings);
        return "misconfigure " + light.name + " and " + chipType.part;
    }

    private String fault(ChipType chipType) {
        SimulatedBus bus = scenario.chipSettings.get(chipType).bus();
        int kind = random.nextInt(8);
        switch (kind) {
            case 0 -> scenario.model(chipType).setAcknowledging(false);
            case 1 -> scenario.model(chipType).setPlugged(false);
            case 2 -> scenario.model(chipType).brownOut();
            case 3 -> bus.setAdapterPlugged(false);
            case 4 -> bus.setKernelOwned(chipType.address, true);
            case 5 -> bus.failAtByte(random.nextInt(40), I2cException.Reason.NO_ACKNOWLEDGE);
            case 6 -> bus.failAtByte(random.nextInt(200), I2cException.Reason.TRANSFER_FAILED);
            default -> clearFaults();
        }
        List<String> kinds =
                List.of("mute", "unplug", "brown out", "lose adapter", "claim", "nack a byte", "fail a byte", "clear");
        return kinds.get(kind) + " " + chipType.part;
    }

    ChipType anyChipType() {
        return any(List.of(ChipType.values()));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
