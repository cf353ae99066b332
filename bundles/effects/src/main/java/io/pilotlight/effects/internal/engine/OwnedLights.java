package io.pilotlight.effects.internal.engine;

import io.pilotlight.api.EffectInfo;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Lights;
import io.pilotlight.api.Picture;
import io.pilotlight.api.Request;
import io.pilotlight.api.RequestOptions;
import io.pilotlight.effects.internal.render.GuardedAnimation;
import io.pilotlight.effects.internal.request.Owner;
import io.pilotlight.effects.internal.request.PreparedEffect;
import io.pilotlight.effects.internal.request.RequestData.Lifetime;
import io.pilotlight.effects.internal.settings.ChannelNames;
import io.pilotlight.effects.internal.settings.LightSettings;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.engine.SignalLights;
import io.pilotlight.spi.settings.Words;
import java.time.Duration;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The {@link Lights} service of one bundle. It checks the arguments, and passes the calls on to the engine. */
record OwnedLights(Engine engine, Owner owner, boolean forOperators) implements SignalLights {
    /** Marks the ids of handles, which no caller may choose. */
    private static final String HANDLE_MARK = "@";

    private static final Pattern ID = Pattern.compile("(?!" + HANDLE_MARK + ")[^\\p{C}\\p{Zl}\\p{Zp}]{1,128}");

    /** While a test runs, the LEDs say nothing about the gateway. */
    private static final Duration LONGEST_LAMP_TEST = Duration.ofHours(1);

    private record Handle(Engine engine, String light, String id) implements Request {
        @Override
        public boolean isActive() {
            return engine.hasRequest(light, id);
        }

        @Override
        public void close() {
            engine.closeHandle(light, id);
        }
    }

    @Override
    public Request show(String light, String effect, RequestOptions options) {
        return open(lightName(light), Lifetime.HANDLE, effect, false, options);
    }

    @Override
    public Request showSignal(String light, String effect, RequestOptions options) {
        return open(light.equals(ALL_LIGHTS) ? light : lightName(light), Lifetime.SIGNAL, effect, false, options);
    }

    @Override
    public Request showSignalFromStart(String light, String effect, RequestOptions options) {
        return open(light.equals(ALL_LIGHTS) ? light : lightName(light), Lifetime.SIGNAL, effect, true, options);
    }

    @Override
    public Optional<Duration> codeLength(String light, String effect) {
        return engine.prepare(Words.fold(light), effect).animation().flatMap(GuardedAnimation::codeLength);
    }

    @Override
    public void signalsReady(Set<String> lights) {
        engine.signalsReady(lights.stream().map(Words::fold).collect(Collectors.toSet()));
    }

    @Override
    public void signalsStopping() {
        engine.signalsStopping();
    }

    @Override
    public Optional<String> refusal(String light, String effect) {
        return engine.prepare(Words.fold(light), effect).refusal();
    }

    @Override
    public boolean canShow(String light, String effect) {
        PreparedEffect prepared = engine.prepare(Words.fold(light), effect);
        return prepared.laidOut().isPresent() || prepared.dim().isPresent();
    }

    @Override
    public String stopEffect(String light) {
        return engine.settings(Words.fold(light)).flatMap(LightSettings::onStop).orElse(LightSettings.OFF);
    }

    @Override
    public boolean put(String light, String id, String effect, RequestOptions options) {
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException("request id '" + Words.excerpt(id)
                    + "': an id is 1 to 128 printable characters, and does not start with " + HANDLE_MARK);
        }
        return engine.add(
                owner, lightName(light), id, forOperators ? Lifetime.OPERATOR : Lifetime.ID, effect, false, options);
    }

    @Override
    public boolean withdraw(String light, String id) {
        return engine.withdraw(Words.fold(light), id);
    }

    @Override
    public List<LightInfo> list() {
        return engine.list();
    }

    @Override
    public Optional<LightInfo> find(String light) {
        return engine.find(Words.fold(light));
    }

    @Override
    public Optional<Picture> picture(String light) {
        return engine.picture(Words.fold(light));
    }

    @Override
    public String canonical(String effect) {
        return engine.parser().parse(effect).text();
    }

    @Override
    public List<EffectInfo> effects() {
        return engine.parser().effects();
    }

    @Override
    public double brightness() {
        return engine.brightness();
    }

    @Override
    public void setBrightness(double factor) {
        if (!(factor >= 0 && factor <= 1)) {
            throw new IllegalArgumentException("brightness runs from 0 to 1, not to " + factor);
        }
        engine.setBrightness(factor, forOperators);
    }

    @Override
    public void lampTest(Duration time) {
        requireShort(time);
        engine.lampTest(time);
    }

    @Override
    public void identify(String chip, String channel, Duration time) {
        requireShort(time);
        String chipName = Words.fold(chip);
        Layout layout = engine.layout(chipName)
                .orElseThrow(() -> new NoSuchElementException("there is no chip " + Words.excerpt(chip)));
        String channelName = ChannelNames.single(channel);
        int index = layout.channels().indexOf(channelName);
        if (index < 0 || layout.reserved().containsKey(index)) {
            throw new NoSuchElementException("chip " + chipName + " has no LED channel " + Words.excerpt(channel));
        }
        engine.identify(chipName, channelName, time);
    }

    private Request open(String name, Lifetime lifetime, String effect, boolean fromStart, RequestOptions options) {
        String id = HANDLE_MARK + engine.nextSequence();
        engine.add(owner, name, id, lifetime, effect, fromStart, options);
        return new Handle(engine, name, id);
    }

    private static void requireShort(Duration time) {
        if (time.isNegative() || time.compareTo(LONGEST_LAMP_TEST) > 0) {
            throw new IllegalArgumentException("a lamp test lasts from 0 to 1h");
        }
    }

    private static String lightName(String light) {
        try {
            return Words.name(light);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("light '" + Words.excerpt(light) + "': " + e.getMessage(), e);
        }
    }
}
