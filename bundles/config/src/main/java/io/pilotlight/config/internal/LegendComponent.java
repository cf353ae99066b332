package io.pilotlight.config.internal;

import io.pilotlight.api.legend.Legend;
import io.pilotlight.api.legend.LegendService;
import io.pilotlight.config.internal.check.CheckResult;
import io.pilotlight.config.internal.check.SettingsChecks;
import io.pilotlight.config.internal.legend.LegendBuilder;
import io.pilotlight.config.internal.sync.ConfigAdminClient;
import io.pilotlight.spi.chip.LedChip;
import io.pilotlight.spi.settings.SettingsCheck;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** Makes the legend of what Config Admin holds. It is active only while someone asks, and binds the checks only then. */
@Component(configurationPolicy = ConfigurationPolicy.IGNORE)
public final class LegendComponent implements LegendService {

    private final ConfigAdminClient admin;
    private final SettingsChecks checks;
    private final List<LedChip> chips;

    @Activate
    public LegendComponent(
            @Reference(name = "admin") ConfigurationAdmin admin,
            @Reference(name = "checks") List<SettingsCheck> checks,
            @Reference(name = "chips") List<LedChip> chips) {
        this.chips = chips;
        this.admin = new ConfigAdminClient(admin);
        this.checks = new SettingsChecks(checks);
    }

    @Override
    public Legend legend() {
        try {
            return LegendBuilder.build(CheckResult.ofApplied(admin.contents(), checks), chips);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
