package io.pilotlight.effects.internal.library;

import static io.pilotlight.effects.internal.library.Screen.DAY;
import static io.pilotlight.effects.internal.library.Screen.MATRIX;
import static io.pilotlight.effects.internal.library.Screen.MS;
import static io.pilotlight.effects.internal.library.Screen.PARSER;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.pilotlight.api.EffectInfo;
import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.EffectException;
import io.pilotlight.api.effect.Rhythm;
import io.pilotlight.api.effect.Rhythm.Phase;
import io.pilotlight.effects.internal.text.EffectText;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class EffectPropertiesTest {

    private static final String SEED = "20261220";

    @Provide
    Arbitrary<String> texts() {
        return Texts.valid();
    }

    @Provide
    Arbitrary<Long> times() {
        return Arbitraries.randomValue(random -> random.nextLong(random.nextBoolean() ? 5000 * MS : 36_525 * DAY));
    }

    /** Noise, and valid texts with a stretch replaced. */
    @Provide
    Arbitrary<String> damaged() {
        Arbitrary<String> scraps = Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(8),
                Arbitraries.strings().withChars("=\"'\\#/.,%-09 \n\u00a0").ofMaxLength(5),
                Arbitraries.of(" then ", " sequence ", " period=0", " rate=0Hz", " for=", "99999999999", " 1us", "d "));
        Arbitrary<Integer> places = Arbitraries.integers().between(0, 200);
        return Arbitraries.oneOf(
                Arbitraries.strings().ofMaxLength(40),
                Combinators.combine(texts(), scraps, places, places).as((text, scrap, place, length) -> {
                    int start = place % (text.length() + 1);
                    return text.substring(0, start)
                            + scrap
                            + text.substring(Math.min(text.length(), start + length % 6));
                }));
    }

    @Test
    void theGeneratorCoversEveryEffect() {
        assertThat(Stream.concat(
                        Texts.TEMPLATES.stream().map(text -> text.split(" ")[0]), Stream.of("sequence", "dim")))
                .hasSameElementsAs(
                        PARSER.effects().stream().map(EffectInfo::name).toList());
    }

    @Property(seed = SEED, tries = 2000)
    void textRoundTrips(@ForAll("texts") String text) {
        EffectText parsed = PARSER.parse(text);

        assertThat(PARSER.parse(parsed.text())).isEqualTo(parsed).hasSameHashCodeAs(parsed);
    }

    @Property(seed = SEED, tries = 5000)
    void anyTextRoundTripsOrIsALocatedParseError(@ForAll("damaged") String text) {
        EffectText parsed;
        try {
            parsed = PARSER.parse(text);
        } catch (EffectException e) {
            assertThat(e.start()).isBetween(0, e.end());
            assertThat(e.end()).isLessThanOrEqualTo(text.length());
            assertThat(e.getMessage()).hasLineCount(1);
            return;
        }
        assertThat(PARSER.parse(parsed.text())).isEqualTo(parsed);
    }

    @Property(seed = SEED, tries = 2000)
    void nothingChangesBeforeThePromisedTime(@ForAll("texts") String text, @ForAll("times") long time) {
        Screen screen = new Screen(text, MATRIX);
        long next = screen.paint(time);
        double[] now = screen.at(time);

        assertThat(next).isGreaterThanOrEqualTo(time);
        long span = Math.min(next - time, 400 * DAY);
        for (int part = 1; part <= 16 && span > 0; part++) {
            long later = time + (span - 1) * part / 16;
            assertThat(Arrays.equals(screen.at(later), now))
                    .as("unchanged at %d", later)
                    .isTrue();
        }
    }

    @Property(seed = SEED, tries = 1000)
    void nothingDrifts(@ForAll("texts") String text, @ForAll("times") long time) {
        Screen screen = new Screen(text, MATRIX);
        Optional<Rhythm> rhythm = screen.animation().rhythm();
        Assume.that(rhythm.isPresent() && screen.animation().end() == Animation.NEVER);
        long period = rhythm.get().period();

        assertThat(screen.at(time + (400 * DAY / period + 1) * period)).isEqualTo(screen.at(time));
        assertThat(screen.at(time % period)).isEqualTo(screen.at(time));
    }

    @Property(seed = SEED, tries = 500)
    void eachPhaseOfARhythmIsFlatOrStraight(@ForAll("texts") String text) {
        Screen screen = new Screen(text, MATRIX);
        Optional<Rhythm> rhythm = screen.animation().rhythm();
        Assume.that(rhythm.isPresent());

        long start = 0;
        for (Phase phase : rhythm.get().phases()) {
            long span = phase.nanos() - 1;
            double[] first = screen.at(start);
            double[] last = screen.at(start + span);
            double share = phase.smooth() ? (double) (span / 3) / Math.max(1, span) : 0;
            double[] expected = new double[first.length];
            Arrays.setAll(expected, i -> first[i] + (last[i] - first[i]) * share);
            double[] actual = screen.at(start + span / 3);
            double worst = IntStream.range(0, first.length)
                    .mapToDouble(i -> Math.abs(actual[i] - expected[i]))
                    .max()
                    .orElseThrow();

            assertThat(worst).isLessThan(1e-9);
            assertThat(phase.smooth() || Arrays.equals(first, last)).isTrue();
            assertThat(screen.paint(start) == start).isEqualTo(phase.smooth());
            start += phase.nanos();
        }
        long end = screen.animation().end();
        assertThat(end == Animation.NEVER || end % start == 0)
                .as("ends with a round")
                .isTrue();
    }

    @Property(seed = SEED, tries = 300)
    void paintingAllocatesNothing(@ForAll("texts") String text) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Screen screen = new Screen(text, MATRIX);
        long least = Long.MAX_VALUE;
        // Linking and compiling may allocate in some round; painting would in each.
        for (int round = 0; round < 5 && least > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (long time = 0; time < 10_000 * MS; time += 47 * MS) {
                screen.paint(time);
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(least).isZero();
    }
}
