package io.pilotlight.api.legend;

import org.osgi.annotation.versioning.ProviderType;

/** Makes the legend of the running configuration. Hold it only for the call, so that it can be let go again. */
@ProviderType
public interface LegendService {

    /** Reads the whole configuration anew, which takes as long as checking it. It touches no hardware. */
    Legend legend();
}
