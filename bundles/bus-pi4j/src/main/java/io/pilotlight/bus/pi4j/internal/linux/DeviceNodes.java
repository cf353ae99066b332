package io.pilotlight.bus.pi4j.internal.linux;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of device node: how users name one, and how they get access to it. */
public enum DeviceNodes {
    I2C("i2c-", "i2c-dev", "i2c"),
    GPIO("gpiochip", "gpio", "gpio");

    private final String prefix;
    private final String subsystem;
    private final String usualGroup;
    private final Pattern shortForm;

    DeviceNodes(String prefix, String subsystem, String usualGroup) {
        this.prefix = prefix;
        this.subsystem = subsystem;
        this.usualGroup = usualGroup;
        shortForm = Pattern.compile("(?:(?:/dev/)?" + prefix + ")?(\\d{1,7})", Pattern.CASE_INSENSITIVE);
    }

    /** Reads {@code 1}, {@code i2c-1} or an absolute path, without looking at the file system. */
    public Path parse(String text) {
        Matcher matcher = shortForm.matcher(text);
        if (matcher.matches()) {
            return node(Integer.parseInt(matcher.group(1)));
        }
        if (!text.startsWith("/") || text.chars().anyMatch(Character::isISOControl)) {
            throw new IllegalArgumentException("expected a number, an absolute path such as /dev/" + prefix
                    + "1, or a name that 'pilotlight doctor' prints");
        }
        return Path.of(text);
    }

    public Path node(int number) {
        return Path.of("/dev", prefix + number);
    }

    /** The kernel's number for a node, if it has its standard name. */
    public Optional<Integer> numberOf(Path node) {
        Matcher matcher = shortForm.matcher(String.valueOf(node.getFileName()));
        return matcher.matches() && matcher.group().startsWith(prefix)
                ? Optional.of(Integer.valueOf(matcher.group(1)))
                : Optional.empty();
    }

    /** Says that this process may not open the node, and what to do about it. */
    public String explainDenial(Path node) {
        String user = System.getProperty("user.name");
        String remedy = groupWithAccess(node)
                .map(group -> "add the user to its group with 'usermod -aG " + group + " " + user + "'")
                .orElse("give it to a group with the udev rule 'SUBSYSTEM==\"" + subsystem + "\", GROUP=\"" + usualGroup
                        + "\", MODE=\"0660\"', run 'usermod -aG " + usualGroup + " " + user + "'");
        return "user " + user + " has no permission to open " + node + ": " + remedy
                + " and restart; a container or a systemd unit must also allow the device";
    }

    private static Optional<String> groupWithAccess(Path node) {
        try {
            PosixFileAttributes attributes = Files.readAttributes(node, PosixFileAttributes.class);
            return Optional.of(attributes.group().getName())
                    .filter(group -> !group.equals("root"))
                    .filter(group -> attributes.permissions().contains(PosixFilePermission.GROUP_WRITE));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
