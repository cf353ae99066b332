package io.pilotlight.bus.pi4j.internal.gpiodev;

import io.pilotlight.bus.pi4j.internal.linux.Descriptor;
import io.pilotlight.bus.pi4j.internal.linux.DeviceNodes;
import io.pilotlight.bus.pi4j.internal.linux.Errno;
import io.pilotlight.bus.pi4j.internal.linux.Kernel;
import io.pilotlight.bus.pi4j.internal.linux.SystemCallException;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** A GPIO controller's node. It is open only during a call; failures have a message for an operator. */
public record GpioController(Kernel kernel, Path node) {

    private static final String CONSUMER = "pilotlight";

    public int lineCount() throws IOException {
        try (Descriptor chip = kernel.open(node)) {
            return lineCount(chip);
        } catch (SystemCallException e) {
            throw unusable(e);
        }
    }

    /** The name that its driver gives it, as {@code gpiodetect} shows in brackets. */
    public String label() throws IOException {
        try (Descriptor chip = kernel.open(node)) {
            return textAt(chipInfo(chip), GpioDev.CHIP_LABEL);
        } catch (SystemCallException e) {
            throw unusable(e);
        }
    }

    /** The offset of a line that is given by its number, or by the name that the board gives it. */
    public int offsetOf(String line) throws IOException {
        try (Descriptor chip = kernel.open(node)) {
            int count = lineCount(chip);
            boolean numbered = line.matches("\\d+");
            ByteBuffer info = Kernel.allocate(GpioDev.INFO_SIZE);
            for (int offset = 0; offset < count; offset++) {
                if (numbered
                        ? offset == Integer.parseInt(line)
                        : line.equalsIgnoreCase(text(chip, info, offset, GpioDev.INFO_NAME))) {
                    return offset;
                }
            }
            throw new IOException(node + " has no line " + Words.excerpt(line) + "; its lines are 0 to " + (count - 1));
        } catch (SystemCallException e) {
            throw unusable(e);
        }
    }

    /** Takes a line as it is: with no direction in the request, the kernel changes neither that nor the level. */
    GpioLineHandle request(int offset) throws IOException {
        ByteBuffer request = Kernel.allocate(GpioDev.REQUEST_SIZE)
                .putInt(GpioDev.REQUEST_OFFSETS, offset)
                .put(GpioDev.REQUEST_CONSUMER, CONSUMER.getBytes(StandardCharsets.US_ASCII))
                .putInt(GpioDev.REQUEST_NUM_LINES, 1);
        try (Descriptor chip = kernel.open(node)) {
            try {
                chip.ioctl(GpioDev.GPIO_V2_GET_LINE_IOCTL, request);
            } catch (SystemCallException e) {
                if (e.errno() != Errno.EBUSY) {
                    throw e;
                }
                String owner = text(chip, Kernel.allocate(GpioDev.INFO_SIZE), offset, GpioDev.INFO_CONSUMER);
                throw new IOException(
                        "line " + offset + " of " + node + " is in use by "
                                + (owner.isEmpty() ? "the kernel" : Words.excerpt(owner)),
                        e);
            }
            return new GpioLineHandle(kernel.adopt(request.getInt(GpioDev.REQUEST_FD)));
        } catch (SystemCallException e) {
            throw unusable(e);
        }
    }

    private static int lineCount(Descriptor chip) throws SystemCallException {
        return chipInfo(chip).getInt(GpioDev.CHIP_LINES);
    }

    private static ByteBuffer chipInfo(Descriptor chip) throws SystemCallException {
        ByteBuffer info = Kernel.allocate(GpioDev.CHIP_SIZE);
        chip.ioctl(GpioDev.GPIO_GET_CHIPINFO_IOCTL, info);
        return info;
    }

    private static String text(Descriptor chip, ByteBuffer info, int offset, int field) throws SystemCallException {
        info.put(0, new byte[GpioDev.INFO_SIZE]).putInt(GpioDev.INFO_OFFSET, offset);
        chip.ioctl(GpioDev.GPIO_V2_GET_LINEINFO_IOCTL, info);
        return textAt(info, field);
    }

    private static String textAt(ByteBuffer info, int field) {
        byte[] bytes = new byte[GpioDev.GPIO_MAX_NAME_SIZE];
        info.get(field, bytes);
        String padded = new String(bytes, StandardCharsets.UTF_8) + '\0';
        return padded.substring(0, padded.indexOf('\0'));
    }

    private IOException unusable(SystemCallException cause) {
        if (cause.isDenial()) {
            return new IOException(DeviceNodes.GPIO.explainDenial(node), cause);
        }
        String problem =
                switch (cause.errno()) {
                    case Errno.ENOENT, Errno.ENODEV, Errno.ENXIO -> " is missing";
                    case Errno.ENOTTY, Errno.EINVAL -> " is not a GPIO controller, or Linux is older than 5.10";
                    default -> " cannot be used: " + cause.getMessage();
                };
        return new IOException(node + problem, cause);
    }
}
