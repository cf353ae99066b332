package io.pilotlight.config.internal.legend;

import io.pilotlight.api.legend.Legend;
import io.pilotlight.config.internal.check.CheckResult;
import io.pilotlight.config.internal.check.CommandOutcome;
import java.util.List;

/** The launcher's {@code legend}. */
public final class LegendCommand {

    private LegendCommand() {}

    /** Writes Markdown or HTML, unless the check has found a problem. */
    public static CommandOutcome run(CheckResult checked, boolean html) {
        if (!checked.problems().isEmpty()) {
            return new CommandOutcome(List.of(), checked.problems(), checked.warnings());
        }
        Legend legend = LegendBuilder.build(checked, List.of());
        LegendWriter writer = html ? new HtmlWriter() : new MarkdownWriter();
        return new CommandOutcome(writer.write(legend), List.of(), legend.warnings());
    }
}
