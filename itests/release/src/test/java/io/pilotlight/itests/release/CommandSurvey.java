package io.pilotlight.itests.release;

import com.google.gson.JsonStreamParser;
import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Instance;
import io.pilotlight.itests.distribution.Outcome;
import io.pilotlight.itests.release.Facts.Kind;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the command line's help, and runs a release's commands with all their flags on a running {@link Panel}. */
record CommandSurvey(Distribution distribution, Facts facts) {

    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z][\\w-]*) ");
    private static final Pattern FLAG = Pattern.compile("(?m)(?:^  |, )(--[a-z][\\w-]*)( [A-Z]+\\b)?");

    /** Help gives only placeholders. These are the words to try; a command that has none here is run bare. */
    private static final Map<String, List<String>> OPERANDS = Map.ofEntries(
            Map.entry("list", List.of("", "buses", "chips", "lights", "signals", "lines")),
            Map.entry("show", List.of("status solid red")),
            Map.entry("clear", List.of("status")),
            Map.entry("signal", List.of("raise app", "clear app", "acknowledge app", "feed app")),
            Map.entry("explain", List.of("status")),
            Map.entry("brightness", List.of("", "90%")),
            Map.entry("lamptest", List.of("0")),
            Map.entry("identify", List.of("panel 1 1ms")),
            Map.entry("selftest", List.of("display")),
            Map.entry("boardtest", List.of("display")),
            Map.entry("registers", List.of("panel")),
            Map.entry("trace", List.of("main")),
            Map.entry("gpio", List.of("set panel.out16 high", "get panel.out16")));

    private static final Map<String, String> FLAG_VALUES = Map.of("N", "1", "TIME", "1min", "ID", "survey");

    /** The flags of each command that needs a running instance, such as {@code --ttl TIME}, as its help gives them. */
    Map<String, List<String>> readHelp() throws IOException, InterruptedException {
        String help = distribution.run("--help").succeeded();
        flags(help).forEach(flag -> facts.add(Kind.FLAG, flag.split(" ")[0]));
        Map<String, List<String>> commands = new TreeMap<>();
        for (String command :
                COMMAND.matcher(help).results().map(line -> line.group(1)).toList()) {
            facts.add(Kind.COMMAND, command + " is in the help");
            String own = distribution.run(command, "--help").out();
            if (own.startsWith("Usage: " + command)) {
                commands.put(command, flags(own));
                flags(own).forEach(flag -> facts.add(Kind.FLAG, command + " " + flag.split(" ")[0]));
            }
        }
        return commands;
    }

    void run(Map<String, List<String>> released) throws IOException, InterruptedException {
        for (Map.Entry<String, List<String>> command : released.entrySet()) {
            String flags = command.getValue().stream()
                    .filter(flag -> !flag.equals("--help"))
                    .flatMap(flag -> Stream.of(flag.split(" ")))
                    .map(word -> FLAG_VALUES.getOrDefault(word, word))
                    .collect(Collectors.joining(" "));
            for (String operands : OPERANDS.getOrDefault(command.getKey(), List.of(""))) {
                String name = (command.getKey() + " " + operands).strip();
                run(name + " " + flags).filter(out -> !out.isBlank()).ifPresent(out -> new JsonStreamParser(out)
                        .forEachRemaining(value -> facts.addMembers(Kind.COMMAND_JSON_MEMBER, name, value)));
            }
        }
    }

    /** The launcher's own commands, but for {@code doctor}, which would examine this machine's adapters. */
    void runWithoutInstance() throws IOException, InterruptedException {
        for (String line : List.of("--version", "check", "export backup.json", "import backup.json", "park")) {
            run(line);
        }
        try (Instance headless = distribution.start("--headless")) {
            facts.add(Kind.COMMAND, "run --headless exits with " + headless.stop());
        }
    }

    private Optional<String> run(String line) throws IOException, InterruptedException {
        Outcome outcome = distribution.run(line.split(" "));
        // The panel has a signal that waits, which "status" reports with 1.
        if (outcome.exitCode() != (line.startsWith("status") ? 1 : 0)) {
            facts.refused(line + ": " + outcome);
            return Optional.empty();
        }
        facts.add(Kind.COMMAND, line + " exits with " + outcome.exitCode());
        return Optional.of(outcome.out());
    }

    private static List<String> flags(String help) {
        return FLAG.matcher(help)
                .results()
                .map(flag -> flag.group(1) + Objects.toString(flag.group(2), ""))
                .toList();
    }
}
