package io.pilotlight.chip.support.channel;

import java.io.IOException;

/** Something that a channel needs is not there yet. That makes it wait, where any other failure makes it offline. */
public final class ChannelWaitingException extends IOException {

    private static final long serialVersionUID = 1L;

    public ChannelWaitingException(String reason) {
        super(reason);
    }
}
