package io.pilotlight.config.internal;

import io.pilotlight.config.internal.check.CommandOutcome;
import io.pilotlight.config.internal.check.ConfCommands;
import io.pilotlight.config.internal.check.SettingsChecks;
import io.pilotlight.config.internal.file.ConfDirectory;
import io.pilotlight.config.internal.file.FailureMessages;
import io.pilotlight.config.internal.legend.LegendCommand;
import io.pilotlight.spi.settings.SettingsCheck;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;

/** The launcher's {@code check}, {@code legend}, {@code export} and {@code import}. Their arguments are framework properties. */
@Component(
        service = Callable.class,
        configurationPolicy = ConfigurationPolicy.IGNORE,
        property = {
            "pilotlight.task=check",
            "pilotlight.task=legend",
            "pilotlight.task=export",
            "pilotlight.task=import"
        })
public final class CommandTask implements Callable<Map<String, List<String>>> {

    static final String CONF = "pilotlight.task.conf";

    private final BundleContext context;
    private final SettingsChecks checks;

    @Activate
    public CommandTask(BundleContext context, @Reference(name = "checks") List<SettingsCheck> checks) {
        this.context = context;
        this.checks = new SettingsChecks(checks);
    }

    @Override
    public Map<String, List<String>> call() {
        Path conf = Path.of(context.getProperty(CONF));
        Optional<Path> file =
                Optional.ofNullable(context.getProperty("pilotlight.task.file")).map(Path::of);
        ConfCommands commands = new ConfCommands(new ConfDirectory(conf), checks);
        try {
            CommandOutcome outcome =
                    switch (context.getProperty("pilotlight.task")) {
                        case "legend" ->
                            LegendCommand.run(
                                    commands.survey(), "html".equals(context.getProperty("pilotlight.task.format")));
                        case "export" -> commands.export(file);
                        case "import" -> commands.importFrom(file.orElseThrow());
                        default -> commands.check();
                    };
            return outcome.toMap();
        } catch (IOException e) {
            return new CommandOutcome(List.of(), List.of(conf + ": " + FailureMessages.of(e))).toMap();
        }
    }
}
