package io.pilotlight.launcher.internal;

import io.pilotlight.launcher.internal.command.CommandLine;
import io.pilotlight.launcher.internal.command.Directories;
import io.pilotlight.launcher.internal.command.LauncherTask;
import io.pilotlight.launcher.internal.command.RunCommand;
import io.pilotlight.launcher.internal.command.TaskRunner;
import io.pilotlight.launcher.internal.error.LauncherException;
import io.pilotlight.launcher.internal.log.Logs;
import io.pilotlight.launcher.internal.remote.RemoteCommand;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleException;

/** The entry point of {@code bin/pilotlight}. */
public final class Main {

    private static final String USAGE = """
            Usage: pilotlight COMMAND [OPTION...]

            Commands that need no running instance:
              run [--port N] [--headless]         Runs in the foreground, until SIGTERM or Ctrl-C
              check                               Validates the conf directory, touching no hardware
              legend [--html | --format FORMAT]   Writes the LED table for a manual, as markdown or html
              export [FILE]                       Writes the whole configuration as Configurator JSON
              import FILE                         Replaces the whole configuration, if all of FILE is valid
              doctor                              Examines the I2C adapters, and says what to fix
              park                                Puts every light in its on.stop state

            Commands for the running instance (each takes --json and --help):
            %s
            Options:
              --conf DIR                          The .cfg files [$PILOTLIGHT_CONF, else conf in the installation]
              --data DIR                          Password, log, deploy folder [$PILOTLIGHT_DATA, else data in the
                                                  installation, or ~/.local/state/pilotlight if that is read-only]
              --port N                            The HTTP port on 127.0.0.1 [8080]
              --headless                          No web server
              --help, --version

            Exit codes: 0 done, 1 failed, 2 wrong usage, 3 no running instance.
            """;

    private Main() {}

    public static void main(String[] arguments) {
        Logs.install();
        int code;
        try {
            Path home = Path.of(System.getProperty("pilotlight.home", ""));
            code = run(CommandLine.parse(List.of(arguments)), home.toAbsolutePath());
        } catch (LauncherException e) {
            System.err.println("pilotlight: " + e.getMessage());
            code = e.exitCode();
        } catch (IOException | BundleException | InterruptedException e) {
            System.err.println("pilotlight: " + e);
            code = 1;
        }
        System.exit(code);
    }

    private static int run(CommandLine line, Path home) throws IOException, BundleException, InterruptedException {
        Directories directories = Directories.choose(home, line, System.getenv());
        switch (line.command()) {
            case CommandLine.HELP -> System.out.print(USAGE.replace("%s", RemoteCommand.usage()));
            case CommandLine.VERSION -> System.out.println("Pilotlight " + RunCommand.version());
            case "run" -> new RunCommand(directories, line).run();
            default -> {
                return LauncherTask.named(line.command()).isPresent()
                        ? new TaskRunner(LauncherTask.named(line.command()).get(), directories, line).run()
                        : RemoteCommand.run(directories.data(), line.words());
            }
        }
        return 0;
    }
}
