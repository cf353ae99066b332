package io.pilotlight.dbus.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A real dbus-daemon on a socket of the test's own. */
final class PrivateBus implements AutoCloseable {
    final String address;
    private final Path socket;
    private final Path configuration;
    private Process process;

    PrivateBus(Path directory) throws IOException {
        socket = directory.resolve("bus");
        address = "unix:path=" + socket;
        configuration = Files.writeString(directory.resolve("bus.conf"), """
                <busconfig>
                  <listen>%s</listen>
                  <auth>EXTERNAL</auth>
                  <policy context="default">
                    <allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/>
                  </policy>
                </busconfig>
                """.formatted(address));
    }

    void start() throws IOException {
        boolean installed = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "dbus-daemon")));
        assumeTrue(installed || System.getenv("CI") != null, "dbus-daemon is not installed");
        Files.deleteIfExists(socket);
        process = new ProcessBuilder("dbus-daemon", "--nofork", "--print-address", "--config-file=" + configuration)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.inputReader().readLine()).startsWith(address);
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }
}
