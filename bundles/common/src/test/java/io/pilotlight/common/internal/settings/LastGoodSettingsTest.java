package io.pilotlight.common.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.common.internal.state.Retention;
import io.pilotlight.common.internal.state.StateDirectory;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.spi.settings.Configured;
import io.pilotlight.spi.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LastGoodSettingsTest {

    private static final Map<String, ?> GOOD = Map.of("service.pid", "f~a", "pins", new int[] {1, 2});
    private static final Map<String, ?> TYPO = Map.of("service.pid", "f~a", "pnis", "3");

    @interface Form {
        String name() default "";

        String pins() default "";
    }

    @TempDir
    Path root;

    @Test
    void aSecretFromTheEnvironmentIsStoredByItsVariable() {
        String secret = System.getenv("PATH");
        Map<String, String> properties = Map.of("service.pid", "x~a", "password", secret, "token", "literal");
        run(settings -> settings.remember(properties));

        try (StateStore store = new StateStore(new StateDirectory(root, "run", "boot"), true)) {
            assertThat(store.table("settings", 1, Retention.KEPT).get("x~a").orElseThrow())
                    .doesNotContainValue(secret)
                    .containsValue("literal");
        }
        run(settings -> assertThat(Settings.peek(settings.find(properties).orElseThrow(), "password"))
                .isEqualTo(secret));
    }

    @Test
    void aTypoAtTheStartGetsTheStoredSettingsAndStaysInvalid() {
        run(settings -> settings.update(read(settings, GOOD), TYPO, LastGoodSettingsTest::parse));

        run(settings -> {
            Configured<String> configured = read(settings, TYPO);
            assertThat(configured.settings()).contains("1, 2");
            assertThat(configured.name()).isEqualTo("a");
            assertThat(configured.problem().orElseThrow()).contains("pnis");
        });
    }

    @Test
    void anInstanceFromTheConsoleIsFoundUnderThePidOfItsFile() {
        run(settings ->
                read(settings, Map.of("service.pid", "f.9", "service.factoryPid", "f", "name", "A", "pins", 7)));

        run(settings -> {
            settings.forgetAllBut(() -> Optional.of(List.of(TYPO)));
            assertThat(read(settings, TYPO).settings()).contains("7");
            assertThat(settings.find(Map.of("service.pid", "g~a"))).isEmpty();
        });
    }

    @Test
    void aDeletedConfigurationIsForgottenOnlyOnceThatIsKnown() {
        run(settings -> read(settings, GOOD));

        run(settings -> settings.forgetAllBut(Optional::empty));
        run(settings -> assertThat(read(settings, TYPO).settings()).isPresent());
        run(settings -> settings.forgetAllBut(() -> Optional.of(List.of())));
        run(settings -> assertThat(read(settings, TYPO).settings()).isEmpty());
    }

    @Test
    void whatDiffersFromStartToStartIsNotStored() {
        run(settings -> {
            read(settings, Map.of("service.pid", "f~a", "pins", "1", "component.id", 17L));

            assertThat(settings.find(TYPO).orElseThrow().keySet())
                    .contains("pins")
                    .doesNotContain("component.id");
        });
    }

    private void run(Consumer<LastGoodSettings> work) {
        try (StateStore store = new StateStore(new StateDirectory(root, "run", "boot"), true)) {
            work.accept(new LastGoodSettings(store, "settings"));
        }
    }

    private static Configured<String> read(LastGoodSettings settings, Map<String, ?> properties) {
        return settings.read(properties, LastGoodSettingsTest::parse);
    }

    private static String parse(Map<String, ?> properties) {
        return Settings.read(properties, Form.class).get("pins", text -> text);
    }
}
