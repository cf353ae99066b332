package io.pilotlight.chip.gpio.internal;

import io.pilotlight.chip.support.channel.ChannelContext;
import io.pilotlight.chip.support.channel.ChannelDriver;
import io.pilotlight.chip.support.channel.Channels;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** LEDs on GPIO lines. */
@Component
public final class GpioChipDriver implements ChannelDriver {

    static final String PID = "pilotlight.chip.gpio";

    @Override
    public String pid() {
        return PID;
    }

    @Override
    public String part() {
        return "gpio";
    }

    @Override
    public Class<? extends Annotation> form() {
        return GpioChipForm.class;
    }

    @Override
    public String key() {
        return "lines";
    }

    @Override
    public boolean drivesLines() {
        return true;
    }

    @Override
    public Channels configure(Settings settings) {
        return new GpioChannels(
                settings.get(key(), Values.list(Words::name)), settings.get("active.low", Values::flag));
    }

    @Override
    public void giveBack(String target, Map<String, String> note, ChannelContext context) throws IOException {
        GpioChannels.darken(target, note, context);
    }
}
