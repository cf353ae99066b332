package io.pilotlight.chip.support.channel;

import io.pilotlight.spi.bus.GpioLine;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** What the host offers to the channels of one driver. */
@ProviderType
public interface ChannelContext {

    /** The time on the clock that frames are rendered by. */
    long now();

    /** The line of that name. If there is none, it throws a {@link ChannelWaitingException}. */
    GpioLine line(String name) throws IOException;

    /** What was noted of a target, in this run or an earlier one. */
    Optional<Map<String, String>> note(String target);

    /** Stores what is needed to give a target back. Call it before the first write; it outlasts a kill on return. */
    void setNote(String target, Map<String, String> note);

    /** Differs from boot to boot. */
    String bootId();

    /** Differs from process to process. */
    String runId();
}
