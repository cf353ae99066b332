package io.pilotlight.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** What docs/kura.md tells its reader to type. */
final class KuraManual {

    private KuraManual() {}

    /** The one fenced block that starts with this text. */
    static String block(String start) throws IOException {
        return find("(?s)```\\w+\n(" + Pattern.quote(start) + ".*?)```");
    }

    /** The drop-in's value of an environment variable. */
    static String variable(String name) throws IOException {
        return find("Environment=\"" + name + "=(.*)\"");
    }

    private static String find(String pattern) throws IOException {
        List<String> found = Pattern.compile(pattern)
                .matcher(Files.readString(Path.of("../../docs/kura.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(found).as(pattern).hasSize(1);
        return found.get(0);
    }
}
