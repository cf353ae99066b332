package io.pilotlight.api.boardtest;

/**
 * What to look for or to do.
 *
 * @param id that of the finding to which it leads
 * @param yesOrNo false if it asks for a press of Enter
 */
public record BoardQuestion(String id, String text, boolean yesOrNo) {}
