package io.pilotlight.signals.internal.grammar;

/** Quoted text as effects have it: a quote opens only at the start of a word, and a backslash protects one. */
final class Quotes {

    /** A regular expression for one quoted word. */
    static final String QUOTED = "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'";

    private Quotes() {}

    static boolean isQuote(char character) {
        return character == '"' || character == '\'';
    }

    /** Where a character next stands outside quotes, or the text's length. Refuses a quote that is not closed. */
    static int indexOf(String text, char wanted, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != wanted) {
            boolean startsWord =
                    at == from || Numbers.isSpace(text.charAt(at - 1)) || "=:".indexOf(text.charAt(at - 1)) >= 0;
            at = startsWord && isQuote(text.charAt(at)) ? afterQuoted(text, at) : at + 1;
        }
        return at;
    }

    private static int afterQuoted(String text, int start) {
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != text.charAt(start)) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        if (at >= text.length()) {
            throw new IllegalArgumentException("expected a closing quote");
        }
        return at + 1;
    }
}
