package io.pilotlight.config.internal.check;

import io.pilotlight.api.Kind;
import io.pilotlight.config.internal.file.ConfigContent;
import io.pilotlight.config.internal.file.ConfigId;
import io.pilotlight.config.internal.file.DirectoryScan;
import io.pilotlight.config.internal.file.EnvironmentReferences;
import io.pilotlight.spi.legend.LegendSource;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsCheck;
import io.pilotlight.spi.settings.Survey;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.survey.LightSurvey;
import io.pilotlight.spi.survey.LineSurvey;
import io.pilotlight.spi.survey.ReportSurvey;
import io.pilotlight.spi.survey.SignalSurvey;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/** Checks each configuration with its own bundle's parser, then checks them against each other. */
final class ConfValidator {

    private record Name(Kind kind, String name) {}

    private final Set<String> problems = new TreeSet<>();
    private final Set<String> warnings = new TreeSet<>();
    private final List<Findings> inspected = new ArrayList<>();
    private final Map<String, LegendSource> legendSources = new TreeMap<>();
    private final Map<Name, String> offers = new HashMap<>();
    private final Map<String, String> claims = new HashMap<>();
    private final Map<String, Survey.Chip> chips = new HashMap<>();
    private final Map<String, LightSurvey.Abilities> lights = new HashMap<>();
    private final Map<String, String> reservedLines = new HashMap<>();
    private final Map<String, Set<String>> signals = new HashMap<>();
    private final Queue<Runnable> chipChecks = new ArrayDeque<>();
    private final Queue<Runnable> lightChecks = new ArrayDeque<>();
    private final List<Runnable> needChecks = new ArrayList<>();

    /** The names of refused configurations. Reporting them as missing too would hide the real problem. */
    private final Set<String> refusedNames = new HashSet<>();

    private ConfValidator() {}

    /** Checks a directory. Each message starts with its file's name. */
    static CheckResult of(DirectoryScan scan, SettingsChecks checks) {
        ConfValidator validator = new ConfValidator();
        scan.problems().forEach(validator::report);
        scan.files().keySet().stream()
                .filter(id -> !scan.contents().containsKey(id))
                .forEach(id -> id.name().ifPresent(validator.refusedNames::add));
        return validator.run(scan.contents(), scan::fileOf, checks);
    }

    /** Checks configurations that have no files yet. Each message starts with its PID. */
    static CheckResult of(
            Map<ConfigId, ConfigContent> written, EnvironmentReferences environment, SettingsChecks checks) {
        ConfValidator validator = new ConfValidator();
        Map<ConfigId, ConfigContent> contents = new LinkedHashMap<>();
        written.forEach((id, content) -> {
            try {
                contents.put(id, environment.expand(id, content));
            } catch (IllegalArgumentException e) {
                validator.report(id.servicePid(), String.valueOf(e.getMessage()));
                id.name().ifPresent(validator.refusedNames::add);
            }
        });
        return validator.run(contents, ConfigId::servicePid, checks);
    }

    /** Checks configurations as Config Admin has them, with their references to the environment filled in. */
    static CheckResult ofApplied(Map<ConfigId, ConfigContent> contents, SettingsChecks checks) {
        return new ConfValidator().run(contents, ConfigId::servicePid, checks);
    }

    private CheckResult run(
            Map<ConfigId, ConfigContent> contents, Function<ConfigId, String> sources, SettingsChecks checks) {
        contents.forEach((id, content) ->
                inspect(id, new Findings(sources.apply(id), id.pid(), content.asDelivered(id)), checks));
        // A light may be described only by a check of its chip.
        while (!chipChecks.isEmpty() || !lightChecks.isEmpty()) {
            (chipChecks.isEmpty() ? lightChecks : chipChecks).remove().run();
        }
        needChecks.forEach(Runnable::run);
        Map<String, List<Map<String, ?>>> passed = new HashMap<>();
        inspected.stream().filter(findings -> !findings.refused).forEach(findings -> passed.computeIfAbsent(
                        findings.pid, pid -> new ArrayList<>())
                .add(findings.properties));
        return new CheckResult(
                List.copyOf(problems), List.copyOf(warnings), passed, chips, List.copyOf(legendSources.values()));
    }

    private void inspect(ConfigId id, Findings findings, SettingsChecks checks) {
        Map<String, ?> properties = findings.properties;
        Optional<String> unused = checks.whyUnused(id);
        unused.ifPresent(why -> report(findings.source, why));
        Optional<SettingsCheck> check = checks.of(id);
        if (unused.isPresent() || !findings.passes(() -> check.ifPresent(own -> own.check(properties, findings)))) {
            id.name().ifPresent(refusedNames::add);
            refusedNames.add(Words.fold(Settings.peek(properties, Settings.NAME)));
        } else {
            inspected.add(findings);
        }
    }

    private void report(String source, String problem) {
        problems.add(Words.excerpt(source) + ": " + problem);
    }

    /** The survey as one configuration sees it. */
    private final class Findings implements SignalSurvey, LineSurvey, ReportSurvey {

        private final String source;
        private final String pid;
        private final Map<String, ?> properties;
        private boolean refused;

        Findings(String source, String pid, Map<String, ?> properties) {
            this.source = source;
            this.pid = pid;
            this.properties = properties;
        }

        @Override
        public void warn(String key, String advice) {
            warnings.add(Words.excerpt(source) + ": " + key + ": " + advice);
        }

        @Override
        public void offerLegend(LegendSource legend) {
            legendSources.putIfAbsent(pid, legend);
        }

        @Override
        public void offer(Kind kind, String name) {
            String first = offers.putIfAbsent(new Name(kind, name), source);
            if (first != null) {
                report(source, "name: there is a " + kind + " named " + name + " already, in " + first);
            }
        }

        @Override
        public void describeChip(String name, Chip chip) {
            chips.putIfAbsent(name, chip);
        }

        @Override
        public void need(String key, Kind kind, String name) {
            needChecks.add(() -> {
                if (!offers.containsKey(new Name(kind, name)) && !isRefused(name)) {
                    List<String> known = offers.keySet().stream()
                            .filter(offer -> offer.kind() == kind)
                            .map(Name::name)
                            .toList();
                    String hint = Words.hint(name, known);
                    report(source, key + ": there is no " + kind + " named " + Words.excerpt(name) + hint);
                }
            });
        }

        /** The lines of a bus or a chip carry its name before a dot. */
        private boolean isRefused(String name) {
            return refusedNames.stream().anyMatch(other -> name.equals(other) || name.startsWith(other + "."));
        }

        @Override
        public void withChip(String name, Consumer<Chip> check) {
            chipChecks.add(
                    () -> Optional.ofNullable(chips.get(name)).ifPresent(chip -> passes(() -> check.accept(chip))));
        }

        @Override
        public void describeLight(String name, Abilities light) {
            lights.putIfAbsent(name, light);
        }

        @Override
        public void withLight(String name, Consumer<Abilities> check) {
            lightChecks.add(
                    () -> Optional.ofNullable(lights.get(name)).ifPresent(light -> passes(() -> check.accept(light))));
        }

        @Override
        public void withEachLight(BiConsumer<String, Abilities> check) {
            needChecks.add(() -> lights.forEach((name, light) -> passes(() -> check.accept(name, light))));
        }

        @Override
        public void describeSignal(String name, Set<String> uses) {
            signals.putIfAbsent(name, uses);
        }

        @Override
        public void withSignals(Consumer<Map<String, Set<String>>> check) {
            needChecks.add(() -> passes(() -> check.accept(signals)));
        }

        @Override
        public void reserveLine(String line, String role) {
            reservedLines.putIfAbsent(line, role + ", in " + source);
        }

        @Override
        public void needOutput(String key, String line) {
            needChecks.add(() -> Optional.ofNullable(reservedLines.get(line))
                    .ifPresent(role -> report(source, key + ": line " + line + " is " + role)));
        }

        @Override
        public void claim(String key, String resource) {
            String first = claims.putIfAbsent(resource, source);
            if (first != null) {
                report(source, key + ": " + resource + " is taken already, by " + first);
            }
        }

        boolean passes(Runnable check) {
            try {
                check.run();
                return true;
            } catch (IllegalArgumentException e) {
                report(source, String.valueOf(e.getMessage()));
            } catch (RuntimeException e) {
                report(source, "its check failed: " + e);
            }
            refused = true;
            return false;
        }
    }
}
