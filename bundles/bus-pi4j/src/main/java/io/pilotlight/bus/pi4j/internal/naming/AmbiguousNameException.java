package io.pilotlight.bus.pi4j.internal.naming;

import java.io.IOException;

/** A stable name that fits several devices. The message says what to write for each. */
public final class AmbiguousNameException extends IOException {

    private static final long serialVersionUID = 1L;

    AmbiguousNameException(String message) {
        super(message);
    }
}
