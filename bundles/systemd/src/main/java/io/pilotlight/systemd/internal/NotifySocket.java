package io.pilotlight.systemd.internal;

import com.sun.jna.Function;
import com.sun.jna.LastErrorException;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The service manager's datagram socket, a kind that Java cannot open by itself. Thread-safe. */
final class NotifySocket {
    private static final Logger LOG = LoggerFactory.getLogger(NotifySocket.class);

    private static final int AF_UNIX = 1;
    private static final int SOCK_DGRAM = Platform.isMIPS() ? 1 : 2;
    private static final int SOCK_CLOEXEC = 0x80000;
    private static final int MSG_DONTWAIT = 0x40;

    private final String name;
    private final byte[] address;
    private final Function socket;
    private final Function sendto;
    private final Function close;
    private final AtomicBoolean failing = new AtomicBoolean();

    /**
     * Fails by a {@link LinkageError} if JNA cannot be loaded.
     *
     * @param name a path, or {@code @} and a name in the abstract namespace
     */
    NotifySocket(String name) {
        this.name = name;
        byte[] path = name.replaceFirst("^@", "\0").getBytes(StandardCharsets.UTF_8);
        address = ByteBuffer.allocate(Short.BYTES + path.length)
                .order(ByteOrder.nativeOrder())
                .putShort((short) AF_UNIX)
                .put(path)
                .array();
        // Plain functions from a handle of our own: JNA would keep a mapped interface, and with it this class loader.
        try (NativeLibrary libc = NativeLibrary.getProcess(Map.of("owner", Long.toString(System.nanoTime())))) {
            socket = Function.getFunction(libc.getFunction("socket"), Function.THROW_LAST_ERROR);
            sendto = Function.getFunction(libc.getFunction("sendto"), Function.THROW_LAST_ERROR);
            close = Function.getFunction(libc.getFunction("close"));
        }
    }

    /** Sends one message without waiting, and says whether it was taken. */
    boolean send(String message) {
        byte[] text = message.getBytes(StandardCharsets.UTF_8);
        try {
            int descriptor = socket.invokeInt(new Object[] {AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0});
            try {
                sendto.invokeInt(new Object[] {
                    descriptor, text, new NativeLong(text.length), MSG_DONTWAIT, address, address.length
                });
            } finally {
                close.invokeInt(new Object[] {descriptor});
            }
            failing.set(false);
            return true;
        } catch (LastErrorException e) {
            if (!failing.getAndSet(true)) {
                LOG.warn("Cannot notify the service manager at {}: {}", name, e.getMessage());
            }
            return false;
        }
    }
}
