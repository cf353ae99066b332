package io.pilotlight.chip.support.internal;

import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.chip.support.internal.host.HardwareView;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Hardware} service. */
@Component(service = Hardware.class, immediate = true)
public final class HardwareComponent extends HardwareView {

    @Activate
    public HardwareComponent(@Reference ChipHostComponent host, @Reference ChannelHostComponent channelHost) {
        super(host.core(), channelHost::chips);
    }
}
