package io.pilotlight.chip.linux.internal;

import io.pilotlight.chip.support.channel.ChannelContext;
import io.pilotlight.chip.support.channel.ChannelDriver;
import io.pilotlight.chip.support.channel.Channels;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The kernel's LEDs. */
@Component
public final class LinuxChipDriver implements ChannelDriver {

    static final String PID = "pilotlight.chip.linux";
    static final String LEDS = "leds";

    private final Path root;

    @Activate
    public LinuxChipDriver(BundleContext context) {
        this(root(context));
    }

    /** Takes the folder that holds the LEDs. */
    LinuxChipDriver(Path root) {
        this.root = root;
    }

    static Path root(BundleContext context) {
        return Path.of(Objects.requireNonNullElse(context.getProperty("pilotlight.sysfs"), "/sys"), "class", "leds");
    }

    static List<String> leds(Settings settings) {
        return settings.get(LEDS, Values.list(LedFolder::checkName));
    }

    @Override
    public String pid() {
        return PID;
    }

    @Override
    public String part() {
        return "linux";
    }

    @Override
    public Class<? extends Annotation> form() {
        return LinuxChipForm.class;
    }

    @Override
    public String key() {
        return LEDS;
    }

    @Override
    public boolean drivesLines() {
        return false;
    }

    @Override
    public Channels configure(Settings settings) {
        return new LinuxChannels(root, leds(settings));
    }

    @Override
    public void giveBack(String target, Map<String, String> note, ChannelContext context) throws IOException {
        OriginalTrigger.restore(new LedFolder(root, target), note, context);
    }
}
