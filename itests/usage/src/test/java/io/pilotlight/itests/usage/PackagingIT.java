package io.pilotlight.itests.usage;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Instance;
import io.pilotlight.itests.distribution.Outcome;
import io.pilotlight.itests.distribution.Tools;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Debian package against Debian's policy, and its manual page and completion against {@code --help}. */
@Tag("system")
class PackagingIT {
    private static final Pattern OPTION = Pattern.compile("--[a-z]+");
    private static final Pattern COMMAND_IN_HELP = Pattern.compile("(?m)(?<=^ {2})[a-z]+");
    private static final Pattern COMMAND_IN_MANUAL = Pattern.compile("(?<=\\.TP\n\\\\fB)[a-z]+");
    private static final Set<String> GENERAL = Set.of("--conf", "--data", "--help", "--json");

    @TempDir
    private Path scratch;

    @Test
    void lintianHasNoErrorOrWarning() throws Exception {
        Tools.require("lintian");
        ProcessBuilder lintian = new ProcessBuilder(
                "lintian", "--no-cfg", "--allow-root", InstallIT.built("*.deb").toString());

        assertThat(Outcome.of(lintian, Duration.ofMinutes(3)).succeeded()).isEmpty();
    }

    @Test
    void theManualAndTheCompletionHaveEachCommandWithItsOptions() throws Exception {
        Tools.require("dpkg-deb");
        Outcome.of("dpkg-deb", "--extract", InstallIT.built("*.deb").toString(), scratch.toString())
                .succeeded();
        String manual = Outcome.of("zcat", scratch + "/usr/share/man/man1/pilotlight.1.gz")
                .succeeded()
                .replace("\\-", "-");
        Distribution distribution = new Distribution(scratch);
        String help = distribution.run("--help").succeeded();
        List<String> commands = find(COMMAND_IN_HELP, help);

        assertThat(find(COMMAND_IN_MANUAL, manual)).hasSameElementsAs(commands);
        assertThat(complete("--conf", "x", "")).hasSameElementsAs(commands);
        assertThat(find(OPTION, manual)).containsAll(find(OPTION, help));
        assertThat(complete("signal", "a")).containsExactly("acknowledge");
        try (Instance instance = distribution.start("--headless")) {
            for (String command : commands) {
                boolean remote = help.indexOf("\n  " + command + " ") > help.indexOf("for the running instance");
                String usage =
                        remote ? distribution.run(command, "--help").succeeded() : line(help, "  " + command + " ");

                assertThat(ownOptions(line(manual, "\\fB" + command + "\\fR")))
                        .as(command)
                        .isEqualTo(ownOptions(usage));
                assertThat(ownOptions(complete(command, "--").toString()))
                        .as(command)
                        .isEqualTo(ownOptions(usage));
            }
            assertThat(instance.stop()).isZero();
        }
    }

    private List<String> complete(String... words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "bash",
                "-c",
                ". \"$0\"; COMP_WORDS=(pilotlight \"$@\"); COMP_CWORD=$#; _pilotlight; printf '%s\\n' \"${COMPREPLY[@]}\"",
                scratch + "/usr/share/bash-completion/completions/pilotlight"));
        command.addAll(List.of(words));
        return Outcome.of(command.toArray(String[]::new)).succeeded().lines().toList();
    }

    private static String line(String text, String start) {
        return text.lines().filter(line -> line.startsWith(start)).findFirst().orElseThrow();
    }

    private static Set<String> ownOptions(String text) {
        return find(OPTION, text).stream()
                .filter(option -> !GENERAL.contains(option))
                .collect(Collectors.toSet());
    }

    private static List<String> find(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }
}
