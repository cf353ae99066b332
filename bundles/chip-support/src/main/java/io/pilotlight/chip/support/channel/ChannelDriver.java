package io.pilotlight.chip.support.channel;

import io.pilotlight.spi.settings.Settings;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A kind of chip that is a list of targets, such as LEDs of the kernel or GPIO lines. Register one as a service, and
 * hand each configuration to the {@link ChannelHost}. The host reads the keys {@code name} and {@code refresh}.
 */
@ConsumerType
public interface ChannelDriver {

    /** The factory PID. */
    String pid();

    /** What front ends show in place of a part number. */
    String part();

    Class<? extends Annotation> form();

    /** The key that lists the targets. */
    String key();

    /** Whether the targets are GPIO lines. Otherwise they are LEDs that only this driver knows. */
    boolean drivesLines();

    /** Reads a configuration, or refuses it by a {@code SettingsException}. It touches no hardware. */
    Channels configure(Settings settings);

    /**
     * Lets go of a target that has a {@linkplain ChannelContext#note note}, and that no configuration names any more.
     * It may block, and is called again for a while if it fails.
     */
    void giveBack(String target, Map<String, String> note, ChannelContext context) throws IOException;
}
