package io.pilotlight.effects.internal.component;

import io.pilotlight.api.Lights;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The work of {@code bin/pilotlight park}. The launcher also calls it as an instance stops, to learn the outcome. */
@Component(service = Callable.class, property = "pilotlight.task=park")
public final class ParkTask implements Callable<Map<String, List<String>>> {

    private final EngineComponent component;
    private final Lights lights;
    private final boolean onlyParks;

    @Activate
    public ParkTask(BundleContext context, @Reference EngineComponent component, @Reference Lights lights) {
        this.component = component;
        this.lights = lights;
        this.onlyParks = context.getProperty("pilotlight.task") != null;
    }

    @Override
    public Map<String, List<String>> call() {
        ParkResult result =
                ParkResult.park(component.engine(), onlyParks ? ParkPatience.whileWorking() : ParkPatience.fixed());
        List<String> problems = new ArrayList<>(result.problems());
        lights.list().stream()
                .filter(light -> !result.parked().contains(light.chip()))
                .forEach(light -> problems.add("light " + light.name() + " was not reached; it is " + light.status()));
        List<String> report = result.parked().stream()
                .map(chip -> "chip " + chip + " is in its on.stop state")
                .toList();
        return Map.of("report", report, "problems", problems);
    }
}
