package io.pilotlight.bus.pi4j.internal;

import io.pilotlight.api.Kind;
import io.pilotlight.bus.pi4j.internal.linux.Descriptor;
import io.pilotlight.bus.pi4j.internal.linux.Kernel;
import io.pilotlight.bus.pi4j.internal.linux.SystemCallException;
import io.pilotlight.bus.pi4j.internal.naming.Sysfs;
import io.pilotlight.common.internal.settings.LastGoodSettings;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A machine in memory: paths, descriptors and pointers. Its devices use the headers' numbers, not the bundle's. */
public final class FakeLinux implements DeviceAccess, Kernel {

    /** What is behind a path. */
    @FunctionalInterface
    public interface Node {
        File open() throws SystemCallException;
    }

    /** An open file that supports nothing. Using it after it is closed fails the test. */
    public class File implements Descriptor {

        private final int number = numbers.incrementAndGet();
        private volatile boolean readable;

        public File() {
            files.put(number, this);
        }

        @Override
        public int number() {
            if (!files.containsKey(number)) {
                throw new AssertionError("descriptor " + number + " is closed");
            }
            return number;
        }

        @Override
        public void ioctl(int request, int value) throws SystemCallException {
            throw error(25);
        }

        @Override
        public int ioctl(int request, ByteBuffer structure) throws SystemCallException {
            throw error(25);
        }

        @Override
        public int write(ByteBuffer memory, int length) throws SystemCallException {
            throw new AssertionError("a write to a file of the wrong kind");
        }

        @Override
        public int read(ByteBuffer memory, int length) throws SystemCallException {
            throw error(22);
        }

        @Override
        public void close() {
            files.remove(number());
        }

        public void setReadable(boolean readable) {
            synchronized (FakeLinux.this) {
                this.readable = readable;
                FakeLinux.this.notifyAll();
            }
        }
    }

    public final Map<Path, Node> nodes = new ConcurrentHashMap<>();
    public final Map<Path, Path> links = new ConcurrentHashMap<>();
    public final Map<Integer, File> files = new ConcurrentHashMap<>();
    public final List<String> changes = new CopyOnWriteArrayList<>();

    /** Where sysfs is. It is empty unless a test says otherwise. */
    public volatile Path sysfs = Path.of("no-sysfs");

    private final int wordSize;
    private final AtomicInteger numbers = new AtomicInteger(2);
    private final List<ByteBuffer> mapped = new ArrayList<>();
    private final Set<String> taken = ConcurrentHashMap.newKeySet();

    public FakeLinux(int wordSize) {
        this.wordSize = wordSize;
    }

    public static SystemCallException error(int errno) {
        return new SystemCallException(errno, "error " + errno);
    }

    /** The memory that the pointer at this offset leads to. */
    public synchronized ByteBuffer follow(ByteBuffer memory, int offset) {
        long pointer =
                (wordSize == 8 ? memory.getLong(offset) : Integer.toUnsignedLong(memory.getInt(offset))) - base();
        ByteBuffer target = mapped.get((int) (pointer / 4096));
        int start = (int) (pointer % 4096);
        return target.slice(start, target.capacity() - start).order(target.order());
    }

    @Override
    public synchronized long addressOf(ByteBuffer memory) {
        mapped.add(memory);
        return base() + 4096L * (mapped.size() - 1);
    }

    /** High enough to show a pointer that is cut short or sign-extended. */
    private long base() {
        return wordSize == 8 ? 0x7f00_8000_0000L : 0xb000_0000L;
    }

    @Override
    public int wordSize() {
        return wordSize;
    }

    @Override
    public Path resolve(Path path) throws SystemCallException {
        Path node = links.getOrDefault(path, path);
        if (!nodes.containsKey(node)) {
            throw error(2);
        }
        return node;
    }

    @Override
    public Descriptor open(Path node) throws SystemCallException {
        return nodes.get(resolve(node)).open();
    }

    @Override
    public Descriptor adopt(int number) {
        return files.get(number);
    }

    @Override
    public Descriptor openEvent() {
        return new File() {
            @Override
            public int write(ByteBuffer memory, int length) {
                setReadable(length == 8 && memory.getLong(0) > 0);
                return length;
            }
        };
    }

    @Override
    public synchronized boolean awaitInput(Descriptor source, Descriptor cancel) {
        try {
            while (!((File) source).readable && !((File) cancel).readable) {
                wait();
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
        return !((File) cancel).readable;
    }

    @Override
    public String describe(int errno) {
        return error(errno).getMessage();
    }

    @Override
    public Kernel kernel() {
        return this;
    }

    @Override
    public Sysfs sysfs() {
        return new Sysfs(sysfs);
    }

    @Override
    public Optional<String> loadLinuxFs() {
        return Optional.of("Pi4J has a native library for ARM only");
    }

    @Override
    public LastGoodSettings lastGoodSettings() {
        return LastGoodSettings.inMemory();
    }

    @Override
    public Set<String> takenAddresses() {
        return taken;
    }

    @Override
    public void changed(Kind kind, String name) {
        changes.add(kind + " " + name);
    }
}
