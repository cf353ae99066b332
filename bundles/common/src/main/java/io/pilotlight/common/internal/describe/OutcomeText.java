package io.pilotlight.common.internal.describe;

import io.pilotlight.api.LightInfo;
import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.SignalInfo;
import java.util.stream.Collectors;

/** Says in words whether a signal shows, and why not. */
public final class OutcomeText {

    private OutcomeText() {}

    /** Whether a signal is configured for a light, by its name or by {@code *}. */
    public static boolean covers(SignalInfo signal, LightInfo light) {
        return signal.lights().contains(light.name()) || signal.lights().contains("*");
    }

    /** Whether a request dims those below it, and so never wins. */
    public static boolean dims(RequestInfo request) {
        return request.problem().isEmpty() && request.effect().startsWith("dim ");
    }

    /** What comes of a signal on one of its lights. */
    public static String on(LightInfo light, SignalInfo signal) {
        return light.requests().stream()
                .filter(request -> (request.label() + " ").startsWith("signal " + signal.name() + " "))
                .findFirst()
                .map(request -> ofRequest(request, light, signal))
                .orElseGet(() -> withoutRequest(signal));
    }

    private static String ofRequest(RequestInfo request, LightInfo light, SignalInfo signal) {
        if (request.problem().isPresent()) {
            return "passed over: " + request.problem().get();
        }
        if (dims(request)) {
            return "dims what is below priority " + request.priority();
        }
        if (request.winning() && !signal.showing() && !signal.status().isOnline()) {
            // A signal that cannot tell takes its lights, so that they do not fall back to looking good.
            return "holds the light at '" + request.effect() + "', since the signal is " + signal.status();
        }
        if (request.winning()) {
            return light.status().isOnline() ? ofWinner(request, light) : "wins, but the light is " + light.status();
        }
        return light.requests().stream()
                .filter(RequestInfo::winning)
                .findFirst()
                .map(winner -> "beneath " + askedBy(winner) + ", at priority " + winner.priority())
                .orElse("waits for the light");
    }

    /** A night mode may keep the light dark, so "shows" alone would mislead. */
    private static String ofWinner(RequestInfo winner, LightInfo light) {
        String dims = light.requests().stream()
                .filter(other -> dims(other) && other.priority() > winner.priority())
                .map(dim -> "'" + dim.effect() + "' of " + askedBy(dim))
                .collect(Collectors.joining(" and "));
        return dims.isEmpty() ? "shows" : "wins, under " + dims;
    }

    private static String askedBy(RequestInfo request) {
        return request.label().isEmpty() ? request.owner() : request.label();
    }

    private static String withoutRequest(SignalInfo signal) {
        if (signal.heldBack().isPresent()) {
            return "held back: " + signal.heldBack().get();
        }
        if (!signal.status().isOnline()) {
            return "the signal is " + signal.status();
        }
        if (signal.raised() || signal.showing()) {
            return "has no request on this light";
        }
        return signal.value().isPresent() && signal.row().isEmpty() ? "no row fits its value" : "clear";
    }
}
