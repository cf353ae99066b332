package io.pilotlight.spi.legend;

import org.osgi.annotation.versioning.ProviderType;

/** Describes all configurations of one PID. A check names its source to the survey, which calls it only for a legend. */
@ProviderType
@FunctionalInterface
public interface LegendSource {

    void describe(LegendDraft draft);
}
