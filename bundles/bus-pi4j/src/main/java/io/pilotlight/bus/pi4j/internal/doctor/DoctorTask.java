package io.pilotlight.bus.pi4j.internal.doctor;

import io.pilotlight.bus.pi4j.internal.DeviceAccess;
import io.pilotlight.spi.settings.SettingsCheck;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The task behind {@code pilotlight doctor}. */
@Component(service = Callable.class, property = "pilotlight.task=doctor")
public final class DoctorTask implements Callable<Map<String, List<String>>> {

    private final DeviceAccess access;
    private final Supplier<List<Map<String, Object>>> configurations;
    private final List<SettingsCheck> checks;

    @Activate
    public DoctorTask(
            @Reference DeviceAccess access,
            @Reference(
                            service = Supplier.class,
                            target = "(pilotlight.task=configurations)",
                            cardinality = ReferenceCardinality.OPTIONAL,
                            policyOption = ReferencePolicyOption.GREEDY)
                    @Nullable
                    Supplier<List<Map<String, Object>>> configurations,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<SettingsCheck> checks) {
        this.access = access;
        this.configurations = configurations == null ? List::of : configurations;
        this.checks = checks;
    }

    @Override
    public Map<String, List<String>> call() {
        return new DoctorReport(
                        access,
                        new SystemFiles(Path.of("/dev"), access.sysfs().root()),
                        ConfiguredHardware.read(configurations.get(), checks))
                .run();
    }
}
