package io.pilotlight.chip.support;

import java.util.Optional;

/**
 * A chip's place in a cascade, whose chips share the master's clock.
 *
 * @param master the name of a slave's master; empty for one of the same part on its bus
 */
public record CascadeRole(boolean slave, Optional<String> master) {}
