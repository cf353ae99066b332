package io.pilotlight.dbus.internal;

import io.pilotlight.dbus.internal.property.ObjectLocator;
import io.pilotlight.dbus.internal.property.PropertyQuery;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.signal.SignalSource;
import io.pilotlight.spi.signal.Watch;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The signal source {@code systemd}, whose value is a unit's {@code ActiveState}. */
@Component
public final class SystemdSource implements SignalSource {
    private static final Pattern UNIT = Pattern.compile("[\\w:.\\\\-][\\w:.@\\\\-]{0,246}");
    private static final Pattern SUFFIX =
            Pattern.compile(".+\\.(service|socket|target|device|mount|automount|swap|timer|path|slice|scope)");

    /** Its keys in a signal's configuration. */
    public @interface SystemdForm {
        String systemd_unit() default "";

        String systemd_address() default BusRegistry.SYSTEM;
    }

    private final BusRegistry buses;

    @Activate
    public SystemdSource(@Reference BusRegistry buses) {
        this.buses = buses;
    }

    @Override
    public String name() {
        return "systemd";
    }

    @Override
    public Class<? extends Annotation> form() {
        return SystemdForm.class;
    }

    @Override
    public Watch read(Settings settings) {
        for (String key : List.of("effect", "dim")) {
            if (!settings.find(key, look -> look.contains("{")).orElse(true)) {
                throw settings.refuse(
                        key,
                        "this would show for a unit that has failed or is inactive too;"
                                + " name the states instead, as in states = active: on");
            }
        }
        return buses.watch(
                settings,
                "systemd.address",
                new PropertyQuery(
                        ObjectLocator.Unit.SERVICE,
                        new ObjectLocator.Unit(settings.get("systemd.unit", SystemdSource::unit)),
                        "org.freedesktop.systemd1.Unit",
                        "ActiveState",
                        List.of()));
    }

    /** As for systemctl, a name without a type is a service's. */
    private static String unit(String text) {
        String unit = SUFFIX.matcher(text).matches() ? text : text + ".service";
        if (!UNIT.matcher(text).matches() || unit.matches(".*@\\.\\w+")) {
            throw new IllegalArgumentException("expected one unit, such as modem.service or getty@tty1.service");
        }
        return unit;
    }
}
