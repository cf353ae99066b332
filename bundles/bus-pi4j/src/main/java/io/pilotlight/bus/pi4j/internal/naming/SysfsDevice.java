package io.pilotlight.bus.pi4j.internal.naming;

import java.nio.file.Path;
import java.util.List;

/**
 * An adapter or a GPIO controller that sysfs lists.
 *
 * @param directory its directory in sysfs, with links followed
 * @param names its stable names, the most dependable first; other devices may have some of them too
 */
public record SysfsDevice(Path node, Path directory, List<String> names) {

    boolean hasName(String name) {
        return names.stream().anyMatch(name::equalsIgnoreCase);
    }
}
