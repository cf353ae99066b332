package io.pilotlight.shell.internal.command;

import com.google.gson.JsonObject;
import io.pilotlight.api.Lights;
import io.pilotlight.shell.internal.cli.Syntax;
import io.pilotlight.spi.settings.Values;
import java.io.IOException;
import java.util.Optional;

/** {@code brightness}. */
public final class BrightnessCommand implements Command {

    public static final String SUMMARY = "Tells or sets the brightness of all lights";

    @Override
    public Syntax syntax() {
        return new Syntax(
                "brightness",
                "[PERCENT]",
                SUMMARY,
                "A value such as 30 or '30%' lasts until the process ends, or the configured one changes.\nGogo needs the quotes around a % sign.");
    }

    @Override
    public void run(CommandContext context) throws IOException {
        Optional<Double> factor = context.arguments().operand(0, Values::percentage);
        Lights lights = context.lights();
        factor.ifPresent(lights::setBrightness);
        double brightness = lights.brightness();
        JsonObject json = new JsonObject();
        json.addProperty("brightness", brightness);
        context.output().json(json);
        context.output().line(Formats.percent(brightness));
    }
}
