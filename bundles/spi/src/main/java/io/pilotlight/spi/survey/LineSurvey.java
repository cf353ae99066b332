package io.pilotlight.spi.survey;

import io.pilotlight.spi.settings.Survey;
import org.osgi.annotation.versioning.ProviderType;

/** A survey that also knows which GPIO lines are free to drive. The one that {@code check} passes is such. */
@ProviderType
public interface LineSurvey extends Survey {

    /**
     * Says that no LED can be on a line. Several configurations may say so of one line.
     *
     * @param role what the line is instead, such as {@code an input}
     */
    void reserveLine(String line, String role);

    /** The key names a line that it will drive, so nothing may have reserved it. */
    void needOutput(String key, String line);

    /** Reserves a line, if the survey is of this kind. */
    static void reserve(Survey survey, String line, String role) {
        if (survey instanceof LineSurvey lines) {
            lines.reserveLine(line, role);
        }
    }
}
