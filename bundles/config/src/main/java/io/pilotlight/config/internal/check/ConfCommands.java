package io.pilotlight.config.internal.check;

import io.pilotlight.config.internal.file.ConfDirectory;
import io.pilotlight.config.internal.file.ConfigContent;
import io.pilotlight.config.internal.file.ConfigId;
import io.pilotlight.config.internal.file.DirectoryScan;
import io.pilotlight.config.internal.file.FailureMessages;
import io.pilotlight.config.internal.file.StagedFile;
import io.pilotlight.config.internal.file.TextDecoder;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The commands that work on a whole conf directory. None of them needs a running instance. */
public record ConfCommands(ConfDirectory directory, SettingsChecks checks) {

    private static final int MOST_IMPORT_KIBIBYTES = 2048;

    public CommandOutcome check() throws IOException {
        DirectoryScan scan = directory.scan();
        CheckResult result = ConfValidator.of(scan, checks);
        List<String> report = new ArrayList<>();
        scan.misnamed()
                .forEach(file -> report.add(Words.excerpt(file) + ": ignored, as its name does not end in .cfg"));
        if (result.problems().isEmpty()) {
            report.add(count(scan.contents().size()) + " in " + directory.path() + ", no problems");
        }
        return new CommandOutcome(report, result.problems(), result.warnings());
    }

    /** All that {@link #check} finds. */
    public CheckResult survey() throws IOException {
        return ConfValidator.of(directory.scan(), checks);
    }

    /** Writes to the file, else to the report. A backup with a part missing would be worse than none. */
    public CommandOutcome export(Optional<Path> file) throws IOException {
        DirectoryScan scan = directory.scanAsWritten();
        if (!scan.problems().isEmpty()) {
            return CommandOutcome.failed(scan.problems().entrySet().stream()
                    .map(problem -> Words.excerpt(problem.getKey()) + ": " + problem.getValue())
                    .toList());
        }
        String json = ConfiguratorJson.write(scan.contents());
        if (file.isEmpty()) {
            return new CommandOutcome(json.lines().toList(), List.of());
        }
        try (StagedFile staged = StagedFile.stage(file.get(), json, true)) {
            staged.commit();
        } catch (IOException e) {
            return CommandOutcome.failed(List.of(file.get() + ": " + FailureMessages.of(e)));
        }
        return new CommandOutcome(
                List.of("Exported " + count(scan.contents().size()) + " to " + file.get()), List.of());
    }

    /** Makes the directory hold what the file holds and nothing else, if all of that is valid. */
    public CommandOutcome importFrom(Path file) throws IOException {
        Map<ConfigId, ConfigContent> wanted;
        try {
            wanted = ConfiguratorJson.read(TextDecoder.read(file, MOST_IMPORT_KIBIBYTES));
        } catch (IOException | IllegalArgumentException e) {
            return refuse(List.of(file + ": " + FailureMessages.of(e)));
        }
        List<String> problems = wanted.isEmpty()
                ? List.of(file + ": it holds no configuration")
                : ConfValidator.of(wanted, directory.environment(), checks).problems();
        return problems.isEmpty() ? replaceAll(wanted) : refuse(problems);
    }

    /** Every file is staged before the first is replaced, so that a full disk changes nothing either. */
    private CommandOutcome replaceAll(Map<ConfigId, ConfigContent> wanted) throws IOException {
        DirectoryScan scan = directory.scanAsWritten();
        Map<String, StagedFile> staged = new LinkedHashMap<>();
        List<String> report = new ArrayList<>();
        try {
            for (Map.Entry<ConfigId, ConfigContent> entry : wanted.entrySet()) {
                String name = scan.fileOf(entry.getKey());
                try {
                    if (!entry.getValue().equals(scan.contents().get(entry.getKey()))) {
                        staged.put(name, directory.stage(name, entry.getValue()));
                    }
                } catch (IOException | IllegalArgumentException e) {
                    return refuse(List.of(name + ": " + FailureMessages.of(e)));
                }
            }
            for (Map.Entry<String, StagedFile> entry : staged.entrySet()) {
                entry.getValue().commit();
                report.add("Wrote " + entry.getKey());
            }
        } finally {
            for (StagedFile file : staged.values()) {
                file.close();
            }
        }
        List<String> kept = wanted.keySet().stream().map(scan::fileOf).toList();
        for (String name : Stream.concat(scan.files().values().stream(), scan.problems().keySet().stream())
                .distinct()
                .filter(other -> !kept.contains(other))
                .toList()) {
            report.add("Moved " + name + " to " + directory.moveToBackup(name));
        }
        report.add("Imported " + count(wanted.size()) + " into " + directory.path());
        return new CommandOutcome(report, List.of());
    }

    private static CommandOutcome refuse(List<String> problems) {
        return CommandOutcome.failed(Stream.concat(problems.stream(), Stream.of("Nothing was imported."))
                .toList());
    }

    private static String count(int configurations) {
        return configurations + (configurations == 1 ? " configuration" : " configurations");
    }
}
