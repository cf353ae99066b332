package io.pilotlight.shell.internal.command;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.hardware.BusInfo;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.common.internal.describe.LightColours;
import io.pilotlight.common.internal.describe.ReportedWiring;
import io.pilotlight.json.internal.Json;
import io.pilotlight.shell.internal.cli.Choices;
import io.pilotlight.shell.internal.cli.Output;
import io.pilotlight.shell.internal.cli.Syntax;
import io.pilotlight.shell.internal.cli.Table;
import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** {@code list}. */
public final class ListCommand implements Command {

    public static final String SUMMARY = "Lists buses, chips, lights, signals or lines";

    private enum Group {
        BUSES,
        CHIPS,
        LIGHTS,
        SIGNALS,
        LINES
    }

    private record Listing(JsonArray json, Table table) {

        static <T> Listing of(List<T> things, Function<T, JsonObject> form, Columns<T> columns) {
            return new Listing(Json.array(things, form), columns.of(things));
        }

        void print(Output output) throws IOException {
            output.table(table);
            for (JsonElement element : json) {
                JsonObject thing = element.getAsJsonObject();
                String name = thing.get("name").getAsString();
                if (thing.has("reason")) {
                    output.line("! " + name + ": " + thing.get("reason").getAsString());
                }
                if (thing.has("heldBack")) {
                    output.line("- " + name + " is held back: "
                            + thing.get("heldBack").getAsString());
                }
            }
        }
    }

    @Override
    public Syntax syntax() {
        return new Syntax(
                "list",
                "[KIND]",
                SUMMARY,
                "KIND is buses, chips, lights, signals or lines. Without it, all are listed.");
    }

    @Override
    public void run(CommandContext context) throws IOException {
        Optional<Group> chosen = context.arguments().operand(0, Choices.of(Group.class));
        if (chosen.isPresent()) {
            Listing listing = listing(context, chosen.get());
            context.output().json(listing.json());
            listing.print(context.output());
            return;
        }
        JsonObject json = new JsonObject();
        for (Group group : Group.values()) {
            // A gateway need not have the signals bundle.
            if (group != Group.SIGNALS || context.services().signals().find().isPresent()) {
                Listing listing = listing(context, group);
                json.add(Words.fold(group.name()), listing.json());
                if (group == Group.BUSES) {
                    listing.print(context.output());
                } else if (!listing.json().isEmpty()) {
                    context.output().line("");
                    listing.print(context.output());
                }
            }
        }
        context.output().json(json);
    }

    private static Listing listing(CommandContext context, Group group) {
        return switch (group) {
            case BUSES -> Listing.of(context.hardware().buses(), Json::of, buses());
            case CHIPS -> Listing.of(context.hardware().chips(), Json::of, chips());
            case LIGHTS -> Listing.of(context.lights().list(), Json::of, lights());
            case SIGNALS -> Listing.of(context.signals().list(), Json::of, signals());
            case LINES -> Listing.of(context.hardware().lines(), Json::of, lines());
        };
    }

    private static Columns<BusInfo> buses() {
        return new Columns<BusInfo>()
                .always("BUS", BusInfo::name)
                .always("STATE", bus -> bus.status().state())
                .always("SPEED", bus -> Formats.decimal(bus.speedHz() / 1e3) + "kHz")
                .always("LOAD", bus -> Formats.percent(bus.load()))
                .always("TRANSFERS", BusInfo::transactions)
                .always("ERRORS", BusInfo::errors)
                .always("ADAPTER", BusInfo::description);
    }

    private static Columns<ChipInfo> chips() {
        return new Columns<ChipInfo>()
                .always("CHIP", ChipInfo::name)
                .always("STATE", chip -> chip.status().state())
                .always("PART", ChipInfo::part)
                .always("BUS", ChipInfo::bus)
                .always("ADDRESS", chip -> chip.address() == 0 ? "" : Formats.hex(chip.address()))
                .always("CURRENT", chip -> chip.milliamps() == 0 ? "" : Formats.decimal(chip.milliamps()) + "mA")
                .always("RECOVERIES", ChipInfo::recoveries);
    }

    private static Columns<LightInfo> lights() {
        return new Columns<LightInfo>()
                .always("LIGHT", LightInfo::name)
                .always("STATE", light -> light.status().state())
                .always("CHIP", light -> String.join(",", ReportedWiring.chips(light)))
                .always("TYPE", LightInfo::type)
                .always("REQUESTS", light -> light.requests().size())
                .always("EFFECT", light -> Formats.brief(light.effect()))
                .ifAny("COLOURS", LightColours::describe)
                .ifAny("MEANING", LightInfo::meaning);
    }

    private static Columns<SignalInfo> signals() {
        return new Columns<SignalInfo>()
                .always("SIGNAL", SignalInfo::name)
                .always("STATE", signal -> signal.status().state())
                .always("CONDITION", Formats::condition)
                .always("SOURCE", SignalInfo::source)
                .always("PRIORITY", SignalInfo::priority)
                .always("LIGHTS", signal -> Formats.brief(String.join(",", signal.lights())))
                .always("EFFECT", signal -> Formats.brief(signal.effect()))
                .ifAny("VALUE", signal -> signal.value().orElse(""))
                .ifAny("ROW", signal -> signal.row().orElse(""))
                .ifAny("MEANING", SignalInfo::meaning);
    }

    private static Columns<LineInfo> lines() {
        return new Columns<LineInfo>()
                .always("LINE", LineInfo::name)
                .always("STATE", line -> line.status().state())
                .always("DIRECTION", line -> line.output() ? "output" : "input")
                .always("LEVEL", Formats::level);
    }
}
