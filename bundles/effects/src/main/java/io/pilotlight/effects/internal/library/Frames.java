package io.pilotlight.effects.internal.library;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Effect;
import io.pilotlight.api.effect.Rhythm.Offload;
import io.pilotlight.api.effect.Shape;
import io.pilotlight.effects.internal.library.art.Dots;
import io.pilotlight.effects.internal.library.play.Cycle;
import io.pilotlight.effects.internal.library.syntax.EffectPrinter;
import io.pilotlight.effects.internal.library.syntax.Phrase;
import io.pilotlight.effects.internal.library.syntax.Quantities;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Pictures in turn, which share the period equally. */
record Frames(List<Dots> frames, ColourLevel colourLevel, Duration period, Repeat repeat) implements Effect {

    static final EffectDefinition FRAMES = EffectDefinition.of(
            "frames",
            Frames::parse,
            "Bitmaps in turn",
            "frames #./.. .#/.. ../.# ../#.",
            "frames #.#. .#.# red step=500ms");

    private static final Duration STEP = Duration.ofMillis(200);

    private static Frames parse(Phrase phrase) {
        List<Dots> frames = phrase.many(Quantities.MOST_STEPS, Frames::isFrame, Dots::parse);
        if (frames.isEmpty()) {
            throw phrase.refuse("expected bitmaps after it, such as #./.# .#/#.");
        }
        Optional<Duration> step = phrase.option("step", Quantities::phase);
        Optional<Duration> given = phrase.period(STEP.multipliedBy(frames.size()));
        if (step.isPresent() && given.isPresent()) {
            throw phrase.refuse("give step= or period=, not both", "step");
        }
        Duration period = given.orElse(step.orElse(STEP).multipliedBy(frames.size()));
        if (period.compareTo(Quantities.SHORTEST_PHASE.multipliedBy(frames.size())) < 0) {
            throw phrase.refuse("too fast: a frame lasts at least 1ms", "period", "rate");
        }
        if (period.compareTo(Quantities.LONGEST_TIME) > 0) {
            throw phrase.refuse("too long: the frames together last at most 50 days", "step");
        }
        return new Frames(frames, ColourLevel.parse(phrase), period, Repeat.parse(phrase));
    }

    /** No colour has a slash or a dot, so a word with one is a frame, if a mistyped one. */
    private static boolean isFrame(String word) {
        return Dots.resembles(word) || word.contains("/") || word.contains(".");
    }

    @Override
    public String text() {
        EffectPrinter line = new EffectPrinter("frames");
        frames.forEach(frame -> line.word(frame.text()));
        return repeat.print(colourLevel.print(line).time("period", period, STEP.multipliedBy(frames.size())))
                .text();
    }

    @Override
    public Animation on(Shape shape) {
        return repeat.play(Cycle.even(
                period, frames.size(), i -> PixelMask.of(frames.get(i), 0, 0, shape, colourLevel), Offload.FREELY));
    }
}
