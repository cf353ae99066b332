package io.pilotlight.launcher.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(20)
class ControlClientTest {

    @TempDir
    private Path directory;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void passesItsInputOnOnlyIfTheCommandAsks(boolean asks) throws Exception {
        ByteArrayInputStream typed = new ByteArrayInputStream("y\nn\n".getBytes(UTF_8));
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(directory.resolve("socket")));
            FutureTask<String> received = new FutureTask<>(() -> serve(server, asks));
            new Thread(received).start();

            try (ControlClient client = ControlClient.open(directory)) {
                assertThat(client.run(List.of("boardtest"), false, typed, System.out, System.err))
                        .isEqualTo(7);
            }

            assertThat(received.get()).isEqualTo(asks ? "y\nn\n" : "");
            assertThat(typed.available()).isEqualTo(asks ? 0 : 4);
        }
    }

    /** Reads the client's input to its end, if it asks for that, and exits with 7. */
    private static String serve(ServerSocketChannel server, boolean asks) throws IOException {
        try (SocketChannel client = server.accept()) {
            DataInputStream in = new DataInputStream(Channels.newInputStream(client));
            client.write(ByteBuffer.wrap(new byte[] {1}));
            in.readBoolean();
            in.skipNBytes(in.readInt());
            String input = "";
            if (asks) {
                client.write(ByteBuffer.wrap(new byte[] {4, 0, 0, 0, 0}));
                input = new String(in.readAllBytes(), UTF_8);
            }
            client.write(ByteBuffer.wrap(new byte[] {3, 0, 0, 0, 7}));
            return input;
        }
    }
}
