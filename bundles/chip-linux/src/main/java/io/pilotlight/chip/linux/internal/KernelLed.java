package io.pilotlight.chip.linux.internal;

import static io.pilotlight.chip.linux.internal.LedFolder.BRIGHTNESS;
import static io.pilotlight.chip.linux.internal.LedFolder.NONE;
import static io.pilotlight.chip.linux.internal.LedFolder.TRIGGER;

import io.pilotlight.chip.support.channel.ChannelContext;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One LED, and what it is known to show. Only the chip's thread uses it, but for the position. */
final class KernelLed {

    private static final Logger LOG = LoggerFactory.getLogger(KernelLed.class);

    /** How long udev may take to hand over the files of a trigger. */
    private static final long LONGEST_WAIT_FOR_UDEV = Duration.ofSeconds(5).toNanos();

    /** A cycle that the kernel plays, and its files as they read then: a driver may round what it is given. */
    private record Playing(TriggerCycle cycle, List<Optional<String>> readBack, long since) {}

    private final LedFolder folder;
    private final Set<String> refusedTriggers = new HashSet<>();
    private LedAbilities abilities;
    private boolean seen;
    private boolean noted;
    private String trigger = NONE;
    private String brightness = "";
    private OptionalLong deniedSince = OptionalLong.empty();
    private volatile @Nullable Playing playing;

    KernelLed(LedFolder folder) {
        this.folder = folder;
        this.abilities = LedAbilities.assumed(folder.name());
    }

    LedAbilities abilities() {
        return abilities;
    }

    void inspect() throws IOException {
        Playing before = playing;
        playing = null;
        folder.requireWritable();
        LedFolder.Triggers triggers = folder.triggers();
        Set<String> usable = new HashSet<>(triggers.available());
        if (seen && !triggers.isComplete()) {
            usable.addAll(abilities.triggers());
        }
        usable.retainAll(LedAbilities.PLAYING_TRIGGERS);
        usable.removeAll(refusedTriggers);
        abilities = new LedAbilities(folder.name(), folder.maxBrightness(), usable);
        seen = true;
        trigger = triggers.current();
        brightness = trigger.equals(NONE) ? folder.read(BRIGHTNESS).orElse("") : "";
        if (before != null
                && trigger.equals(before.cycle().trigger())
                && readBack(before.cycle()).equals(before.readBack())) {
            playing = before;
        }
    }

    void hold(int level, ChannelContext context) throws IOException {
        setTrigger(NONE, context);
        playing = null;
        String wanted = Integer.toString(abilities.brightness(level));
        if (!wanted.equals(brightness)) {
            folder.write(BRIGHTNESS, wanted);
            brightness = wanted;
        }
    }

    /** Says whether the cycle plays. If its trigger turns out to be of no use, the abilities change. */
    boolean play(TriggerCycle cycle, ChannelContext context) throws IOException {
        Playing present = playing;
        if (present != null && present.cycle().equals(cycle)) {
            return true;
        }
        if (!abilities.triggers().contains(cycle.trigger())) {
            throw new IOException("LED " + folder.name() + " cannot use the trigger " + cycle.trigger());
        }
        playing = null;
        setTrigger(cycle.trigger(), context);
        if (!writeSettings(cycle)) {
            awaitPermission(context);
            return false;
        }
        deniedSince = OptionalLong.empty();
        playing = new Playing(cycle, readBack(cycle), context.now());
        return true;
    }

    long position(long now) {
        Playing present = playing;
        return present == null ? 0 : present.cycle().position(Math.max(0, now - present.since()));
    }

    /** A trigger is never set twice, since that would hand its files back to root. */
    private void setTrigger(String wanted, ChannelContext context) throws IOException {
        if (!noted) {
            OriginalTrigger.note(folder, trigger, context);
            noted = true;
        }
        if (!trigger.equals(wanted)) {
            folder.write(TRIGGER, wanted);
            trigger = wanted;
            brightness = "";
            deniedSince = OptionalLong.empty();
        }
    }

    private boolean writeSettings(TriggerCycle cycle) throws IOException {
        // The timer blinks at the last brightness above 0. It comes first, since it ends a blinking in hardware.
        if (cycle.trigger().equals(LedFolder.TIMER)) {
            folder.write(BRIGHTNESS, Integer.toString(cycle.peak()));
        }
        for (Map.Entry<String, String> setting : cycle.settings()) {
            if (!folder.writeSetting(setting.getKey(), setting.getValue())) {
                return false;
            }
        }
        return true;
    }

    private void awaitPermission(ChannelContext context) {
        long since = deniedSince.orElse(context.now());
        deniedSince = OptionalLong.of(since);
        if (context.now() - since >= LONGEST_WAIT_FOR_UDEV) {
            LOG.warn(
                    "There is no permission for the files of the trigger {} of LED {}, so software plays its effects",
                    trigger,
                    folder.name());
            refusedTriggers.add(trigger);
            abilities = abilities.without(trigger);
        }
    }

    private List<Optional<String>> readBack(TriggerCycle cycle) throws IOException {
        List<Optional<String>> values = new ArrayList<>();
        for (Map.Entry<String, String> setting : cycle.settings()) {
            values.add(folder.read(setting.getKey()));
        }
        return values;
    }
}
