package io.pilotlight.bus.pi4j.internal.doctor;

import io.pilotlight.api.Kind;
import io.pilotlight.bus.pi4j.internal.gpio.LineSettings;
import io.pilotlight.bus.pi4j.internal.i2c.I2cErrors;
import io.pilotlight.bus.pi4j.internal.i2c.Pi4jBusSettings;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsCheck;
import io.pilotlight.spi.settings.SettingsException;
import io.pilotlight.spi.settings.Survey;
import io.pilotlight.spi.settings.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** What the configurations say of the hardware. A chip's address is learnt from its driver's own check. */
final class ConfiguredHardware implements Survey {

    final SortedMap<String, Pi4jBusSettings> buses = new TreeMap<>();
    final SortedMap<String, LineSettings> lines = new TreeMap<>();

    /** Why buses and lines were left out. */
    final List<String> refusals = new ArrayList<>();

    private final Map<String, String> claimants = new HashMap<>();
    private boolean anyBus;
    private boolean anyChip;
    private boolean needsBus;
    private String offered = "";

    private ConfiguredHardware() {}

    static ConfiguredHardware read(List<Map<String, Object>> configurations, List<SettingsCheck> checks) {
        ConfiguredHardware configured = new ConfiguredHardware();
        for (Map<String, Object> properties : configurations) {
            checks.stream()
                    .filter(check -> Settings.pidOf(properties).startsWith(check.pid() + "~"))
                    .forEach(check -> configured.add(check, properties));
        }
        return configured;
    }

    /** Whether a bus has yet to be chosen: there is none of any kind, and the chips are not all of kinds that need none. */
    boolean lacksBus() {
        return !anyBus && (needsBus || !anyChip);
    }

    /** Such as {@code chip panel}. */
    Optional<String> userOf(String bus, int address) {
        return Optional.ofNullable(claimants.get("address " + I2cErrors.hex(address) + " on bus " + bus));
    }

    private void add(SettingsCheck check, Map<String, Object> properties) {
        boolean bus = check.pid().equals(Pi4jBusSettings.PID);
        boolean line = check.pid().equals(LineSettings.PID);
        try {
            check.check(properties, this);
            if (bus) {
                buses.put(Settings.nameOf(properties), Pi4jBusSettings.parse(properties));
            } else if (line) {
                lines.put(Settings.nameOf(properties), LineSettings.parse(properties));
            }
        } catch (SettingsException e) {
            // The check command reports the problems of other configurations.
            if (bus || line) {
                refusals.add(Words.excerpt(Settings.pidOf(properties)) + ": " + e.getMessage());
            }
        }
    }

    @Override
    public void offer(Kind kind, String name) {
        anyBus |= kind == Kind.BUS;
        anyChip |= kind == Kind.CHIP;
        if (kind != Kind.LINE) {
            offered = kind + " " + name;
        }
    }

    @Override
    public void claim(String key, String resource) {
        claimants.put(resource, offered);
    }

    @Override
    public void describeChip(String name, Chip chip) {
        // Channels have no bearing on the machine.
    }

    @Override
    public void need(String key, Kind kind, String name) {
        needsBus |= kind == Kind.BUS;
    }

    @Override
    public void withChip(String name, Consumer<Chip> check) {}
}
