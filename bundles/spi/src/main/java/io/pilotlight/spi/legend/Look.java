package io.pilotlight.spi.legend;

import org.osgi.annotation.versioning.ProviderType;

/** An effect as one light really shows it. */
@ProviderType
public interface Look {

    /** What it does to the light. */
    enum Nature {
        /** It goes on, and lights something. */
        LIT,
        /** It goes on and lights nothing, as it was meant to. */
        DARK,
        /** It names a colour or a picture, and yet lights nothing. */
        UNLIT,
        /** It ends by itself. */
        BRIEF,
        /** It dims what lies beneath, which can still be seen. */
        DIMMING
    }

    Nature nature();

    /** Such as {@code flashing amber, once a second}. */
    String words();

    /** Whether a person could take it for another look of the same light. */
    boolean resembles(Look other);
}
