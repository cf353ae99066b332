package io.pilotlight.config.internal.sync;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.config.internal.check.ConfCommands;
import io.pilotlight.config.internal.check.SettingsChecks;
import io.pilotlight.config.internal.file.ConfDirectory;
import io.pilotlight.config.internal.file.EnvironmentReferences;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** References to the environment, through loading, saving, check, export and import. */
class EnvironmentTest {
    private static final String PID = "pilotlight.x~site";
    private static final String WRITTEN = """
            broker = tcp://${env:HOST}:1883 # Set by the installer
            password = ${env:KEY}
            groups = ${env:EMPTY}
            gateway = one
            """;

    private final Map<String, String> variables =
            new HashMap<>(Map.of("HOST", "hall", "KEY", "s3cret", "EMPTY", "", "PORT", "80", "LOOP", "${env:LOOP}"));
    private final FakeAdmin admin = new FakeAdmin();
    private final LastLoadedFiles lastLoaded = new LastLoadedFiles(StateStore.inMemory());
    private final ConfProblems problems = new ConfProblems();

    @TempDir
    private Path elsewhere;

    private ConfDirectory directory;
    private Path file;
    private Synchronizer synchronizer;

    @BeforeEach
    void writeOneFile(@TempDir Path conf) throws IOException {
        directory = new ConfDirectory(conf, new EnvironmentReferences(variables));
        file = Files.writeString(conf.resolve("pilotlight.x-site.cfg"), WRITTEN);
    }

    // Karaf's manual, under Configuration: ":-" gives a default, and ":+" an alternative.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ${env:HOST}/${env:PORT}             | hall/80
            ${env:HOST:-other}                  | hall
            ${env:UNSET:-other}                 | other
            ${env:EMPTY:-other}                 | other
            a${env:UNSET:-}b                    | ab
            ${env:UNSET:--85}                   | -85
            ${env:HOST:+yes}${env:UNSET:+no}    | yes
            ${env:UNSET:-${env:HOST}}           | hall
            ${env:HOST:-${env:UNSET}}           | hall
            ${env:HOST:-level {percent}}        | hall
            ${env:LOOP}                         | ${env:LOOP}
            $HOST ${HOST} $$ ${env:} ${env:HOST | $HOST ${HOST} $$ ${env:} ${env:HOST
            """)
    void expands(String written, String expected) throws IOException {
        Files.writeString(file, "key = " + written + "\n");
        start();
        assertThat(admin.properties.get(PID)).containsEntry("key", expected);
    }

    @Test
    void savingKeepsTheReferencesOfWhatDidNotChange() throws IOException {
        start();
        admin.update(PID, Map.of("broker", "tcp://hall:8883", "password", "s3cret", "gateway", "two"));
        assertThat(file).hasContent(WRITTEN.replace("1883", "8883").replace("one", "two"));

        admin.update(PID, Map.of("broker", "tcp://yard:8883", "password", "${env:HOST}"));
        synchronizer.load(true);
        assertThat(file).content().contains("tcp://yard:8883 #", "password = ${env:HOST}");
        assertThat(admin.properties.get(PID)).containsEntry("password", "hall");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            > ${env:UNSET:--85}: on | else: blink;             > -85: on | else: off
            > ${env:PORT}: on | 0..${env:PORT}: blink;         > 80: on | 0..80: off
            < 80: on | ${env:PORT}..${env:UNSET:-90}: blink;   < 80: on | 80..90: off
            """)
    void savingOneRowKeepsTheReferencesOfTheOthers(String written, String edited) throws IOException {
        Files.writeString(file, "states = " + written + "\n");
        start();
        admin.update(PID, Map.of("states", edited));
        assertThat(file).hasContent("states = " + written.replace("blink", "off"));
    }

    @Test
    void aBrokenFileThatIsReplacedGetsItsReferencesBack() throws IOException {
        start();
        Files.writeString(file, "");
        start();
        admin.update(PID, Map.of("broker", "tcp://hall:1883", "password", "s3cret", "gateway", "two"));
        assertThat(file).content().contains("${env:KEY}", "${env:HOST}", "two").doesNotContain("s3cret");
    }

    @Test
    void anUnsetVariableIsNamedAndTheFileRunsOnWhatItLastHeld() throws IOException {
        start();
        variables.remove("HOST");
        variables.put("KEY", "newer");
        start();
        assertThat(admin.properties.get(PID))
                .containsEntry("broker", "tcp://hall:1883")
                .containsEntry("password", "newer");
        assertThat(problems.list())
                .singleElement()
                .asString()
                .contains("pilotlight.x-site.cfg", "broker: the environment variable HOST is not set");
        assertThat(commands().check().problems())
                .containsExactly("pilotlight.x-site.cfg: broker: the environment variable HOST is not set");
    }

    @Test
    void exportAndImportCarryTheReferences() throws IOException {
        Files.delete(file);
        Path foreign = Files.writeString(directory.path().resolve("org.example.cfg"), "port:Integer = ${env:PORT}\n");
        Path backup = elsewhere.resolve("backup.json");
        variables.remove("PORT");
        assertThat(commands().export(Optional.of(backup)).problems()).isEmpty();
        Files.delete(foreign);
        assertThat(commands().importFrom(backup).problems())
                .contains("org.example: port: the environment variable PORT is not set");
        variables.put("PORT", "eighty");
        assertThat(commands().importFrom(backup).problems())
                .contains("org.example: port: ${env:PORT} is not of type Integer");

        variables.put("PORT", "80");
        assertThat(commands().importFrom(backup).problems()).isEmpty();
        start();
        assertThat(foreign).content().contains("port:Integer = ${env:PORT}");
        assertThat(admin.properties.get("org.example")).containsEntry("port", 80);
    }

    private ConfCommands commands() {
        return new ConfCommands(directory, new SettingsChecks(List.of()));
    }

    private void start() throws IOException {
        admin.properties.clear();
        synchronizer = new Synchronizer(
                directory,
                admin.service(),
                Files.createTempDirectory(elsewhere, "cache"),
                lastLoaded,
                problems,
                pid -> ConsoleForm.NONE);
        admin.listener = event -> synchronizer.save(event, true);
        synchronizer.load(true);
    }
}
