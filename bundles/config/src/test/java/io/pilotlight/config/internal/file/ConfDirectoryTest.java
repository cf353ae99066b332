package io.pilotlight.config.internal.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfDirectoryTest {

    private static final String FILE = "pilotlight.light-status.cfg";

    @TempDir
    private Path conf;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void readsWhatEditorsSave(String charset, boolean marked) throws IOException {
        String text = (marked ? "\ufeff" : "") + "CHIP = t\u00fcr  \r\n# \u20ac\r\nEffect = \u201con\u201d\r\n";
        Files.write(conf.resolve(FILE), text.getBytes(charset));

        assertThat(scan().contents().values())
                .containsExactly(ConfigContent.of(Map.of("chip", "t\u00fcr", "effect", "on")));
    }

    @ParameterizedTest
    @CsvSource({
        "pilotlight.light-front-left.cfg, pilotlight.light~front-left",
        "pilotlight.light~front-left.cfg, pilotlight.light~front-left",
        "Pilotlight.Light-Status.CFG, pilotlight.light~status",
        "pilotlight.effects.cfg, pilotlight.effects",
        "com.acme.Thing-First.cfg, com.acme.Thing~First",
        "com.acme.my%2Dthing.cfg, com.acme.my-thing"
    })
    void takesThePidFromTheFileName(String file, String pid) throws IOException {
        Files.writeString(conf.resolve(file), "a = 1");

        assertThat(scan().contents().keySet()).map(ConfigId::servicePid).containsExactly(pid);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {FILE + "~", FILE + ".bak", FILE + ".dpkg-old", "." + FILE + ".swp", ".#" + FILE, "._" + FILE})
    void ignoresEditorsFiles(String file) throws IOException {
        Files.writeString(conf.resolve(file), "not a configuration");

        assertThat(scan()).isEqualTo(new DirectoryScan(Map.of(), Map.of(), Map.of(), Map.of(), Set.of(), List.of()));
    }

    @Test
    void namesWhatItCannotLoad() throws IOException {
        Files.writeString(conf.resolve("pilotlight.light.cfg"), "a = 1");
        Files.writeString(conf.resolve("pilotlight.light-a - Copy.cfg"), "a = 1");
        Files.writeString(conf.resolve("pilotlight.light-twin.cfg"), "a = 1");
        Files.writeString(conf.resolve("pilotlight.light~twin.cfg"), "a = 2");
        Files.writeString(conf.resolve("pilotlight.light-long.cfg"), "#".repeat(256 * 1024 + 1));
        Files.writeString(conf.resolve("pilotlight.light-longest.cfg"), "#".repeat(256 * 1024));
        Files.write(conf.resolve("pilotlight.light-zeros.cfg"), new byte[64]);
        Files.createDirectory(conf.resolve("pilotlight.light-folder.cfg"));
        Files.writeString(conf.resolve(FILE + ".txt"), "a = 1");

        DirectoryScan scan = scan();

        assertThat(scan.contents().keySet()).map(ConfigId::servicePid).containsExactly("pilotlight.light~longest");
        assertThat(scan.misnamed()).containsExactly(FILE + ".txt");
        assertThat(scan.problems()).hasSize(6);
        assertThat(scan.problems().get("pilotlight.light.cfg")).contains("pilotlight.light-NAME.cfg");
        assertThat(scan.problems().get("pilotlight.light~twin.cfg")).contains("pilotlight.light-twin.cfg");
        assertThat(scan.problems().get("pilotlight.light-long.cfg")).contains("256 KiB");
        assertThat(scan.problems().get("pilotlight.light-zeros.cfg")).contains("damaged");
    }

    @Test
    void savesThroughALinkAndKeepsPermissions(@TempDir Path elsewhere) throws IOException {
        Path real = Files.writeString(elsewhere.resolve("status"), "a = 1\n");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Files.createSymbolicLink(conf.resolve(FILE), real);

        save(Map.of("a", "2"));

        assertThat(conf.resolve(FILE)).isSymbolicLink();
        assertThat(real).hasContent("a = 2");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aNewFileWithAPasswordIsTheOwnersAlone() throws IOException {
        save(Map.of("password", "hush"));

        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(conf.resolve(FILE))))
                .isEqualTo("rw-------");
    }

    @Test
    void keepsTheTextOfABrokenFileThatItReplaces() throws IOException {
        Files.writeString(conf.resolve(FILE), "half a thought");

        save(Map.of("a", "2"));

        assertThat(conf.resolve(FILE + ".bak")).hasContent("half a thought");
        assertThat(scan().contents().values()).containsExactly(ConfigContent.of(Map.of("a", "2")));
    }

    private void save(Map<String, String> properties) throws IOException {
        try (StagedFile staged = new ConfDirectory(conf).stage(FILE, ConfigContent.of(properties))) {
            staged.commit();
        }
    }

    private DirectoryScan scan() throws IOException {
        return new ConfDirectory(conf).scan();
    }
}
