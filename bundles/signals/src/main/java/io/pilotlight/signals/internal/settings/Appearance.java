package io.pilotlight.signals.internal.settings;

import io.pilotlight.signals.internal.grammar.EffectTemplate;
import io.pilotlight.signals.internal.grammar.Hysteresis;
import io.pilotlight.signals.internal.grammar.StateRow;
import io.pilotlight.signals.internal.grammar.StateRows;
import io.pilotlight.signals.internal.grammar.ValueScale;
import io.pilotlight.signals.internal.grammar.ValueTest;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsException;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a signal looks for each value. An {@code effect} or a {@code dim} is one row that fits everything.
 *
 * @param key the key that gave the rows; empty for a signal that has no look
 * @param text that key's value
 * @param latching the conditions of the rows that set the latch; {@code else} too may be among them
 */
public record Appearance(
        String key,
        String text,
        StateRows rows,
        Optional<ValueScale> scale,
        Hysteresis hysteresis,
        Set<ValueTest> latching) {

    private static final String STATES = "states";
    private static final String EFFECT = "effect";
    private static final String DIM = "dim";

    /** The keys that decide what a signal asks of its lights. */
    static final List<String> KEYS = List.of(EFFECT, STATES, DIM);

    static Appearance read(Settings settings) {
        List<String> given = KEYS.stream()
                .filter(key -> settings.find(key, Function.identity()).isPresent())
                .toList();
        if (given.size() > 1) {
            throw settings.refuse(given.get(1), "it takes the place of " + given.get(0) + ", so give only one of them");
        }
        String key = given.isEmpty() ? "" : given.get(0);
        String text = key.isEmpty() ? "" : settings.get(key, Function.identity());
        StateRows rows =
                switch (key) {
                    case STATES -> settings.get(STATES, StateRows::parse);
                    case DIM -> oneRow(settings.get(DIM, Appearance::dimEffect));
                    default -> oneRow(text);
                };
        Optional<ValueScale> scale = settings.find("scale", ValueScale::parse);
        if (scale.isEmpty() && rows.rows().stream().anyMatch(row -> row.effect().usesPercent())) {
            throw settings.refuse(key, "{percent} needs the key scale, such as scale = 0..100");
        }
        return new Appearance(
                key,
                text,
                rows,
                scale,
                settings.find("hysteresis", Hysteresis::parse).orElse(Hysteresis.NONE),
                settings.get("latch", latch -> latching(latch, rows, key.equals(STATES))));
    }

    public boolean hasStates() {
        return key.equals(STATES);
    }

    /** Whether the signal is clear while it has no value, even if it is raised. */
    public boolean needsValue() {
        return hasStates() || rows.rows().get(0).effect().usesValue();
    }

    /** Whether it never shows anything of its own. */
    public boolean onlyDims() {
        return rows.rows().stream().allMatch(row -> row.effect().isDim() || isClear(row));
    }

    /** Whether this row leaves the signal clear. */
    public boolean isClear(StateRow row) {
        return hasStates() && row.effect().isNone();
    }

    /** A row's condition as it is reported; empty for a signal without {@code states}. */
    public String nameOf(StateRow row) {
        return hasStates() ? row.condition().toString() : "";
    }

    public Optional<StateRow> rowNamed(String name) {
        return rows.rows().stream()
                .filter(row -> !hasStates() || nameOf(row).equalsIgnoreCase(name))
                .findFirst();
    }

    /**
     * Refuses the first row whose effect is not taken.
     *
     * @param refusal says why an effect is not, or throws that
     */
    public void checkEffects(Function<String, Optional<String>> refusal) {
        for (int index = 0; index < rows.rows().size() && !key.isEmpty(); index++) {
            StateRow row = rows.rows().get(index);
            Optional<String> why;
            try {
                why = isClear(row) ? Optional.empty() : refusal.apply(row.sampleEffect(scale));
            } catch (IllegalArgumentException e) {
                why = Optional.of(String.valueOf(e.getMessage()));
            }
            if (why.isPresent()) {
                String place =
                        hasStates() ? "row " + rows.numberOf(index) + " (" + Words.excerpt(row.toString()) + "): " : "";
                throw SettingsException.refusing(key, text, place + why.get());
            }
        }
    }

    /** As {@link #checkEffects}, for what one light says. */
    public void checkLight(String light, Function<String, Optional<String>> refusal) {
        checkEffects(effect -> refusal.apply(effect).map(why -> "light " + light + " cannot show it: " + why));
    }

    private static StateRows oneRow(String effect) {
        return new StateRows(List.of(new StateRow(ValueTest.ELSE, new EffectTemplate(effect), false)));
    }

    private static String dimEffect(String level) {
        if (new EffectTemplate(level).usesValue()) {
            return "dim " + level;
        }
        BigDecimal percent = BigDecimal.valueOf(Values.fraction(level)).movePointRight(2);
        return "dim " + percent.stripTrailingZeros().toPlainString() + "%";
    }

    private static Set<ValueTest> latching(String text, StateRows rows, boolean hasStates) {
        Set<ValueTest> all = rows.rows().stream().map(StateRow::condition).collect(Collectors.toUnmodifiableSet());
        try {
            return Values.flag(text) ? all : Set.of();
        } catch (IllegalArgumentException noFlag) {
            if (!hasStates) {
                throw noFlag;
            }
        }
        Set<ValueTest> named =
                Stream.of(text.split("\\|", -1)).map(ValueTest::parse).collect(Collectors.toUnmodifiableSet());
        if (!all.containsAll(named)) {
            throw new IllegalArgumentException("expected true, false, or conditions of rows of states with | between");
        }
        return named;
    }
}
