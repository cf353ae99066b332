package io.pilotlight.api;

import java.time.Duration;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The gateway's lights. A light shows its highest-priority request, the newest among equals, else its
 * configured effect.
 *
 * <pre>{@code
 * Request alarm = lights.show("status", "blink red");
 * alarm.close();
 * }</pre>
 *
 * <p>No method blocks on hardware or throws because of it. A request for a light that is offline, or not
 * configured yet, shows when the light does. A bundle's requests end when that bundle stops. Names of lights
 * match in any letter case.
 *
 * <p>A change that belongs to no one light modifies this service's properties. The {@code Double} property
 * {@code brightness} is the global factor, and the {@code Long} property {@code effects.revision} grows when an effect
 * is added or removed.
 */
@ProviderType
public interface Lights {

    /** Shows an effect at the default priority, until the returned request is closed. */
    default Request show(String light, String effect) {
        return show(light, effect, RequestOptions.DEFAULT);
    }

    /**
     * Shows an effect until the returned request is closed, its ttl passes, or the effect ends.
     *
     * @throws IllegalArgumentException if the text is no effect, or none that this light can show
     * @throws IllegalStateException if the light has no room for another request, or the engine has stopped
     */
    Request show(String light, String effect, RequestOptions options);

    /**
     * Creates or replaces the request with this id, for callers that keep no handle. Unlike a handle, an id
     * stays valid when the engine restarts. All callers share a light's ids.
     *
     * @return whether the request is new
     * @throws IllegalArgumentException if the id or the effect is not valid
     * @throws IllegalStateException if the light has no room for another request, or the engine has stopped
     */
    boolean put(String light, String id, String effect, RequestOptions options);

    /**
     * Withdraws the request with this id, and tells whether there was one.
     *
     * @throws IllegalStateException if it is a signal's, which must be cleared instead, or the engine has stopped
     */
    boolean withdraw(String light, String id);

    /** Every configured light, by name. */
    List<LightInfo> list();

    /** One configured light. */
    Optional<LightInfo> find(String light);

    /** What the light is told to show at this instant; empty while it has no chip. */
    Optional<Picture> picture(String light);

    /**
     * Checks effect text, and returns it in its canonical form.
     *
     * @throws io.pilotlight.api.effect.EffectException if it is no effect
     */
    String canonical(String effect);

    /** Whether a request for this effect would be accepted: the text is valid, and the light has what it needs. */
    default boolean canShow(String light, String effect) {
        try {
            canonical(effect);
            return true;
        } catch (IllegalArgumentException invalid) {
            return false;
        }
    }

    /** The effects that can be asked for now, by name. */
    List<EffectInfo> effects();

    /** The factor, from 0 to 1, that dims every light. */
    double brightness();

    /**
     * Dims every light, for the night say, until the process ends or the configured factor changes.
     *
     * @throws IllegalStateException if the engine has stopped
     */
    void setBrightness(double factor);

    /** Lights every channel of every chip for a time, within the current budgets. Zero ends the test. */
    void lampTest(Duration time);

    /**
     * Lights one channel of a chip alone for a time, to show what it is wired to. Zero ends that.
     *
     * @throws NoSuchElementException if there is no such chip or channel
     */
    void identify(String chip, String channel, Duration time);
}
