package io.pilotlight.bus.pi4j.internal.i2c;

import com.pi4j.library.linuxfs.LinuxFile.LinuxFileException;
import io.pilotlight.bus.pi4j.internal.linux.Errno;
import io.pilotlight.bus.pi4j.internal.linux.Kernel;
import io.pilotlight.bus.pi4j.internal.linux.SystemCallException;
import io.pilotlight.spi.bus.I2cException;
import io.pilotlight.spi.bus.I2cException.Reason;
import java.nio.file.Path;
import java.util.List;

/** Turns what Pi4J throws into typed errors, after the kernel's "I2C/SMBUS Fault Codes". */
public final class I2cErrors {

    private static final List<Integer> TOLD_APART = List.of(
            Errno.ENXIO, Errno.EREMOTEIO, Errno.EIO, Errno.ENODEV, Errno.ESHUTDOWN, Errno.EOPNOTSUPP, Errno.EINVAL);

    private I2cErrors() {}

    /** Such as {@code address 0x74 on /dev/i2c-1}. */
    public static String place(Path node, int address) {
        return "address " + hex(address) + " on " + node;
    }

    public static String hex(int address) {
        return (address < 0x10 ? "0x0" : "0x") + Integer.toHexString(address);
    }

    public static String kernelOwns(Path node, int address) {
        return "a kernel driver owns " + place(node, address)
                + ": unbind or blacklist it, or take the chip out of the device tree";
    }

    static I2cException ofSelect(ProviderSelection selection, int address, RuntimeException failure) {
        Path node = selection.adapter().node();
        return errnoOf(selection.kernel(), failure) == Errno.EBUSY
                ? new I2cException(Reason.ADDRESS_BUSY, kernelOwns(node, address), failure)
                : ofTransfer(selection, address, failure);
    }

    static I2cException ofTransfer(ProviderSelection selection, int address, RuntimeException failure) {
        Path node = selection.adapter().node();
        return switch (errnoOf(selection.kernel(), failure)) {
            // ENXIO is the documented code, but many adapter drivers give one of the others.
            case Errno.ENXIO, Errno.EREMOTEIO, Errno.EIO ->
                new I2cException(
                        Reason.NO_ACKNOWLEDGE,
                        "no acknowledge from " + place(node, address) + ": check power, wiring and the address",
                        failure);
            case Errno.ENODEV, Errno.ENOENT, Errno.ESHUTDOWN -> unplugged(node.toString());
            default ->
                new I2cException(
                        Reason.TRANSFER_FAILED,
                        place(node, address) + ": " + rootOf(failure).getMessage(),
                        failure);
        };
    }

    static I2cException unplugged(String device) {
        return new I2cException(Reason.ADAPTER_GONE, device + " was unplugged");
    }

    /** The error number behind a failure, or 0. */
    static int errnoOf(Kernel kernel, RuntimeException failure) {
        Throwable root = rootOf(failure);
        if (root instanceof SystemCallException call) {
            return call.errno();
        }
        if (root instanceof LinuxFileException call) {
            return call.getCode();
        }
        // The linuxfs provider writes through java.io, which keeps only the C library's text.
        return TOLD_APART.stream()
                .filter(errno -> kernel.describe(errno).equals(root.getMessage()))
                .findFirst()
                .orElse(0);
    }

    private static Throwable rootOf(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootOf(cause);
    }
}
