package io.pilotlight.shell.internal.command;

import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.common.internal.describe.TestTime;
import io.pilotlight.shell.internal.cli.Syntax;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.time.Duration;

/** {@code identify}. */
public final class IdentifyCommand implements Command {

    public static final String SUMMARY = "Lights one channel alone for a time";

    @Override
    public Syntax syntax() {
        return new Syntax(
                "identify",
                "CHIP CHANNEL [TIME]",
                SUMMARY,
                "CHANNEL is a pin's name, such as 3 or cs3.sw2.\n" + LampTestCommand.TIME_NOTE);
    }

    @Override
    public void run(CommandContext context) throws IOException {
        Duration time = context.arguments().operand(2, TestTime::parse).orElse(TestTime.DEFAULT);
        ChipInfo chip = context.chip(context.arguments().operand(0));
        String channel = Words.fold(context.arguments().operand(1));
        context.lights().identify(chip.name(), channel, time);
        LampTestCommand.report(context, "Lighting channel " + channel + " of " + chip.name(), time);
        context.noteIfNotOnline("chip", chip.name(), chip.status());
    }
}
