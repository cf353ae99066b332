package io.pilotlight.bus.sim.internal.component;

import io.pilotlight.bus.sim.internal.MarkTimer;
import io.pilotlight.bus.sim.internal.SimulatedBus;
import io.pilotlight.bus.sim.internal.circuit.ChipPin;
import io.pilotlight.bus.sim.internal.circuit.SimulatedLine;
import io.pilotlight.spi.bus.GpioLine;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/** The configured lines of a bus, as services. A line whose pins stay the same keeps its service and level. */
final class SimulatedLineServices {

    private record Wired(List<ChipPin> pins, SimulatedLine line, ServiceRegistration<GpioLine> service) {}

    private final BundleContext context;
    private final SimulatedBus bus;
    private final Consumer<String> onChange;
    private final Map<String, Wired> lines = new HashMap<>();
    private @Nullable MarkTimer timer;

    SimulatedLineServices(BundleContext context, SimulatedBus bus, Consumer<String> onChange) {
        this.context = context;
        this.bus = bus;
        this.onChange = onChange;
    }

    void update(Map<String, List<ChipPin>> wanted) {
        disconnectIf((name, pins) -> !pins.equals(wanted.get(name)));
        wanted.forEach((name, pins) -> {
            if (!lines.containsKey(name)) {
                lines.put(name, connect(name, pins));
                onChange.accept(name);
            }
        });
        if (timer != null) {
            timer.close();
        }
        timer = lines.values().stream().anyMatch(wired -> wired.line().isMark()) ? new MarkTimer(bus) : null;
    }

    /** Takes away the lines to a chip that is removed, since another part may take its address. */
    void disconnect(int address) {
        disconnectIf((name, pins) -> pins.stream().anyMatch(pin -> pin.address() == address));
    }

    private void disconnectIf(BiPredicate<String, List<ChipPin>> unwanted) {
        Map.copyOf(lines).forEach((name, wired) -> {
            if (unwanted.test(name, wired.pins())) {
                wired.service().unregister();
                bus.circuit().disconnect(wired.line());
                lines.remove(name);
                onChange.accept(name);
            }
        });
    }

    @SuppressWarnings("JdkObsolete") // OSGi R7 takes service properties only as a Dictionary.
    private Wired connect(String name, List<ChipPin> pins) {
        SimulatedLine line = bus.circuit().connect(name, pins);
        // Change listeners are not told of the edges of a mark, just as they are not told of frames.
        if (!line.isMark()) {
            line.watch(high -> onChange.accept(name));
        }
        var properties = new Hashtable<>(Map.of(GpioLine.NAME, name));
        return new Wired(pins, line, context.registerService(GpioLine.class, line, properties));
    }
}
