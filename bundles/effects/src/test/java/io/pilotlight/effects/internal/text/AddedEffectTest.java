package io.pilotlight.effects.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.pilotlight.api.EffectInfo;
import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Arguments;
import io.pilotlight.api.effect.Colour;
import io.pilotlight.api.effect.Effect;
import io.pilotlight.api.effect.EffectException;
import io.pilotlight.api.effect.EffectType;
import io.pilotlight.api.effect.Shape;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AddedEffectTest {

    private record Glow(String text) implements Effect {

        @Override
        public Animation on(Shape shape) {
            return (time, canvas) -> 42;
        }
    }

    private record Type(String name, Function<Arguments, Effect> parser) implements EffectType {

        @Override
        public EffectInfo info() {
            return new EffectInfo(Objects.requireNonNull(name), "A test", List.of());
        }

        @Override
        public Effect parse(Arguments arguments) {
            return parser.apply(arguments);
        }
    }

    private final EffectParser parser = new EffectParser(List.of(
            new Type(null, arguments -> new Glow("nameless")),
            new Type("two words", arguments -> new Glow("two words")),
            new Type("blink", arguments -> new Glow("blink impostor")),
            new Type(
                    "Glow",
                    arguments -> new Glow("glow " + arguments.colour().orElse(Colour.WHITE) + " warm="
                            + arguments.time("warm").orElse(Duration.ZERO).toMillis() + "ms"))));

    @Test
    void anAddedEffectParsesAloneAndInASequence() {
        assertThat(parser.parse("GLOW red warm=2 s fade=1s").text()).isEqualTo("glow #ff0000 warm=2000ms fade=1s");
        assertThat(parser.parse("glow")).isEqualTo(parser.parse("glow white"));
        assertThat(parser.parse("sequence glow for=1s").text()).isEqualTo("sequence glow #ffffff warm=0ms for=1s");
    }

    @Test
    void aTypeWithoutAGoodNameOfItsOwnIsIgnored() {
        assertThat(parser.parse("blink").text()).isEqualTo("blink");
        assertThat(parser.effects())
                .hasSize(new EffectParser(List.of()).effects().size() + 1)
                .extracting(EffectInfo::name)
                .contains("glow");
    }

    @ParameterizedTest
    @CsvSource({"glow rd, rd, 'red'", "glow wrm=1s, wrm=1s, 'warm'", "glow warm=x, warm=x, a time"})
    void itsBadWordsAreLocated(String text, String word, String problem) {
        EffectException refusal = catchThrowableOfType(EffectException.class, () -> parser.parse(text));

        assertThat(refusal).hasMessageContaining(problem);
        assertThat(text.substring(refusal.start(), refusal.end())).isEqualTo(word);
    }

    static Stream<Function<Arguments, Effect>> faults() {
        return Stream.of(
                arguments -> null,
                arguments -> new Glow(null),
                arguments -> new Glow(""),
                arguments -> new Glow("other"),
                arguments -> new Glow("bad unread=1"),
                arguments -> new Glow("bad\nline"),
                arguments -> new Glow("bad \"open"),
                arguments -> {
                    throw new IllegalStateException("two\nlines");
                },
                arguments -> {
                    throw new NoClassDefFoundError("gone");
                },
                arguments -> {
                    throw new EffectException("nowhere", -5, 999);
                });
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aTypeThatMisbehavesIsAParseErrorAtItsName(Function<Arguments, Effect> fault) {
        EffectParser faulty = new EffectParser(List.of(new Type("bad", fault)));

        EffectException refusal = catchThrowableOfType(EffectException.class, () -> faulty.parse(" bad"));

        assertThat(refusal.getMessage()).startsWith("'bad': ").hasLineCount(1);
        assertThat(List.of(refusal.start(), refusal.end())).containsExactly(1, 4);
    }
}
