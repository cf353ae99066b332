package io.pilotlight.spi.legend;

import io.pilotlight.spi.chip.Layout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A legend in the making: what the checks have found, and what the sources add to it. */
@ProviderType
public interface LegendDraft {

    /** The properties of each configuration of a PID that its own check has passed. */
    List<Map<String, ?>> configurations(String pid);

    /** The channels of a configured chip. */
    Optional<Layout> layout(String chip);

    void addLight(LightLooks light);

    /** Adds all that signals can show, each signal's cases in the order of its rows. */
    void addSignals(List<SignalCase> cases, SignalCase.Logic logic);

    /** Adds a warning, which starts with the kind and the name of what it is about. */
    void warn(String warning);
}
