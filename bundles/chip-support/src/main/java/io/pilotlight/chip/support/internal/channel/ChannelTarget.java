package io.pilotlight.chip.support.internal.channel;

import io.pilotlight.chip.support.channel.ChannelDriver;

/** An LED or a line, which only one chip can drive. */
public record ChannelTarget(boolean isLine, String name) {

    static ChannelTarget of(ChannelDriver driver, String name) {
        return new ChannelTarget(driver.drivesLines(), name);
    }

    @Override
    public String toString() {
        return (isLine ? "line " : "LED ") + name;
    }
}
