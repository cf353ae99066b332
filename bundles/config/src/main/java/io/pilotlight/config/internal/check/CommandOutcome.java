package io.pilotlight.config.internal.check;

import java.util.List;
import java.util.Map;

/** What a command prints. Any problem means that it failed, and a warning does not. */
public record CommandOutcome(List<String> report, List<String> problems, List<String> warnings) {

    public CommandOutcome(List<String> report, List<String> problems) {
        this(report, problems, List.of());
    }

    static CommandOutcome failed(List<String> problems) {
        return new CommandOutcome(List.of(), problems);
    }

    /** The form that the launcher takes. */
    public Map<String, List<String>> toMap() {
        return Map.of("report", report, "problems", problems, "warnings", warnings);
    }
}
