package io.pilotlight.json.internal;

import io.pilotlight.api.RequestOptions;
import io.pilotlight.spi.settings.Values;
import java.util.List;
import java.util.function.Function;

/**
 * A request as clients send it: {@code {"effect": "blink red", "priority": 50, "ttl": "10s"}}.
 *
 * @param effect text that only the engine can judge
 */
public record RequestBody(String effect, RequestOptions options) {

    /**
     * Reads a body, in which only the effect is required.
     *
     * @throws IllegalArgumentException naming what is wrong with it
     */
    public static RequestBody parse(String json) {
        Members members = Members.parse(json, List.of("effect", "priority", "ttl"));
        String effect = members.string("effect", Function.identity()).orElseThrow(() -> Members.missing("effect"));
        return new RequestBody(effect, options(members));
    }

    /** Reads {@code priority} and {@code ttl}. */
    public static RequestOptions options(Members members) {
        RequestOptions lasting = members.text("priority", Values.integer(Integer.MIN_VALUE, Integer.MAX_VALUE))
                .map(RequestOptions.DEFAULT::withPriority)
                .orElse(RequestOptions.DEFAULT);
        return members.string("ttl", text -> lasting.withTtl(Values.duration(text)))
                .orElse(lasting);
    }
}
