package io.pilotlight.itests.usage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pilotlight.itests.distribution.Outcome;
import io.pilotlight.itests.distribution.Tools;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The image of {@code build-image}, booted under QEMU with no network. Nothing that it writes is kept. */
final class DebianGuest implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Path jobs;
    private final Process qemu;
    private int count;

    /** @param jobs an empty folder, which the guest sees as {@code /jobs} */
    DebianGuest(Path image, Path jobs) throws IOException {
        this.jobs = jobs;
        List<String> command =
                new ArrayList<>(List.of(Tools.require("qemu-system-x86_64").toString()));
        command.addAll(List.of("-accel", "tcg", "-m", "1024", "-nic", "none"));
        command.addAll(List.of("-display", "none", "-serial", "stdio", "-no-reboot"));
        command.addAll(List.of("-kernel", image + "/vmlinuz", "-initrd", image + "/initramfs"));
        command.addAll(List.of("-append", "console=ttyS0 rw quiet panic=-1 mitigations=off"));
        command.addAll(List.of("-drive", "if=virtio,format=raw,snapshot=on,file=" + image + "/root.img"));
        command.addAll(List.of("-virtfs", "local,security_model=none,mount_tag=jobs,path=" + jobs));
        qemu = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(new File("target/guest-console.txt"))
                .start();
    }

    /** Runs a script with {@code sh -e} as root. Standard error is part of the output. */
    Outcome attempt(String script) throws IOException {
        count++;
        Files.move(Files.writeString(jobs.resolve("next"), script), jobs.resolve(count + ".sh"));
        Path code = jobs.resolve(count + ".code");
        await().atMost(PATIENCE)
                .failFast("QEMU has ended; see target/guest-console.txt", () -> !qemu.isAlive())
                .until(() -> Files.exists(code));
        String out = Files.readString(jobs.resolve(count + ".out")).strip();
        return new Outcome(Integer.parseInt(Files.readString(code).strip()), out, "");
    }

    String run(String script) throws IOException {
        Outcome outcome = attempt(script);
        assertThat(outcome.exitCode()).as("%s%n%s", script, outcome.out()).isZero();
        return outcome.out();
    }

    /** Repeats a script until all its output matches. */
    void awaitOutput(String script, String pattern) {
        await().atMost(PATIENCE)
                .pollInSameThread()
                .pollInterval(Duration.ofSeconds(2))
                .untilAsserted(
                        () -> assertThat(attempt(script).out()).as(script).matches("(?s)" + pattern));
    }

    @Override
    public void close() {
        qemu.destroyForcibly().onExit().join();
    }
}
