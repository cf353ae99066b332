package io.pilotlight.chip.gpio.internal;

import io.pilotlight.chip.support.HostedChip;
import io.pilotlight.chip.support.channel.ChannelHost;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** Hands one configuration to the host. */
@Component(configurationPid = GpioChipDriver.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = GpioChipForm.class, factory = true)
public final class GpioChipComponent {

    private final HostedChip chip;

    @Activate
    public GpioChipComponent(@Reference ChannelHost host, Map<String, Object> properties) {
        chip = host.host(new GpioChipDriver(), properties);
    }

    @Modified
    void modified(Map<String, Object> properties) {
        chip.reconfigure(properties);
    }

    @Deactivate
    void deactivate(int reason) {
        chip.deactivate(reason);
    }
}
