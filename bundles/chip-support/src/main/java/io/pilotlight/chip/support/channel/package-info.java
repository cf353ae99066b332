/**
 * For chips whose channels are written one by one, and not through registers on an I2C bus. Start at {@link
 * io.pilotlight.chip.support.channel.ChannelDriver}.
 *
 * <p>The interfaces that drivers implement gain only default methods.
 */
@Export
@Version("1.0.0")
@NullMarked
package io.pilotlight.chip.support.channel;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
