package io.pilotlight.config.internal.check;

import io.pilotlight.config.internal.file.ConfigContent;
import io.pilotlight.config.internal.file.ConfigId;
import io.pilotlight.spi.legend.LegendSource;
import io.pilotlight.spi.settings.Survey;
import java.util.List;
import java.util.Map;

/**
 * What the check of a whole configuration has found.
 *
 * @param problems each starts with the name of its file, or its PID; so does each of the warnings
 * @param passed by PID, the properties of the configurations that their own checks have passed
 */
public record CheckResult(
        List<String> problems,
        List<String> warnings,
        Map<String, List<Map<String, ?>>> passed,
        Map<String, Survey.Chip> chips,
        List<LegendSource> legendSources) {

    /** Checks configurations as Config Admin has them. */
    public static CheckResult ofApplied(Map<ConfigId, ConfigContent> contents, SettingsChecks checks) {
        return ConfValidator.ofApplied(contents, checks);
    }
}
