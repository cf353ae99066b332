/**
 * Runs the chips of channel drivers: a thread for each, and the cleanup of targets that are no longer configured. It may
 * use the exported packages and the common settings of chips.
 */
@NullMarked
package io.pilotlight.chip.support.internal.channel;

import org.jspecify.annotations.NullMarked;
