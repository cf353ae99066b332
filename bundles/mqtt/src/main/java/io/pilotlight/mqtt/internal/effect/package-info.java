/** Reads and changes the colour and the level in effect text, for clients that set them apart from the effect. */
@NullMarked
package io.pilotlight.mqtt.internal.effect;

import org.jspecify.annotations.NullMarked;
