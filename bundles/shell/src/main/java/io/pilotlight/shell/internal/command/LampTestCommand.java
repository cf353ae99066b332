package io.pilotlight.shell.internal.command;

import com.google.gson.JsonObject;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.hardware.Hardware;
import io.pilotlight.common.internal.describe.TestTime;
import io.pilotlight.shell.internal.cli.Syntax;
import io.pilotlight.spi.settings.Values;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** {@code lamptest}. */
public final class LampTestCommand implements Command {

    public static final String SUMMARY = "Lights every LED for a time";

    static final String TIME_NOTE = "TIME is 5s unless given, and 0 or off ends it now. The command does not wait.";

    @Override
    public Syntax syntax() {
        return new Syntax("lamptest", "[TIME]", SUMMARY, TIME_NOTE);
    }

    @Override
    public void run(CommandContext context) throws IOException {
        Duration time = context.arguments().operand(0, TestTime::parse).orElse(TestTime.DEFAULT);
        context.lights().lampTest(time);
        report(context, "Lighting every LED", time);
        for (ChipInfo chip :
                context.services().hardware().find().map(Hardware::chips).orElse(List.of())) {
            context.noteIfNotOnline("chip", chip.name(), chip.status());
        }
    }

    static void report(CommandContext context, String doing, Duration time) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("remainingMs", time.toMillis());
        context.output().json(json);
        context.output().line(time.isZero() ? "Ended" : doing + " for " + Values.print(time));
    }
}
