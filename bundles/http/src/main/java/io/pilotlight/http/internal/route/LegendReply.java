package io.pilotlight.http.internal.route;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.pilotlight.api.legend.Legend;
import io.pilotlight.api.legend.LegendRow;
import io.pilotlight.api.legend.LegendTable;
import io.pilotlight.http.internal.reply.Reply;
import io.pilotlight.http.internal.reply.TextReply;
import io.pilotlight.json.internal.Json;
import java.util.Optional;

/** The legend as JSON. No other front end has it. */
final class LegendReply {

    private LegendReply() {}

    static Reply of(Optional<Legend> made) {
        Legend legend = made.orElseThrow(() -> Lookup.unavailable("the bundle io.pilotlight.config is not running"));
        JsonObject json = new JsonObject();
        json.add("lights", Json.array(legend.lights(), LegendReply::table));
        json.add("warnings", Json.array(legend.warnings(), JsonPrimitive::new));
        json.add("problems", Json.array(legend.problems(), JsonPrimitive::new));
        return TextReply.json(json);
    }

    private static JsonObject table(LegendTable table) {
        JsonObject json = new JsonObject();
        json.addProperty("name", table.name());
        json.addProperty("meaning", table.meaning());
        json.add("rows", Json.array(table.rows(), LegendReply::row));
        json.add("notes", Json.array(table.notes(), JsonPrimitive::new));
        return json;
    }

    private static JsonObject row(LegendRow row) {
        JsonObject json = new JsonObject();
        json.addProperty("look", row.look());
        json.addProperty("meaning", row.meaning());
        json.addProperty("when", row.when());
        row.signal().ifPresent(signal -> json.addProperty("signal", signal));
        return json;
    }
}
