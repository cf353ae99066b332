package io.pilotlight.launcher.internal.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.net.ProtocolException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** One command's exchange over the control socket. The shell bundle's {@code ClientConnection} describes the protocol. */
final class ControlClient implements Closeable {

    private static final int BUSY = 0;
    private static final int VERSION = 1;
    private static final int OUTPUT = 1;
    private static final int ERROR = 2;
    private static final int EXIT = 3;
    private static final int INPUT = 4;
    private static final int LONGEST_ADDRESS = 100;
    private static final int GREETING_SECONDS = 10;
    private static final int BROKEN_PIPE = 141;
    private static final int INPUT_CHUNK = 256;

    private final SocketChannel channel;

    private ControlClient(SocketChannel channel) {
        this.channel = channel;
    }

    /**
     * Connects to the socket in a directory.
     *
     * @throws ProtocolException if an instance is there, but will not take a command
     */
    static ControlClient open(Path directory) throws IOException {
        Path socket = directory.toAbsolutePath().resolve("socket");
        if (socket.toString().getBytes(UTF_8).length <= LONGEST_ADDRESS) {
            return connect(socket);
        }
        // A socket's address holds only 108 bytes, but the kernel follows links in it.
        Path linkDirectory = Files.createTempDirectory(Path.of("/tmp"), "pilotlight");
        Path link = linkDirectory.resolve("socket");
        try {
            return connect(Files.createSymbolicLink(link, socket));
        } finally {
            Files.deleteIfExists(link);
            Files.delete(linkDirectory);
        }
    }

    /** The kernel accepts connections even for a frozen process, so the server's greeting has a deadline. */
    private static ControlClient connect(Path socket) throws IOException {
        CompletableFuture<Void> timeout = CompletableFuture.runAsync(
                Thread.currentThread()::interrupt,
                CompletableFuture.delayedExecutor(GREETING_SECONDS, TimeUnit.SECONDS));
        try {
            SocketChannel channel = SocketChannel.open(UnixDomainSocketAddress.of(socket));
            int version = Channels.newInputStream(channel).read();
            if (version == VERSION) {
                return new ControlClient(channel);
            }
            channel.close();
            throw new ProtocolException(
                    switch (version) {
                        case -1 -> "the instance is stopping";
                        case BUSY -> "the instance is running too many commands; end a watch or a trace";
                        default -> "the instance speaks protocol " + version + ", and this command line " + VERSION;
                    });
        } catch (ClosedByInterruptException e) {
            throw new ProtocolException("the instance did not answer within " + GREETING_SECONDS + " s");
        } finally {
            timeout.cancel(false);
        }
    }

    /** Sends a command, copies what it prints, and returns its exit code. */
    int run(List<String> arguments, boolean terminal, InputStream in, PrintStream out, PrintStream err)
            throws IOException {
        DataInputStream reply = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
        send(arguments, terminal);
        while (true) {
            int type = reply.readUnsignedByte();
            int value = reply.readInt();
            switch (type) {
                case OUTPUT -> out.writeBytes(reply.readNBytes(value));
                case ERROR -> err.writeBytes(reply.readNBytes(value));
                case INPUT -> startForwarding(in);
                case EXIT -> {
                    return value;
                }
                default -> throw new IOException("it sent an unknown frame, " + type);
            }
            // This also flushes. Without it, "trace main | head" would never end.
            if (out.checkError()) {
                return BROKEN_PIPE;
            }
        }
    }

    /** On a thread of its own, since the command may print or end while the user is silent. */
    private void startForwarding(InputStream in) {
        Thread thread = new Thread(() -> forward(in), "pilotlight-input");
        thread.setDaemon(true);
        thread.start();
    }

    /** Writes to the channel itself: on Java 17, its streams share a lock that a waiting read holds. */
    private void forward(InputStream in) {
        byte[] bytes = new byte[INPUT_CHUNK];
        Closeable endOfInput = channel::shutdownOutput;
        try (endOfInput) {
            for (int count = in.read(bytes); count >= 0; count = in.read(bytes)) {
                channel.write(ByteBuffer.wrap(bytes, 0, count));
            }
        } catch (IOException e) {
            // The command has ended, or sees the end of its input and says so.
        }
    }

    private void send(List<String> arguments, boolean terminal) throws IOException {
        DataOutputStream request = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
        byte[] words = String.join("\0", arguments).getBytes(UTF_8);
        request.writeBoolean(terminal);
        request.writeInt(words.length);
        request.write(words);
        request.flush();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
