package io.pilotlight.itests.model;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** What the model expects of one light. */
final class ExpectedLight {

    /** A request; of equal priorities, the higher step wins. */
    record Request(ExpectedEffect effect, int priority, long step, long expiry) {}

    final String name;
    final Map<String, Request> requests = new HashMap<>();
    LedGroup leds;
    ExpectedEffect defaultEffect = ExpectedEffect.OFF;
    int brightness = 100;
    String offload = "auto";

    ExpectedLight(String name, LedGroup leds) {
        this.name = name;
        this.leds = leds;
    }

    Map<String, String> keys() {
        return new HashMap<>(Map.of(
                "colours",
                leds.ledType().colours,
                "channels",
                leds.pins().stream().map(Object::toString).collect(Collectors.joining(", ")),
                "effect",
                defaultEffect.text(),
                "brightness",
                brightness + "%",
                "offload",
                offload));
    }

    /** A chase that was asked for on a bar is passed over while the light is one LED. */
    ExpectedEffect effect(long now) {
        return requests.values().stream()
                .filter(request -> request.expiry() > now)
                .filter(request -> request.effect().motion() != ExpectedEffect.Motion.CHASE || leds.isBar())
                .max(Comparator.comparingInt(Request::priority).thenComparingLong(Request::step))
                .map(Request::effect)
                .orElse(defaultEffect);
    }

    /** Whether its chip may take a lower current for it, and its effect may get more levels. */
    boolean isDim() {
        return brightness < 22;
    }
}
