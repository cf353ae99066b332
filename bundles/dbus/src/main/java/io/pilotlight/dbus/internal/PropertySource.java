package io.pilotlight.dbus.internal;

import io.pilotlight.dbus.internal.property.ObjectLocator;
import io.pilotlight.dbus.internal.property.PropertyQuery;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.signal.SignalSource;
import io.pilotlight.spi.signal.Watch;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The signal source {@code dbus}, whose value is a property of any service. */
@Component
public final class PropertySource implements SignalSource {
    // The specification's "Valid Names". What passes is safe in a match rule.
    private static final int LONGEST_NAME = 255;
    private static final Pattern SERVICE = Pattern.compile("[A-Za-z_-][\\w-]*+(?:\\.[A-Za-z_-][\\w-]*+)++");
    private static final Pattern INTERFACE = Pattern.compile("[A-Za-z_]\\w*+(?:\\.[A-Za-z_]\\w*+)++");
    private static final Pattern PATH = Pattern.compile("/|(?:/\\w++)++(?:/\\*)?");
    private static final Pattern PROPERTY = Pattern.compile("[\\w-]++");

    /** Its keys in a signal's configuration. */
    public @interface PropertyForm {
        String dbus_service() default "";

        String dbus_path() default "";

        String dbus_interface() default "";

        String dbus_property() default "";

        String dbus_member() default "";

        String dbus_address() default BusRegistry.SYSTEM;
    }

    private final BusRegistry buses;

    @Activate
    public PropertySource(@Reference BusRegistry buses) {
        this.buses = buses;
    }

    @Override
    public String name() {
        return "dbus";
    }

    @Override
    public Class<? extends Annotation> form() {
        return PropertyForm.class;
    }

    @Override
    public Watch read(Settings settings) {
        String service = settings.get("dbus.service", like(SERVICE, "org.freedesktop.NetworkManager"));
        String path = settings.get("dbus.path", like(PATH, "/org/freedesktop/NetworkManager"));
        return buses.watch(
                settings,
                "dbus.address",
                new PropertyQuery(
                        service,
                        path.endsWith("/*")
                                ? new ObjectLocator.FirstChild(path.substring(0, path.length() - 2))
                                : new ObjectLocator.Fixed(path),
                        settings.get("dbus.interface", like(INTERFACE, "org.freedesktop.NetworkManager")),
                        settings.get("dbus.property", like(PROPERTY, "State")),
                        settings.find("dbus.member", Values.list(Function.<String>identity()))
                                .orElse(List.of())));
    }

    private static Function<String, String> like(Pattern pattern, String example) {
        return text -> {
            if (text.length() > LONGEST_NAME || !pattern.matcher(text).matches()) {
                throw new IllegalArgumentException("expected a name such as " + example);
            }
            return text;
        };
    }
}
