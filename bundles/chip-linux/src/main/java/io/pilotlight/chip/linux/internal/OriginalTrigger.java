package io.pilotlight.chip.linux.internal;

import static io.pilotlight.chip.linux.internal.LedFolder.BRIGHTNESS;
import static io.pilotlight.chip.linux.internal.LedFolder.NONE;
import static io.pilotlight.chip.linux.internal.LedFolder.PATTERN;
import static io.pilotlight.chip.linux.internal.LedFolder.TIMER;
import static io.pilotlight.chip.linux.internal.LedFolder.TRIGGER;

import io.pilotlight.chip.support.channel.ChannelContext;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Notes the trigger that an LED had before it was taken over, and gives it back. */
final class OriginalTrigger {

    private static final String BOOT = "boot";

    /** The kernel forgets these with the trigger. They are in the order in which they are written. */
    private static final Map<String, List<String>> SETTINGS = Map.ofEntries(
            Map.entry(TIMER, List.of("delay_on", "delay_off")),
            Map.entry(PATTERN, List.of("repeat", PATTERN)),
            Map.entry("oneshot", List.of("delay_on", "delay_off", "invert")),
            Map.entry("heartbeat", List.of("invert")),
            Map.entry("activity", List.of("invert")),
            Map.entry("netdev", List.of("device_name", "link", "rx", "tx", "interval")));

    private OriginalTrigger() {}

    /**
     * Notes the trigger once in each boot; later ones may be our own. If there is none, an earlier boot's note stays,
     * since {@code park} may have removed the trigger, and cannot note it.
     */
    static void note(LedFolder folder, String trigger, ChannelContext context) throws IOException {
        Optional<Map<String, String>> earlier = context.note(folder.name());
        if (earlier.filter(note -> isOfThisBoot(note, context)).isPresent()) {
            return;
        }
        Map<String, String> note = new HashMap<>();
        if (earlier.isPresent() && trigger.equals(NONE)) {
            note.putAll(earlier.get());
        } else {
            note.put(TRIGGER, trigger);
            for (String setting : settingsOf(trigger)) {
                folder.read(setting).filter(value -> !value.isEmpty()).ifPresent(value -> note.put(setting, value));
            }
        }
        note.put(BOOT, context.bootId());
        context.setNote(folder.name(), note);
    }

    /** Leaves the LED dark with its trigger, unless a reboot or another program has given it one meanwhile. */
    static void restore(LedFolder folder, Map<String, String> note, ChannelContext context) throws IOException {
        folder.requireWritable();
        String original = note.getOrDefault(TRIGGER, NONE);
        String current = folder.triggers().current();
        boolean isOurs = isOfThisBoot(note, context)
                ? List.of(NONE, TIMER, PATTERN, original).contains(current)
                : current.equals(NONE) && !original.equals(NONE);
        if (!isOurs) {
            return;
        }
        // Writing 0 removes any trigger, so it comes first. A retry must not make the trigger's files anew.
        if (!current.equals(original) || original.equals(NONE)) {
            folder.write(BRIGHTNESS, "0");
        }
        if (!current.equals(original)) {
            folder.write(TRIGGER, original);
        }
        for (String setting : settingsOf(original)) {
            String value = note.get(setting);
            if (value != null
                    && !folder.read(setting).equals(Optional.of(value))
                    && !folder.writeSetting(setting, value)) {
                throw new IOException("no permission to write the " + setting + " of its trigger");
            }
        }
    }

    private static boolean isOfThisBoot(Map<String, String> note, ChannelContext context) {
        return context.bootId().equals(note.get(BOOT));
    }

    private static List<String> settingsOf(String trigger) {
        return SETTINGS.getOrDefault(trigger, List.of());
    }
}
