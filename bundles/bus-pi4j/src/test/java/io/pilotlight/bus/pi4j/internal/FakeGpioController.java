package io.pilotlight.bus.pi4j.internal;

import static io.pilotlight.bus.pi4j.internal.FakeLinux.error;

import io.pilotlight.bus.pi4j.internal.linux.SystemCallException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;

/** /dev/gpiochip0, with eight lines named GPIO0 to GPIO7. Line 5 is the one to use; a kernel driver has the rest. */
public final class FakeGpioController {

    private static final Path PATH = Path.of("/dev/gpiochip0");

    /** Each level that was driven onto line 5. */
    public final List<Boolean> driven = new CopyOnWriteArrayList<>();

    public volatile boolean high;
    public volatile long flags;

    /** -1 if debouncing was not asked for at all. */
    public volatile int debounceMicros;

    private final FakeLinux linux;
    private Line taken;

    public FakeGpioController(FakeLinux linux) {
        this.linux = linux;
        plug();
    }

    public void plug() {
        linux.nodes.put(PATH, Chip::new);
    }

    public synchronized void unplug() {
        linux.nodes.remove(PATH);
        if (taken != null) {
            taken.dead = true;
            taken.setReadable(true);
        }
    }

    /** Changes the level from outside. */
    public synchronized void pull(boolean level) {
        high = level;
        if ((flags & (level ? 0x10 : 0x20)) != 0) {
            taken.edges.add(level ? 1 : 2);
            taken.setReadable(true);
        }
    }

    private final class Chip extends FakeLinux.File {

        Chip() {
            linux.super();
        }

        @Override
        public int ioctl(int request, ByteBuffer structure) throws SystemCallException {
            switch (request) {
                case 0x8044b401 ->
                    structure
                            .put(32, "pinctrl-bcm2711".getBytes(StandardCharsets.US_ASCII))
                            .putInt(64, 8);
                case 0xc100b405 ->
                    structure
                            .put(0, ("GPIO" + structure.getInt(64)).getBytes(StandardCharsets.US_ASCII))
                            .put(32, "spi0 CS0".getBytes(StandardCharsets.US_ASCII));
                case 0xc250b407 -> take(structure);
                default -> throw error(25);
            }
            return 0;
        }

        private void take(ByteBuffer request) throws SystemCallException {
            synchronized (FakeGpioController.this) {
                if (request.getInt(0) != 5 || taken != null) {
                    throw error(16);
                }
                if (request.getInt(560) != 1 || request.getLong(288) != 0) {
                    throw new AssertionError("expected a request for one line, as it is");
                }
                taken = new Line();
                request.putInt(588, taken.number());
            }
        }
    }

    private final class Line extends FakeLinux.File {

        private final Queue<Integer> edges = new ArrayDeque<>();
        private volatile boolean dead;

        Line() {
            linux.super();
        }

        @Override
        public int ioctl(int request, ByteBuffer structure) throws SystemCallException {
            if (dead) {
                throw error(19);
            }
            switch (request) {
                case 0xc110b40d -> configure(structure);
                case 0xc010b40e -> structure.putLong(0, high ? structure.getLong(8) : 0);
                case 0xc010b40f -> drive(structure.getLong(0) & structure.getLong(8));
                default -> throw error(22);
            }
            return 0;
        }

        private void configure(ByteBuffer config) throws SystemCallException {
            flags = config.getLong(0);
            int attribute = config.getInt(8) == 1 && config.getLong(48) == 1 ? config.getInt(32) : 0;
            debounceMicros = attribute == 3 ? config.getInt(40) : -1;
            if ((flags & 0x8) != 0) {
                drive(attribute == 2 ? config.getLong(40) : 0);
            }
        }

        private void drive(long bits) throws SystemCallException {
            if ((flags & 0x8) == 0) {
                throw error(1);
            }
            high = bits == 1;
            driven.add(high);
        }

        @Override
        public int read(ByteBuffer memory, int length) throws SystemCallException {
            synchronized (FakeGpioController.this) {
                if (dead || length < 48) {
                    throw error(dead ? 19 : 22);
                }
                memory.putInt(8, edges.remove());
                setReadable(!edges.isEmpty());
                return 48;
            }
        }

        @Override
        public void close() {
            synchronized (FakeGpioController.this) {
                super.close();
                taken = null;
            }
        }
    }
}
