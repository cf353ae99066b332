package io.pilotlight.effects.internal.library;

import io.pilotlight.api.effect.Colour;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Generates valid texts of every effect. All of them fit {@link Screen#MATRIX}. */
final class Texts {

    /** Each capital letter stands for a random value. */
    static final List<String> TEMPLATES = List.of(
            "off",
            "on",
            "solid C level=P",
            "blink C period=L duty=D R",
            "blink C rate=H level=P R",
            "blink on=T off=Z R",
            "flash C count=N on=T off=T pause=T R",
            "flicker C R",
            "alternate C C C period=L R",
            "code NN0N C R",
            "blip C on=T off=T",
            "heartbeat C period=L R",
            "breathe C C period=L delay=Z level=P R",
            "breathe C rise=T hold=Z fall=Z rest=Z delay=Z R",
            "rainbow period=L level=P R",
            "pattern NN N0 N 0 0 N 0 NN C R",
            "pattern 1 NN 1 0 0 N 0 0 max=1 R",
            "ne107 check level=P",
            "iec60073 slow C R",
            "level P C",
            "level P C whole=true blink=L",
            "chase C period=L R",
            "scan C rate=H R",
            "bitmap B C",
            "frames B B B C step=T R",
            "icon heart C",
            "text Q C step=T R");

    private Texts() {}

    static Arbitrary<String> valid() {
        return Arbitraries.randomValue(random -> {
            String text = random.nextInt(5) > 0 ? simple(random) : sequence(random);
            return random.nextBoolean() ? text : text + fill(" fade=Z", random);
        });
    }

    static String fill(String template, Random random) {
        return template.chars().mapToObj(code -> value((char) code, random)).collect(Collectors.joining());
    }

    private static String simple(Random random) {
        return fill(TEMPLATES.get(random.nextInt(TEMPLATES.size())), random);
    }

    private static String sequence(Random random) {
        return fill("sequence R ", random)
                + Stream.generate(() -> simple(random) + fill(" for=L", random))
                        .limit(1 + random.nextInt(3))
                        .collect(Collectors.joining(" then "));
    }

    private static String value(char letter, Random random) {
        return switch (letter) {
            case 'C' ->
                random.nextBoolean()
                        ? Colour.of(random.nextInt()).toString()
                        : pick(random, "red", "WHITE", "black", "lime", "Teal");
            case 'P' -> pick(random, "0", "100%", random.nextInt(100) + "." + random.nextInt(10_000_000) + " %");
            case 'D' -> pick(random, "0%", "100%", 1 + random.nextInt(98) + "," + random.nextInt(100) + "%");
            case 'T' -> pick(random, "200ms", "1 s", 1 + random.nextInt(900) + "." + random.nextInt(1_000_000) + "ms");
            case 'Z' -> pick(random, "0", value('T', random));
            case 'L' -> pick(random, "1s", "50d", 1 + random.nextInt(9) + "." + random.nextInt(1_000_000_000) + "s");
            case 'H' -> 1 + random.nextInt(60) + "Hz";
            case 'N' -> String.valueOf(1 + random.nextInt(9));
            case 'R' -> pick(random, "", "repeat=-1", "repeat=" + (1 + random.nextInt(4)));
            case 'B' -> pick(random, "#", ".", "#.#/.#./", "/##//.#", "########");
            case 'Q' ->
                pick(random, "E42", "7", "\"a=b \\\"then\\\" \\\\\"", "'.         .'", "\"then\"", "'         '");
            default -> String.valueOf(letter);
        };
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
