package io.pilotlight.common.internal.describe;

import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.time.Duration;

/** How long a lamp test or an identify lasts, as the front ends take it. */
public final class TestTime {

    public static final Duration DEFAULT = Duration.ofSeconds(5);

    private TestTime() {}

    /** A time, or a word for the default or for the end. */
    public static Duration parse(String text) {
        return switch (Words.fold(text)) {
            case "on", "start" -> DEFAULT;
            case "off", "stop", "end" -> Duration.ZERO;
            default -> Values.duration(text);
        };
    }
}
