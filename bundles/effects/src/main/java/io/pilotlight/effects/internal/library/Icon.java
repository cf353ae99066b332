package io.pilotlight.effects.internal.library;

import io.pilotlight.api.effect.Animation;
import io.pilotlight.api.effect.Effect;
import io.pilotlight.api.effect.Shape;
import io.pilotlight.effects.internal.library.art.Dots;
import io.pilotlight.effects.internal.library.art.Icons;
import io.pilotlight.effects.internal.library.play.Cycle;
import io.pilotlight.effects.internal.library.syntax.EffectPrinter;
import io.pilotlight.effects.internal.library.syntax.Phrase;
import io.pilotlight.effects.internal.library.syntax.Quantities;

/** A named picture in the middle of a matrix. */
record Icon(String name, ColourLevel colourLevel) implements Effect, Captioned {

    static final EffectDefinition ICON = EffectDefinition.of(
            "icon",
            Icon::parse,
            "A picture on a matrix: " + String.join(", ", Icons.names()),
            "icon check",
            "icon warning");

    private static Icon parse(Phrase phrase) {
        return new Icon(
                phrase.required("an icon such as check", word -> Quantities.oneOf(word, Icons.names())),
                ColourLevel.parse(phrase));
    }

    @Override
    public String text() {
        return colourLevel.print(new EffectPrinter("icon").word(name)).text();
    }

    @Override
    public String caption() {
        return "the " + name + " symbol";
    }

    @Override
    public Animation on(Shape shape) {
        int side = Math.min(shape.width(), shape.height());
        Dots dots = Icons.picture(name, side);
        if (side < dots.height()) {
            throw new IllegalArgumentException("an icon needs a matrix of at least 5 columns and 5 rows");
        }
        return Cycle.still(PixelMask.of(
                dots, (shape.width() - dots.width()) / 2, (shape.height() - dots.height()) / 2, shape, colourLevel));
    }
}
