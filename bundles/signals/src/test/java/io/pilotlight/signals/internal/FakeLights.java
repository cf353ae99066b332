package io.pilotlight.signals.internal;

import io.pilotlight.api.EffectInfo;
import io.pilotlight.api.Explanation;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Picture;
import io.pilotlight.api.Request;
import io.pilotlight.api.RequestOptions;
import io.pilotlight.api.Status;
import io.pilotlight.api.effect.EffectException;
import io.pilotlight.spi.engine.SignalLights;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An engine that records what it is asked. Only a matrix can show text. */
public final class FakeLights implements SignalLights {

    public final Set<String> names = new HashSet<>(Set.of("status", "panel"));
    public final Set<String> effects =
            new HashSet<>(Set.of("on", "off", "solid", "level", "dim", "code", "blink", "blip", "text"));
    public final Set<String> matrices = new HashSet<>(Set.of("panel"));
    public final List<Set<String>> readyWith = new ArrayList<>();
    public final List<String> history = new ArrayList<>();
    public final List<FakeRequest> requests = new ArrayList<>();

    public final List<Duration> lampTests = new ArrayList<>();
    public final List<String> fromStart = new ArrayList<>();

    /** Each effect that has won on the light {@code status} between two calls, when a frame could be drawn. */
    public final List<String> frames = new ArrayList<>();

    public int calls;

    public final class FakeRequest implements Request {

        final String text;
        public final RequestOptions options;
        boolean unwatched;

        FakeRequest(String text, RequestOptions options) {
            this.text = text;
            this.options = options;
        }

        @Override
        public boolean isActive() {
            calls++;
            return requests.contains(this);
        }

        @Override
        public void close() {
            if (!unwatched && requests.remove(this)) {
                history.add("-" + text);
                noteFrame();
            }
        }
    }

    public List<String> shown() {
        return requests.stream().map(request -> request.text).toList();
    }

    /** The effect that wins on the light {@code status}, or {@code resting}. */
    public String winner() {
        return requests.stream()
                .filter(request -> request.text.startsWith("status "))
                .reduce((older, newer) -> older.options.priority() > newer.options.priority() ? older : newer)
                .map(request -> request.text.substring("status ".length()))
                .orElse("resting");
    }

    private void noteFrame() {
        if (frames.isEmpty() || !frames.get(frames.size() - 1).equals(winner())) {
            frames.add(winner());
        }
    }

    @Override
    public Request showSignalFromStart(String light, String effect, RequestOptions options) {
        fromStart.add(light + " " + effect);
        return showSignal(light, effect, options);
    }

    @Override
    public String stopEffect(String light) {
        return light.equals("panel") ? "solid amber" : "off";
    }

    /** Each code takes 4 s here. */
    @Override
    public Optional<Duration> codeLength(String light, String effect) {
        return Optional.of(Duration.ofSeconds(4)).filter(any -> effect.startsWith("code"));
    }

    @Override
    public Request show(String light, String effect, RequestOptions options) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void signalsReady(Set<String> lights) {
        requests.removeIf(request -> request.unwatched);
        readyWith.add(lights);
    }

    @Override
    public void signalsStopping() {
        requests.forEach(request -> request.unwatched = true);
    }

    @Override
    public Optional<String> refusal(String light, String effect) {
        calls++;
        if (effect.startsWith("code -")) {
            return Optional.of("a code has no sign");
        }
        return Optional.of("text needs a matrix")
                .filter(why -> effect.startsWith("text") && names.contains(light) && !matrices.contains(light));
    }

    @Override
    public Request showSignal(String light, String effect, RequestOptions options) {
        refusal(light, canonical(effect)).ifPresent(why -> {
            throw new IllegalArgumentException(why);
        });
        FakeRequest request = new FakeRequest(light + " " + effect, options);
        requests.add(request);
        history.add("+" + request.text);
        noteFrame();
        return request;
    }

    @Override
    public String canonical(String effect) {
        String word = effect.split(" ")[0];
        if (!effects.contains(word)) {
            throw new EffectException("no effect is called " + word, 0, word.length());
        }
        return effect;
    }

    @Override
    public Optional<LightInfo> find(String light) {
        calls++;
        Explanation none = new Explanation(false, "", Optional.empty());
        return Optional.of(new LightInfo(light, "", Status.ONLINE, "", "mono", List.of("OUT1"), "off", List.of(), none))
                .filter(info -> names.contains(light));
    }

    @Override
    public List<LightInfo> list() {
        return names.stream().sorted().flatMap(name -> find(name).stream()).toList();
    }

    @Override
    public boolean put(String light, String id, String effect, RequestOptions options) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean withdraw(String light, String id) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Optional<Picture> picture(String light) {
        throw new UnsupportedOperationException();
    }

    @Override
    public List<EffectInfo> effects() {
        throw new UnsupportedOperationException();
    }

    @Override
    public double brightness() {
        return 1;
    }

    @Override
    public void setBrightness(double factor) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void lampTest(Duration time) {
        lampTests.add(time);
    }

    @Override
    public void identify(String chip, String channel, Duration time) {
        throw new UnsupportedOperationException();
    }
}
