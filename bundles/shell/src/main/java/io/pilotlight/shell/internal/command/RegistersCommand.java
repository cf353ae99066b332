package io.pilotlight.shell.internal.command;

import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.hardware.RegisterInfo;
import io.pilotlight.json.internal.Json;
import io.pilotlight.shell.internal.cli.Syntax;
import io.pilotlight.shell.internal.cli.Table;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** {@code registers}. */
public final class RegistersCommand implements Command {

    public static final String SUMMARY = "Prints a chip's registers";

    @Override
    public Syntax syntax() {
        return new Syntax(
                "registers",
                "CHIP",
                SUMMARY,
                "A value is read from the chip where it allows that, and else is the one last written.");
    }

    @Override
    public void run(CommandContext context) throws IOException {
        ChipInfo chip = context.chip(context.arguments().operand(0));
        List<RegisterInfo> registers = context.result(context.hardware().registers(chip.name()));
        Table table = new Table().row("ADDRESS", "REGISTER", "VALUE", "AS", "FIELDS");
        for (RegisterInfo register : registers) {
            boolean known = register.value().isPresent();
            String origin = register.readBack() ? "read" : "written";
            table.row(
                    Formats.hex(register.address()),
                    register.name(),
                    known ? Formats.hex(register.value().getAsInt()) : "-",
                    known ? origin : "-",
                    register.fields().stream().map(RegistersCommand::describe).collect(Collectors.joining(", ")));
        }
        context.output().json(Json.array(registers, Json::of));
        if (registers.isEmpty()) {
            context.output().line("Chip " + chip.name() + " has no registers.");
        } else {
            context.output().table(table);
        }
        context.noteIfNotOnline("chip", chip.name(), chip.status());
    }

    private static String describe(RegisterInfo.Field field) {
        return field.name() + "=" + field.value() + (field.meaning().isEmpty() ? "" : " (" + field.meaning() + ")");
    }
}
