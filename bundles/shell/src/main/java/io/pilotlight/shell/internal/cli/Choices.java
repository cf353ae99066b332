package io.pilotlight.shell.internal.cli;

import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Parses an operand that is one of a few words. */
public final class Choices {

    private static final int SHORTEST_START = 3;

    private Choices() {}

    /** As {@link Values#choice}, but the start of only one word will do too, such as {@code ack} or {@code light}. */
    public static <E extends Enum<E>> Function<String, E> of(Class<E> type) {
        List<String> names = Stream.of(type.getEnumConstants())
                .map(choice -> Words.fold(choice.name()))
                .toList();
        return text -> {
            String word = Words.fold(text);
            List<String> begun = names.stream()
                    .filter(name -> word.length() >= SHORTEST_START && name.startsWith(word))
                    .toList();
            try {
                return Values.choice(type).apply(begun.size() == 1 ? begun.get(0) : word);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(e.getMessage() + Words.hint(word, names), e);
            }
        };
    }
}
