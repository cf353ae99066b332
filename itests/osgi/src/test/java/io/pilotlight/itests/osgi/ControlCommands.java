package io.pilotlight.itests.osgi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;

/** Runs commands through the control socket of a data directory, as {@code bin/pilotlight} does without its JVM. */
record ControlCommands(Path data) {
    private static final int EXIT = 3;

    /** Returns what the command prints. It must succeed. */
    String run(String line) throws IOException {
        try (SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(data.resolve("control/socket")))) {
            DataInputStream in = new DataInputStream(Channels.newInputStream(channel));
            DataOutputStream out = new DataOutputStream(Channels.newOutputStream(channel));
            byte[] words = line.replace(' ', '\0').getBytes(UTF_8);
            assertThat(in.readByte()).as("the protocol's version").isOne();
            out.writeBoolean(false);
            out.writeInt(words.length);
            out.write(words);
            StringBuilder printed = new StringBuilder();
            while (in.readByte() != EXIT) {
                printed.append(new String(in.readNBytes(in.readInt()), UTF_8));
            }
            assertThat(in.readInt())
                    .as("the exit code of %s: %s", line, printed)
                    .isZero();
            return printed.toString();
        }
    }
}
