package io.pilotlight.launcher.internal.remote;

import io.pilotlight.launcher.internal.command.LauncherTask;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs a command in the running instance, and passes on what it prints and its exit code. */
public final class RemoteCommand {

    private static final int BAD_USAGE = 2;
    private static final int UNREACHABLE = 3;

    // Help must work without an instance. A test holds this table against the instance's own.
    private static final String USAGE = """
              status                              Sums up what works, and names what does not
              list [KIND]                         Lists buses, chips, lights, signals or lines
              show LIGHT EFFECT...                Asks a light to show an effect
              clear LIGHT                         Withdraws a request
              signal ACTION SIGNAL [VALUE]        Raises, sets, clears, acknowledges or feeds a signal
              explain NAME                        Tells what a light shows and why, or why a signal does not show
              watch [LIGHT...]                    Draws the live panel
              effects [NAME]                      Lists the effects, or gives examples of one
              brightness [PERCENT]                Tells or sets the brightness of all lights
              lamptest [TIME]                     Lights every LED for a time
              identify CHIP CHANNEL [TIME]        Lights one channel alone for a time
              selftest CHIP                       Looks for open and shorted LEDs
              boardtest CHIP                      Checks a driver's assumptions on a board, and names the keys to set
              registers CHIP                      Prints a chip's registers
              trace BUS                           Prints a bus's transfers as they happen
              gpio ACTION LINE [LEVEL]            Gets or sets a GPIO line
            """;

    private RemoteCommand() {}

    /** One indented line for each command. */
    public static String usage() {
        return USAGE;
    }

    /**
     * Runs a command, whose name is the first argument.
     *
     * @return the command's exit code, or 3 if the instance cannot be reached
     */
    public static int run(Path dataDirectory, List<String> arguments) {
        String name = arguments.isEmpty() ? "" : arguments.get(0);
        List<String> help =
                USAGE.lines().filter(line -> line.startsWith("  " + name + " ")).toList();
        if (help.isEmpty()) {
            String hint = CommandHint.of(name, commands());
            System.err.println("pilotlight: there is no command '" + name.replaceAll("\\p{C}", "?") + "'"
                    + (hint.isEmpty() ? "; see pilotlight --help" : hint));
            return BAD_USAGE;
        }
        ControlClient connection;
        try {
            connection = ControlClient.open(dataDirectory.resolve("control"));
        } catch (IOException e) {
            if (arguments.contains("--help")) {
                System.out.println("Usage: pilotlight " + help.get(0).strip().replaceFirst(" {2,}", "\n"));
                System.out.println("With an instance running, --help also lists the options.");
                return 0;
            }
            return unreachable(whyUnreachable(dataDirectory, e));
        }
        try (connection) {
            return connection.run(
                    withTerminalSize(arguments), Terminal.isStandardOutput(), System.in, System.out, System.err);
        } catch (EOFException e) {
            return unreachable("the instance closed the connection before the command ended");
        } catch (IOException e) {
            return unreachable("lost the instance: " + e.getMessage());
        }
    }

    private static List<String> commands() {
        return Stream.of(
                        Stream.of("run", "help"),
                        Stream.of(LauncherTask.values()).map(LauncherTask::toString),
                        USAGE.lines().map(line -> line.strip().split(" ", 2)[0]))
                .flatMap(names -> names)
                .toList();
    }

    /** The instance cannot see the terminal, and {@code watch} must say when the panel does not fit it. */
    private static List<String> withTerminalSize(List<String> arguments) {
        List<String> words = new ArrayList<>(arguments);
        if (words.get(0).equals("watch") && words.stream().noneMatch(word -> word.startsWith("--size"))) {
            Terminal.size().ifPresent(size -> words.add(1, "--size=" + size));
        }
        return words;
    }

    private static String whyUnreachable(Path data, IOException failure) {
        if (failure instanceof ProtocolException) {
            return String.valueOf(failure.getMessage());
        }
        for (Path directory : List.of(data, data.resolve("control"))) {
            if (Files.exists(directory) && !Files.isExecutable(directory)) {
                return "no permission for " + directory + "; run this as the instance's user, or as root";
            }
        }
        return "no instance is running with the data directory " + data + " (" + failure.getMessage()
                + "); start one, or name another directory with --data";
    }

    private static int unreachable(String cause) {
        System.err.println("pilotlight: " + cause);
        return UNREACHABLE;
    }
}
