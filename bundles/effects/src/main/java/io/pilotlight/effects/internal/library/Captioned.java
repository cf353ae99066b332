package io.pilotlight.effects.internal.library;

/** An effect whose picture says something that its dots alone do not tell. */
public interface Captioned {

    /** Such as {@code the check symbol}. */
    String caption();
}
