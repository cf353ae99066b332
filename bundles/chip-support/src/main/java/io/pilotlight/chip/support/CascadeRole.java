package io.pilotlight.chip.support;

import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.util.Optional;

/**
 * A chip's place in a cascade, whose chips share the master's clock.
 *
 * @param master the name of a slave's master; empty for one of the same part on its bus
 */
public record CascadeRole(boolean slave, Optional<String> master) {

    private enum Role {
        MASTER,
        SLAVE
    }

    /** Reads the keys {@code cascade} and {@code cascade.master}. */
    public static CascadeRole parse(Settings settings) {
        boolean slave = settings.get("cascade", Values.choice(Role.class)) == Role.SLAVE;
        Optional<String> master = settings.find("cascade.master", Words::name);
        if (master.isPresent() && !slave) {
            throw settings.refuse("cascade.master", "only a chip with cascade = slave has a master");
        }
        return new CascadeRole(slave, master);
    }
}
