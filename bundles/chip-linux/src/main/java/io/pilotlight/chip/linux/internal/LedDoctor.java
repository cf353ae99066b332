package io.pilotlight.chip.linux.internal;

import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsException;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The part of {@code pilotlight doctor} that lists the kernel's LEDs. It only reads. */
@Component(service = Callable.class, property = "pilotlight.after.task=doctor")
public final class LedDoctor implements Callable<Map<String, List<String>>> {

    private final Path root;
    private final Supplier<List<Map<String, Object>>> configurations;

    @Activate
    public LedDoctor(
            BundleContext context,
            @Reference(
                            service = Supplier.class,
                            target = "(pilotlight.task=configurations)",
                            cardinality = ReferenceCardinality.OPTIONAL,
                            policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    Supplier<List<Map<String, Object>>> configurations) {
        this(LinuxChipDriver.root(context), configurations == null ? List::of : configurations);
    }

    LedDoctor(Path root, Supplier<List<Map<String, Object>>> configurations) {
        this.root = root;
        this.configurations = configurations;
    }

    @Override
    public Map<String, List<String>> call() {
        List<String> report = new ArrayList<>(List.of("Kernel LEDs"));
        List<String> names = names();
        names.forEach(name -> report.add("  " + describe(new LedFolder(root, name))));
        if (names.isEmpty()) {
            report.add("  none");
        }
        List<String> problems = new ArrayList<>();
        configurations.get().stream()
                .filter(properties -> Settings.pidOf(properties).startsWith(LinuxChipDriver.PID + "~"))
                .forEach(properties -> check(properties, problems));
        return Map.of("report", report, "problems", problems);
    }

    private List<String> names() {
        try (Stream<Path> entries = Files.list(root)) {
            return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static String describe(LedFolder led) {
        List<String> facts = new ArrayList<>();
        try {
            int levels = led.maxBrightness();
            facts.add(levels == 1 ? "on or off" : levels + " levels");
            LedFolder.Triggers triggers = led.triggers();
            facts.add("trigger " + Words.excerpt(triggers.current()));
            List<String> playing = Stream.of(LedFolder.TIMER, LedFolder.PATTERN)
                    .filter(triggers.available()::contains)
                    .toList();
            facts.add(playing.isEmpty() ? "no offload" : "offloads to " + String.join(" and ", playing));
            if (!led.isWritable()) {
                facts.add("not writable");
            }
        } catch (IOException e) {
            facts.add(String.valueOf(e.getMessage()));
        }
        return led.name() + ": " + String.join(", ", facts);
    }

    private void check(Map<String, Object> properties, List<String> problems) {
        try {
            for (String name : LinuxChipDriver.leds(Settings.read(properties, LinuxChipForm.class))) {
                try {
                    new LedFolder(root, name).requireWritable();
                } catch (IOException e) {
                    problems.add("chip " + Settings.nameOf(properties) + ": " + e.getMessage());
                }
            }
        } catch (SettingsException e) {
            problems.add(Words.excerpt(Settings.pidOf(properties)) + ": " + e.getMessage());
        }
    }
}
