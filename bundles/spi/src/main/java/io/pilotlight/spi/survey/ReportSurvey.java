package io.pilotlight.spi.survey;

import io.pilotlight.spi.legend.LegendSource;
import io.pilotlight.spi.settings.Survey;
import org.osgi.annotation.versioning.ProviderType;

/** A survey that also takes what is no problem: warnings, and words for the legend. That of {@code check} is such. */
@ProviderType
public interface ReportSurvey extends Survey {

    /** The key's value is valid, but probably not what its author meant. */
    void warn(String key, String advice);

    /** Names who describes the configurations of this PID, should a legend be made. The first for each PID counts. */
    void offerLegend(LegendSource source);
}
