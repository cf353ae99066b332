package io.pilotlight.effects.internal.engine;

import io.pilotlight.api.Explanation;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Picture;
import io.pilotlight.api.Status;
import io.pilotlight.effects.internal.light.EffectSelector;
import io.pilotlight.effects.internal.light.Light;
import io.pilotlight.effects.internal.light.Placement;
import io.pilotlight.effects.internal.output.ChipOutput;
import io.pilotlight.effects.internal.output.ChipView;
import io.pilotlight.effects.internal.render.Leds;
import io.pilotlight.effects.internal.render.LightLayer;
import io.pilotlight.effects.internal.request.PreparedRequest;
import io.pilotlight.effects.internal.request.RequestStack;
import io.pilotlight.effects.internal.settings.LightChannels;
import io.pilotlight.effects.internal.settings.LightSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A light as it was after its last change, and what it reports. Immutable, so any thread may ask.
 *
 * @param starting the text of {@code on.start}, until that is over
 * @param turn the id of the request whose turn it is
 * @param outputs those of its chips that are there
 */
record LightCopy(
        String name,
        String pid,
        Optional<String> problem,
        Optional<String> fallback,
        Optional<String> starting,
        Optional<String> turn,
        Optional<LightSettings> settings,
        Optional<Leds> leds,
        Optional<Placement> placement,
        List<ChipOutput> outputs) {
    private static final Explanation NOT_SHOWN = new Explanation(false, "the light is on no chip", Optional.empty());
    private static final String ON_OR_OFF = "only on or off";
    private static final String LOST_LEVELS =
            "it has channels that are " + ON_OR_OFF + ", so those are never dimmed, and mixed colours may look alike";
    private static final Status UNWATCHED =
            Status.waiting("the signals that name it are not running, so it shows its on.stop");

    static LightCopy of(Light light, List<ChipOutput> outputs) {
        EffectSelector selector = light.selector();
        return new LightCopy(
                light.name(),
                light.pid(),
                light.problem(),
                selector.fallback(),
                selector.starting(),
                selector.turn(),
                light.settings(),
                light.leds(),
                light.placement(),
                outputs);
    }

    LightInfo describe(RequestStack stack, Predicate<String> isChipPresent, long now) {
        Optional<LightChannels> channels = settings.map(LightSettings::channels);
        Optional<String> above = fallback.or(() -> starting);
        Optional<PreparedRequest> winner = above.isPresent() ? Optional.empty() : stack.winner(turn);
        return new LightInfo(
                name,
                pid,
                problem.map(Status::invalid).orElseGet(() -> status(channels.orElseThrow(), isChipPresent)),
                channels.map(LightChannels::chip).orElse(""),
                channels.map(LightChannels::type).orElse(""),
                channels.map(known -> known.names(
                                outputs.isEmpty()
                                        ? known.pins()
                                        : placement.orElseThrow().pins().pins()))
                        .orElse(List.of()),
                above.or(() -> winner.map(request -> request.data().effect()))
                        .or(() -> settings.map(LightSettings::effect))
                        .orElse(""),
                stack.describe(winner, now),
                explain(),
                channels.stream()
                        .flatMap(known -> known.dies().colours().stream())
                        .map(colour -> colour.red() << 16 | colour.green() << 8 | colour.blue())
                        .toList(),
                settings.map(LightSettings::meaning).orElse(""));
    }

    Optional<Picture> picture(long now) {
        return placement.filter(placed -> !outputs.isEmpty()).map(placed -> {
            int[] levels = new int[placed.leds().channels()];
            for (ChipOutput output : outputs) {
                ChipView view = output.view();
                Optional.ofNullable(view.layers().get(pid))
                        .ifPresent(layer -> layer.channelMap().pick(view.levels(now), levels));
            }
            return placed.leds().picture(levels);
        });
    }

    /** What keeps a light that is on a chip from showing anything. Any brightness above zero lights its LEDs. */
    Optional<String> cover(double globalBrightness) {
        if (outputs.isEmpty()) {
            return Optional.empty();
        }
        if (outputs.stream().anyMatch(output -> output.view().lampTest().isPresent())) {
            return Optional.of("a lamp test or identify");
        }
        if (globalBrightness == 0) {
            return Optional.of("the global brightness of 0%");
        }
        return settings.filter(known -> known.scale().brightness() == 0)
                .map(known -> "its brightness of 0%")
                .or(() -> layer().filter(LightLayer::isHiddenByBalance).map(layer -> "its balance"));
    }

    /** That of its worst chip. */
    private Status status(LightChannels channels, Predicate<String> isChipPresent) {
        List<Status> trouble = channels.chips().stream()
                .map(chip -> statusOn(chip, isChipPresent))
                .filter(status -> !status.isOnline())
                .toList();
        return trouble.stream()
                .filter(status -> status.state() == Status.State.OFFLINE)
                .findFirst()
                .or(() -> trouble.stream().findFirst())
                .orElse(fallback.isPresent() ? UNWATCHED : Status.ONLINE);
    }

    private Status statusOn(String chip, Predicate<String> isChipPresent) {
        return outputs.stream()
                .filter(output -> output.name().equals(chip))
                .findFirst()
                .flatMap(output ->
                        placement.map(placed -> placed.parts().get(chip)).map(output.view()::status))
                .orElseGet(() -> Status.waiting(
                        isChipPresent.test(chip)
                                ? "the engine is starting"
                                : "chip " + chip
                                        + " is missing: it is not configured, is invalid, or its driver is stopped"));
    }

    private Explanation explain() {
        // A chip that loses levels has the most to tell.
        Optional<ChipOutput> coarse = outputs.stream().filter(this::losesLevels).findFirst();
        Explanation played = Stream.concat(coarse.stream(), outputs.stream())
                .flatMap(output -> output.view().explain(pid).stream())
                .findFirst()
                .orElse(NOT_SHOWN);
        List<String> reasons = new ArrayList<>(List.of(played.reason()));
        if (coarse.isPresent() && !played.reason().contains(ON_OR_OFF)) {
            reasons.add(LOST_LEVELS);
        }
        layer().flatMap(layer -> layer.timed().animation().advice()).ifPresent(reasons::add);
        return new Explanation(played.hardware(), String.join("; ", reasons), played.period());
    }

    private boolean losesLevels(ChipOutput output) {
        ChipView view = output.view();
        LightLayer layer = view.layers().get(pid);
        return layer != null && layer.losesLevels(view.scene().layout());
    }

    private Optional<LightLayer> layer() {
        return outputs.stream().findFirst().map(output -> output.view().layers().get(pid));
    }
}
