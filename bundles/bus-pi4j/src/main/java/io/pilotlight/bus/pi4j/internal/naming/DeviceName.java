package io.pilotlight.bus.pi4j.internal.naming;

import io.pilotlight.bus.pi4j.internal.linux.DeviceNodes;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a configuration names an adapter or a GPIO controller: by a path, or by a stable name such as
 * {@code node:/soc/i2c@7e804000 > 0x70:3}.
 */
public record DeviceName(DeviceNodes kind, String text) {

    private static final Pattern STABLE =
            Pattern.compile("(name|label|node|usb|path)\\s*:\\s*(\\S.*)", Pattern.CASE_INSENSITIVE);

    /** How USB adapters' drivers end a name, with numbers that change at each plugging. */
    private static final Pattern MOVING_END =
            Pattern.compile(" (on hid(raw|dev)\\d+|at bus \\d+ device \\d+)(?= >|$)", Pattern.CASE_INSENSITIVE);

    private static final Pattern KERNELS_CHANNEL_NAME = Pattern.compile("name:i2c-\\d+-mux .*");

    /** Does not look at the file system. */
    public static DeviceName parse(DeviceNodes kind, String text) {
        Matcher stable = STABLE.matcher(text);
        if (!stable.matches() || text.chars().anyMatch(Character::isISOControl)) {
            return new DeviceName(kind, kind.parse(text).toString());
        }
        String name = tidy(stable.group(1).toLowerCase(Locale.ROOT) + ":" + stable.group(2));
        if (kind == DeviceNodes.I2C && name.startsWith("label:")) {
            throw new IllegalArgumentException("an adapter has no label: write name: in its place");
        }
        if (kind == DeviceNodes.GPIO && name.startsWith("name:") && !name.contains(">")) {
            throw new IllegalArgumentException("a GPIO controller has a label: write label: in place of name:");
        }
        if (KERNELS_CHANNEL_NAME.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "that name holds an adapter's number, which moves; 'pilotlight doctor' prints one that stays");
        }
        return new DeviceName(kind, name);
    }

    /** The one spelling of a stable name, whether a user or the kernel wrote it. */
    static String tidy(String name) {
        String spaced = name.replace(">", " > ").strip().replaceAll("\\s+", " ");
        return MOVING_END.matcher(spaced).replaceAll("");
    }

    /** Empty for a stable name. */
    public Optional<Path> path() {
        return text.startsWith("/") ? Optional.of(Path.of(text)) : Optional.empty();
    }

    /** Whether it is a node as the kernel numbers them, and not a link or a stable name. */
    public boolean isNumber() {
        return path().filter(path -> kind.numberOf(path).map(kind::node).equals(Optional.of(path)))
                .isPresent();
    }

    /** A few words for a thread's name. */
    public String brief() {
        return path().map(path -> String.valueOf(path.getFileName())).orElse(text);
    }

    @Override
    public String toString() {
        return text;
    }
}
