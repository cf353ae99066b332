package io.pilotlight.effects.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.EffectInfo;
import io.pilotlight.effects.internal.library.art.Icons;
import io.pilotlight.effects.internal.render.Dies;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.request.PreparedEffect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The manual and the help say only what works. */
class ExamplesTest {

    private static final Pattern BLOCK = Pattern.compile("```effect\\R(.*?)```", Pattern.DOTALL);

    private final EffectParser parser = new EffectParser(List.of());

    @Test
    void theManualHasAWorkingExampleOfEveryEffect() throws IOException {
        String manual = Files.readString(Path.of("../../docs/effects.md"));
        List<String> examples = BLOCK.matcher(manual)
                .results()
                .flatMap(block -> block.group(1).lines())
                .toList();

        examples.forEach(this::assertWorks);
        assertThat(examples.stream().map(example -> example.split(" ")[0]))
                .hasSameElementsAs(
                        parser.effects().stream().map(EffectInfo::name).toList());
        assertThat(Icons.names()).allSatisfy(name -> assertThat(manual).contains("`" + name + "`"));
    }

    @Test
    void everyExampleInTheHelpWorks() {
        for (EffectInfo info : parser.effects()) {
            assertThat(info.examples()).isNotEmpty().allMatch(example -> example.startsWith(info.name()));
            info.examples().forEach(this::assertWorks);
        }
    }

    private void assertWorks(String example) {
        EffectText parsed = parser.parse(example);

        assertThat(parser.parse(parsed.text())).isEqualTo(parsed);
        assertThat(PreparedEffect.of(parsed, parser, Optional.of(new Leds(8, 7, Dies.RGB)), () -> {})
                        .problem())
                .isEmpty();
    }
}
