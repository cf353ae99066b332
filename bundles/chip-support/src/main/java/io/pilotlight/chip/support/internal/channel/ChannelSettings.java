package io.pilotlight.chip.support.internal.channel;

import io.pilotlight.chip.support.channel.ChannelDriver;
import io.pilotlight.chip.support.channel.Channels;
import io.pilotlight.chip.support.internal.settings.ChipSettings;
import io.pilotlight.spi.chip.FrameSource;
import io.pilotlight.spi.settings.Settings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * One valid configuration of a channel driver's chip.
 *
 * @param refresh in nanoseconds, or {@link FrameSource#NEVER}
 */
public record ChannelSettings(
        String name, ChannelDriver driver, Settings values, long refresh, List<ChannelTarget> targets) {

    private static final int MOST_TARGETS = 256;

    /** The keys that every such chip has. */
    @interface ChannelKeys {
        String name() default "";

        String refresh() default "5s";
    }

    public static ChannelSettings parse(ChannelDriver driver, Map<String, ?> properties) {
        Settings values = Settings.read(properties, List.of(ChannelKeys.class, driver.form()));
        List<String> names = driver.configure(values).targets();
        if (names.isEmpty() || names.size() > MOST_TARGETS) {
            throw values.refuse(driver.key(), "expected 1 to " + MOST_TARGETS + " names");
        }
        Set<ChannelTarget> targets = new LinkedHashSet<>();
        for (String name : names) {
            ChannelTarget target = ChannelTarget.of(driver, name);
            if (!targets.add(target)) {
                throw values.refuse(driver.key(), target + " is given twice");
            }
        }
        return new ChannelSettings(
                Settings.nameOf(properties),
                driver,
                values,
                values.get("refresh", ChipSettings::refreshNanos),
                List.copyOf(targets));
    }

    /** Channels that know nothing of the hardware yet. */
    Channels newChannels() {
        return driver.configure(values);
    }
}
