package io.pilotlight.dbus.internal.property;

import io.pilotlight.dbus.internal.connection.BusCall;
import io.pilotlight.dbus.internal.connection.BusConnection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Finds the path of the object that has a property. */
public sealed interface ObjectLocator {
    /** Calls exactly one of the two consumers, now or later. */
    void locate(BusConnection bus, String service, Consumer<String> found, Consumer<String> failed);

    /** A path that is known. */
    record Fixed(String path) implements ObjectLocator {
        @Override
        public void locate(BusConnection bus, String service, Consumer<String> found, Consumer<String> failed) {
            found.accept(path);
        }
    }

    /** The lowest object below a path, since a modem gets a new number whenever it is reset. */
    record FirstChild(String parent) implements ObjectLocator {
        private static final Pattern CHILD = Pattern.compile("<node\\s+name=[\"'](\\w+)[\"']");

        @Override
        public void locate(BusConnection bus, String service, Consumer<String> found, Consumer<String> failed) {
            bus.call(
                    new BusCall(service, parent, "org.freedesktop.DBus.Introspectable", "Introspect", List.of()),
                    reply -> CHILD.matcher(reply.argument(0).toString())
                            .results()
                            .map(child -> child.group(1))
                            .min(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                            .ifPresentOrElse(
                                    child -> found.accept(parent + "/" + child),
                                    () -> failed.accept("there is no object below " + parent)),
                    failed);
        }
    }

    /** A unit of systemd. */
    record Unit(String name) implements ObjectLocator {
        public static final String SERVICE = "org.freedesktop.systemd1";

        @Override
        public void locate(BusConnection bus, String service, Consumer<String> found, Consumer<String> failed) {
            // systemd announces no change unless a client has subscribed. It refuses a second time, which does no harm.
            bus.call(manager("Subscribe", List.of()), reply -> {}, failure -> {});
            // GetUnit fails for a unit that is not loaded, as most inactive ones are not. Both resolve an alias.
            bus.call(
                    manager("LoadUnit", List.of(name)),
                    reply -> found.accept(reply.argument(0).toString()),
                    failed);
        }

        private static BusCall manager(String method, List<String> arguments) {
            return new BusCall(SERVICE, "/org/freedesktop/systemd1", SERVICE + ".Manager", method, arguments);
        }
    }
}
