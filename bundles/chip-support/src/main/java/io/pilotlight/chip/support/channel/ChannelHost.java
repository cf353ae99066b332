package io.pilotlight.chip.support.channel;

import io.pilotlight.chip.support.HostedChip;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Gives each chip of a {@link ChannelDriver} its thread, its service, retries, refresh and last good settings. */
@ProviderType
public interface ChannelHost {

    /** Takes on one configuration, valid or not. It waits for a first look at the targets, but only briefly. */
    HostedChip host(ChannelDriver driver, Map<String, ?> properties);
}
