package io.pilotlight.config.internal.legend;

import io.pilotlight.api.legend.LegendRow;
import io.pilotlight.api.legend.LegendTable;
import io.pilotlight.spi.legend.LightLooks;
import io.pilotlight.spi.legend.Look;
import io.pilotlight.spi.legend.Look.Nature;
import io.pilotlight.spi.legend.SignalCase;
import io.pilotlight.spi.settings.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the table of one light, and warns of the meanings in it that look alike or can never be seen. */
record TableBuilder(LightLooks light, SignalCase.Logic logic, Consumer<String> warnings) {

    private static final String ALL_LIGHTS = "*";
    private static final String RESTING = "its configured effect";

    /** Dimming leaves its own priority alone, so it stands below that. */
    private static final Comparator<CaseLooks> BY_PRIORITY = Comparator.<CaseLooks>comparingInt(
                    each -> each.signalCase().priority())
            .reversed()
            .thenComparing(each -> each.is(Nature.DIMMING));

    /** Takes the cases of all lights. One that can never be seen is left out, as a manual must not promise it. */
    LegendTable build(List<SignalCase> allCases) {
        List<CaseLooks> cases = allCases.stream()
                .filter(each ->
                        each.lights().contains(light.name()) || each.lights().contains(ALL_LIGHTS))
                .flatMap(each -> CaseLooks.of(each, light).stream())
                .sorted(BY_PRIORITY)
                .toList();
        List<CaseLooks> seen =
                cases.stream().filter(each -> canBeSeen(each, cases)).toList();
        boolean rests = canRest(cases);
        warnOfLikeLooks(seen, rests);
        warnIfNeverLit(seen);

        List<LegendRow> rows = new ArrayList<>();
        light.start().ifPresent(look -> rows.add(ownRow(look.words(), "Starting up")));
        seen.forEach(each -> rows.add(each.row()));
        if (rests) {
            light.opening().ifPresent(look -> rows.add(ownRow(look.words(), "Starting up")));
            boolean alone = seen.stream().allMatch(each -> each.is(Nature.DIMMING));
            rows.add(ownRow(light.resting().words(), alone ? "In operation" : "None of the above"));
        }
        rows.add(stopRow(seen));
        return new LegendTable(light.name(), light.meaning(), rows, notes(seen));
    }

    static String capitalized(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private boolean canBeSeen(CaseLooks target, List<CaseLooks> cases) {
        if (target.is(Nature.UNLIT)) {
            warn(target.label() + " can never be seen, as its effect lights nothing here");
            return false;
        }
        int priority = target.signalCase().priority();
        Optional<String> cover = cover(
                List.of(target.signalCase()),
                cases.stream()
                        .filter(other -> other.signalCase().priority() > priority)
                        .toList());
        cover.ifPresent(why -> warn(target.label() + " can never be seen, as " + why + " whenever it does"));
        return cover.isEmpty();
    }

    private boolean canRest(List<CaseLooks> cases) {
        Optional<String> cover = cover(List.of(), cases);
        if (light.resting().nature() == Nature.UNLIT) {
            warn(RESTING + " can never be seen, as it lights nothing here");
        } else if (light.resting().nature() == Nature.LIT) {
            cover.ifPresent(why -> warn(RESTING + " can never be seen, as " + why + " at all times"));
        }
        return cover.isEmpty();
    }

    /** Says which of the higher cases cover the target whenever it holds, if they do. */
    private Optional<String> cover(List<SignalCase> target, List<CaseLooks> higher) {
        List<SignalCase> covering = higher.stream()
                .filter(CaseLooks::covers)
                .map(CaseLooks::signalCase)
                .toList();
        if (covering.isEmpty() || logic.canHold(target, covering)) {
            return Optional.empty();
        }
        List<String> needed = new ArrayList<>(
                covering.stream().map(SignalCase::signal).distinct().toList());
        for (String signal : List.copyOf(needed)) {
            List<SignalCase> others = covering.stream()
                    .filter(each ->
                            needed.contains(each.signal()) && !each.signal().equals(signal))
                    .toList();
            if (!logic.canHold(target, others)) {
                needed.remove(signal);
            }
        }
        return Optional.of("the higher signal " + String.join(" or ", needed) + " shows");
    }

    private void warnOfLikeLooks(List<CaseLooks> seen, boolean rests) {
        // Darkness is how a signal hides others, and how nearly every light stops.
        boolean darkHasUse = seen.stream().anyMatch(each -> !each.is(Nature.DARK));
        Optional<Look> resting =
                Optional.of(light.resting()).filter(look -> rests && (look.nature() == Nature.LIT || !darkHasUse));
        Optional<Look> stop = light.stop().filter(look -> look.nature() == Nature.LIT);
        for (int index = 0; index < seen.size(); index++) {
            CaseLooks one = seen.get(index);
            for (CaseLooks other : seen.subList(index + 1, seen.size())) {
                if (!one.signalCase().subject().equals(other.signalCase().subject())) {
                    compare(one, other.label(), other.looks());
                }
            }
            resting.ifPresent(look -> compare(one, RESTING, List.of(look)));
            stop.ifPresent(look -> compare(one, "its on.stop", List.of(look)));
        }
    }

    private void compare(CaseLooks one, String otherLabel, List<Look> others) {
        List<Look> looks = one.looks();
        if (!looks.isEmpty()
                && looks.size() == others.size()
                && IntStream.range(0, looks.size())
                        .allMatch(index -> looks.get(index).resembles(others.get(index)))) {
            int last = looks.size() - 1;
            warn(one.label() + " and " + otherLabel + " look alike: "
                    + Stream.of(looks.get(last), others.get(last))
                            .map(look -> Words.excerpt(look.words()))
                            .distinct()
                            .collect(Collectors.joining(" / ")));
        }
    }

    /** A light without a meaning may well be there for an application's requests. */
    private void warnIfNeverLit(List<CaseLooks> seen) {
        boolean ownLit = light.start().isPresent()
                || light.opening().isPresent()
                || Stream.concat(Stream.of(light.resting()), light.stop().stream())
                        .anyMatch(look -> look.nature() == Nature.LIT);
        boolean signalsDark = seen.stream().allMatch(each -> each.is(Nature.DARK) || each.is(Nature.DIMMING));
        if (!light.meaning().isEmpty() && !ownLit && signalsDark) {
            warn('"' + Words.excerpt(light.meaning())
                    + "\" can never be seen, as nothing in the configuration lights it");
        }
    }

    private List<String> notes(List<CaseLooks> seen) {
        List<String> notes = new ArrayList<>();
        Map<Integer, List<SignalCase>> byPriority = seen.stream()
                .filter(CaseLooks::covers)
                .map(CaseLooks::signalCase)
                .collect(Collectors.groupingBy(SignalCase::priority, LinkedHashMap::new, Collectors.toList()));
        for (List<SignalCase> equals : byPriority.values()) {
            List<String> meanings = equals.stream()
                    .filter(one -> equals.stream().anyMatch(other -> canTie(one, other)))
                    .map(each -> '"' + each.meaning() + '"')
                    .distinct()
                    .toList();
            if (meanings.size() > 1) {
                notes.add("If more than one of " + String.join(", ", meanings) + " applies, "
                        + (light.takesTurns() ? "they take turns." : "the most recent shows."));
            }
        }
        if (seen.stream().anyMatch(each -> each.is(Nature.DIMMING))) {
            notes.add("In operation, dimming applies to the rows below it. They keep their meanings.");
        }
        return notes;
    }

    private boolean canTie(SignalCase one, SignalCase other) {
        return !one.signal().equals(other.signal()) && logic.canHold(List.of(one, other), List.of());
    }

    private LegendRow stopRow(List<CaseLooks> seen) {
        boolean alsoUnknown = light.stop().isPresent()
                && seen.stream().anyMatch(each -> each.signalCase().stopsIfUnknown());
        return ownRow(
                light.stop().map(Look::words).orElse("stays as it was"),
                alsoUnknown ? "Not in operation, or the state is not known" : "Not in operation");
    }

    private static LegendRow ownRow(String words, String meaning) {
        return new LegendRow(capitalized(words), meaning, "", Optional.empty());
    }

    private void warn(String warning) {
        warnings.accept("light " + light.name() + ": " + warning);
    }
}
