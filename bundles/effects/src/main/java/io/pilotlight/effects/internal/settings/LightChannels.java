package io.pilotlight.effects.internal.settings;

import io.pilotlight.effects.internal.render.ChannelMap;
import io.pilotlight.effects.internal.render.Dies;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.settings.SettingsException;
import io.pilotlight.spi.settings.Values;
import io.pilotlight.spi.settings.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A light's channels as they were configured.
 *
 * @param chip its chip; of several, the one that the key {@code chip} names, else the first
 * @param pins empty for a matrix that takes the whole chip
 * @param columns 0 if left out
 */
public record LightChannels(
        String chip, boolean matrix, Dies dies, List<Pin> pins, int columns, Orientation orientation) {
    private static final String CHIP = "chip";
    private static final String CHANNELS = "channels";
    private static final String COLOURS = "colours";
    private static final String COLUMNS = "columns";

    private enum Type {
        MONO,
        RGB,
        MATRIX
    }

    static LightChannels read(Settings settings) {
        Type type = settings.get("type", Values.choice(Type.class));
        boolean namesChips = settings.find(CHANNELS, text -> text.contains("/")).orElse(false);
        Optional<String> given =
                namesChips ? settings.find(CHIP, Words::name) : Optional.of(settings.get(CHIP, Words::name));
        Function<String, List<Pin>> parser = text -> ChannelNames.parse(text, given);
        List<Pin> pins = type == Type.MATRIX
                ? settings.find(CHANNELS, parser).orElse(List.of())
                : settings.get(CHANNELS, parser);
        LightChannels channels = new LightChannels(
                given.filter(name -> pins.isEmpty()
                                || pins.stream().anyMatch(pin -> pin.chip().equals(name)))
                        .orElseGet(() -> pins.get(0).chip()),
                type == Type.MATRIX,
                readDies(settings, type),
                pins,
                settings.find(COLUMNS, Values.integer(1, ChannelNames.MOST)).orElse(0),
                new Orientation(
                        settings.get("rotate", Orientation::parseQuarterTurns),
                        settings.get("mirror", Orientation::parseMirror)));
        channels.check(settings);
        return channels;
    }

    private static Dies readDies(Settings settings, Type type) {
        Optional<Dies> british = settings.find(COLOURS, Dies::parse);
        Optional<Dies> american = settings.find("colors", Dies::parse);
        if (british.isPresent() && american.isPresent() && !british.equals(american)) {
            throw settings.refuse("colors", "give colours or colors, not both");
        }
        Dies dies = british.or(() -> american).orElse(type == Type.RGB ? Dies.RGB : Dies.MONO);
        if (type == Type.RGB && dies.count() < 3) {
            throw settings.refuse(
                    "type", "an rgb light has three dies, and colours names " + dies.count() + "; leave type out");
        }
        return dies;
    }

    private void check(Settings settings) {
        if (!matrix && columns != 0) {
            throw settings.refuse(COLUMNS, "only a matrix has columns");
        }
        if (!matrix && !orientation.equals(Orientation.UPRIGHT)) {
            throw settings.refuse(
                    orientation.quarterTurns() == 0 ? "mirror" : "rotate",
                    "that is for a matrix; to reverse a bar, list its channels the other way round");
        }
        if (pins.size() % dies.count() != 0) {
            throw settings.refuse(
                    CHANNELS,
                    dies.equals(Dies.RGB)
                            ? "an rgb light needs three channels for each LED: red, green, blue"
                            : "colours names " + dies.count() + " dies, so each LED needs " + dies.count()
                                    + " channels, and there are " + pins.size());
        }
        if (matrix && columns == 0 && (dies.count() > 1 || chips().size() > 1)) {
            throw new SettingsException(COLUMNS, "columns is missing: a matrix of several chips or colours needs it");
        }
    }

    /** {@code mono}, {@code rgb}, {@code multi} or {@code matrix}. */
    public String type() {
        if (matrix) {
            return "matrix";
        }
        return dies.count() == 1 ? "mono" : dies.equals(Dies.RGB) ? "rgb" : "multi";
    }

    /** All its chips, the light's own first. */
    public List<String> chips() {
        return Stream.concat(Stream.of(chip), pins.stream().map(Pin::chip))
                .distinct()
                .toList();
    }

    /** The LEDs, unless they depend on the chip. */
    public Optional<Leds> leds() {
        return matrix ? Optional.empty() : Optional.of(new Leds(pins.size() / dies.count(), 1, dies));
    }

    /** The pins as the key {@code channels} would list them. */
    public List<String> names(List<Pin> some) {
        return some.stream().map(pin -> pin.relativeTo(chip)).toList();
    }

    /** The exception for channels that cannot be had. */
    public SettingsException refuse(String problem) {
        return SettingsException.refusing(CHANNELS, pins.isEmpty() ? "(all)" : String.join(", ", names(pins)), problem);
    }

    /** Puts the pins in the order of the pixels. The layout is that of any of its chips, and counts only if it has one. */
    LightPins arrange(Layout layout) {
        if (!matrix) {
            return new LightPins(leds().orElseThrow(), pins);
        }
        List<Pin> all = pins.isEmpty()
                ? layout.channels().stream().map(name -> new Pin(chip, name)).toList()
                : pins;
        int width = columns != 0 ? columns : firstRow(all, layout);
        int count = dies.count();
        if (all.size() % (width * count) != 0) {
            throw refuse(all.size() + " channels do not fill rows of " + width * count + "; see the key columns");
        }
        List<List<Pin>> grid = IntStream.range(0, all.size() / count)
                .mapToObj(led -> all.subList(led * count, (led + 1) * count))
                .toList();
        return new LightPins(
                orientation.turn(width, grid.size() / width, dies),
                orientation.arrange(grid, width).stream().flatMap(List::stream).toList());
    }

    /** Finds the pins that are on one chip. */
    ChannelMap mapChannels(LightPins arranged, String onChip, Layout layout) {
        return new ChannelMap(
                arranged.leds(),
                arranged.pins().stream()
                        .map(pin -> pin.chip().equals(onChip) ? channel(pin, layout) : ChannelMap.NONE)
                        .toList());
    }

    private int channel(Pin pin, Layout layout) {
        int channel = layout.channels().indexOf(pin.name());
        if (channel < 0) {
            throw refuse("chip " + pin.chip() + " has no channel " + Words.excerpt(pin.name()) + "; it has "
                    + layout.channels().get(0) + " to " + layout.channels().get(layout.size() - 1));
        }
        String reason = layout.reserved().get(channel);
        if (reason != null) {
            throw refuse(pin + " is taken: " + reason);
        }
        return channel;
    }

    /** On a matrix chip, the first row ends where the channels leave the chip's row. */
    private int firstRow(List<Pin> all, Layout layout) {
        List<Integer> channels = all.stream().map(pin -> channel(pin, layout)).toList();
        if (layout.columns() == 0) {
            throw new SettingsException(COLUMNS, "columns is missing: this chip has no rows of its own");
        }
        return (int) channels.stream()
                .takeWhile(channel -> channel / layout.columns() == channels.get(0) / layout.columns())
                .count();
    }
}
