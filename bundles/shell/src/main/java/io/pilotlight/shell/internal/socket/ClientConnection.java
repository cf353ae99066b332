package io.pilotlight.shell.internal.socket;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.pilotlight.shell.internal.cli.CommandException;
import io.pilotlight.shell.internal.cli.LineReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * One client's connection. Every wait on it has a deadline. Numbers are big-endian, and text is UTF-8.
 *
 * <ol>
 *   <li>The server sends one byte: the protocol's version, or 0 if it has too many clients.
 *   <li>The client sends one byte, 1 if it prints to a terminal; then an int length, and that many bytes of words
 *       with NUL between them.
 *   <li>The server sends frames of a type byte and an int: 1 (standard output) or 2 (standard error) with a length
 *       and that much text, and last 3 with the exit code.
 *   <li>A command that needs input sends a frame of type 4 with a 0. From then on the client passes its standard input
 *       on as it comes, and shuts its side of the connection down at the end of that.
 * </ol>
 *
 * <p>The client ends a command by closing the connection.
 */
final class ClientConnection implements Closeable {

    static final byte BUSY = 0;

    private static final byte VERSION = 1;
    private static final byte OUTPUT = 1;
    private static final byte ERROR = 2;
    private static final byte EXIT = 3;
    private static final byte INPUT = 4;
    private static final int HEADER = 5;
    private static final int LONGEST_REQUEST = 64 * 1024;

    private final SocketChannel channel;
    private final SocketServer.Limits limits;
    private final Selector selector;
    private final LineReader input = new LineReader();
    private boolean inputRequested;

    /** What a client asks for: a command's name, then its arguments. */
    record CommandRequest(boolean terminal, List<String> words) {}

    ClientConnection(SocketChannel channel, SocketServer.Limits limits) throws IOException {
        this.channel = channel;
        this.limits = limits;
        channel.configureBlocking(false);
        selector = Selector.open();
    }

    /**
     * Sends the version to the client, and reads its request.
     *
     * @throws CommandException if that is too long
     */
    CommandRequest receive() throws IOException {
        long deadline = System.nanoTime() + limits.request().toNanos();
        write(ByteBuffer.wrap(new byte[] {VERSION}));
        ByteBuffer header = read(HEADER, deadline);
        boolean terminal = header.get() == 1;
        int length = header.getInt();
        if (length < 0 || length > LONGEST_REQUEST) {
            throw CommandException.usage("a command may be at most 64 KiB long");
        }
        return new CommandRequest(
                terminal,
                List.of(UTF_8.decode(read(length, deadline)).toString().split("\0", -1)));
    }

    void sendOutput(String text) throws IOException {
        send(OUTPUT, text);
    }

    void sendError(String text) throws IOException {
        send(ERROR, text);
    }

    void sendExit(int code) throws IOException {
        write(ByteBuffer.allocate(HEADER).put(EXIT).putInt(code).flip());
    }

    /** Waits, and tells whether the client is still there. It sends nothing more, so any event means that it left. */
    boolean staysConnectedFor(Duration time) throws IOException {
        return !becomesReady(SelectionKey.OP_READ, time.toNanos());
    }

    /** The next line of the client's input, or empty if none comes in time. */
    Optional<String> readLine(Duration time) throws IOException {
        if (!inputRequested) {
            inputRequested = true;
            write(ByteBuffer.allocate(HEADER).put(INPUT).putInt(0).flip());
        }
        long deadline = System.nanoTime() + time.toNanos();
        ByteBuffer next = ByteBuffer.allocate(1);
        Optional<String> line = Optional.empty();
        while (line.isEmpty() && becomesReady(SelectionKey.OP_READ, deadline - System.nanoTime())) {
            int count = channel.read(next.clear());
            if (count != 0) {
                line = input.take(count < 0 ? -1 : next.get(0) & 0xFF);
            }
        }
        return line;
    }

    @Override
    public void close() throws IOException {
        selector.close();
    }

    private void send(byte type, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        write(ByteBuffer.allocate(HEADER + bytes.length)
                .put(type)
                .putInt(bytes.length)
                .put(bytes)
                .flip());
    }

    private ByteBuffer read(int length, long deadline) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(length);
        while (buffer.hasRemaining()) {
            if (!becomesReady(SelectionKey.OP_READ, deadline - System.nanoTime())) {
                throw new SocketTimeoutException("the client sent no command");
            }
            if (channel.read(buffer) < 0) {
                throw new EOFException();
            }
        }
        return buffer.flip();
    }

    private void write(ByteBuffer buffer) throws IOException {
        while (buffer.hasRemaining()) {
            if (channel.write(buffer) == 0
                    && !becomesReady(SelectionKey.OP_WRITE, limits.stall().toNanos())) {
                throw new SocketTimeoutException("the client stopped reading");
            }
        }
    }

    private boolean becomesReady(int operation, long nanos) throws IOException {
        channel.register(selector, operation);
        selector.selectedKeys().clear();
        boolean ready = nanos > 0 && selector.select(Math.max(1, TimeUnit.NANOSECONDS.toMillis(nanos))) > 0;
        if (Thread.currentThread().isInterrupted()) {
            throw new InterruptedIOException("the server is closing");
        }
        return ready;
    }
}
