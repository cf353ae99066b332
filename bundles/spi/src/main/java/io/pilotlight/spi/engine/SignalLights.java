package io.pilotlight.spi.engine;

import io.pilotlight.api.Lights;
import io.pilotlight.api.Request;
import io.pilotlight.api.RequestOptions;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The engine's {@link Lights} service, which is also registered under this name. An alarm must not go out because the
 * signals bundle does, so the engine keeps the requests of signals until that bundle says that they are over.
 */
@ProviderType
public interface SignalLights extends Lights {
    /** In place of a light's name: all lights, those that come later too. It takes only the effect {@code dim}. */
    String ALL_LIGHTS = "*";

    /**
     * As {@link #show(String, String, RequestOptions)}, but only its handle or {@link #signalsReady} can end the
     * request. It takes over the phase of an earlier one with the same label, effect and priority.
     */
    Request showSignal(String light, String effect, RequestOptions options);

    /** As {@link #showSignal}, but a code starts now and not in the shared phase; see {@link #codeLength}. */
    Request showSignalFromStart(String light, String effect, RequestOptions options);

    /** The length of one round of an effect that repeats in steps, such as a blink code; empty for any other. */
    Optional<Duration> codeLength(String light, String effect);

    /**
     * Says that every signal has made its requests. Those from before {@link #signalsStopping}, or from the engine's
     * last run, end unless they were made again. An engine that starts waits up to 2 s for this before its first frame.
     * Call it again whenever the lights change.
     *
     * @param lights all that signals name
     */
    void signalsReady(Set<String> lights);

    /**
     * Says that nobody watches the signals' conditions any more. Their requests stay, and their handles no longer end
     * them. Unless {@link #signalsReady} follows within 30 s, the lights that signals name take their {@code on.stop}.
     */
    void signalsStopping();

    /** Why a light cannot show an effect; empty if it can, or if the light or its shape is not known. */
    Optional<String> refusal(String light, String effect);

    /** The effect of a light's {@code on.stop}; {@code off} for {@code hold}, or if the light is not known. */
    String stopEffect(String light);
}
