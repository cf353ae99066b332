package io.pilotlight.http.internal;

import io.pilotlight.api.legend.Legend;
import io.pilotlight.api.legend.LegendService;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/** Holds the legend's service only for a call. A tracker would keep it active, and with it every bundle's check. */
final class LegendLookup {

    private LegendLookup() {}

    static Optional<Legend> legend(BundleContext context) {
        ServiceReference<LegendService> reference = context.getServiceReference(LegendService.class);
        LegendService service = reference == null ? null : context.getService(reference);
        if (service == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(service.legend());
        } finally {
            context.ungetService(reference);
        }
    }
}
