package io.pilotlight.launcher.internal.command;

import io.pilotlight.launcher.internal.framework.FelixContainer;
import io.pilotlight.launcher.internal.framework.StartLevel;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/** The commands that a bundle carries out in a framework of their own. */
public enum LauncherTask {
    CHECK(StartLevel.WEB),
    LEGEND(StartLevel.WEB),
    EXPORT(StartLevel.CONFIG),
    IMPORT(StartLevel.WEB),
    DOCTOR(StartLevel.CHIPS),
    PARK(StartLevel.LIGHTS);

    private final StartLevel topLevel;

    LauncherTask(StartLevel topLevel) {
        this.topLevel = topLevel;
    }

    public static Optional<LauncherTask> named(String name) {
        return Arrays.stream(values())
                .filter(task -> task.toString().equals(name))
                .findFirst();
    }

    StartLevel topLevel() {
        return topLevel;
    }

    /** Parking must be quick, so it leaves out what only a bundle of the user's could import from. */
    List<StartLevel> levels(boolean withDeployedBundles) {
        return this == PARK && !withDeployedBundles
                ? List.of(StartLevel.RUNTIME, StartLevel.CONFIG, StartLevel.BUSES, StartLevel.CHIPS, StartLevel.LIGHTS)
                : List.of(StartLevel.values());
    }

    /** Pilotlight's bundles and their extensions are started; servers and applications are not. */
    boolean needs(Bundle bundle) {
        if (this == PARK && FelixContainer.levelOf(bundle) == StartLevel.SIGNALS.number()) {
            return false;
        }
        String imports = String.valueOf(bundle.getHeaders("").get(Constants.IMPORT_PACKAGE));
        return FelixContainer.levelOf(bundle) == StartLevel.RUNTIME.number()
                || imports.contains("io.pilotlight.spi")
                || imports.contains("io.pilotlight.api.effect");
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
