package io.pilotlight.json.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import io.pilotlight.api.EffectInfo;
import io.pilotlight.api.Explanation;
import io.pilotlight.api.LightInfo;
import io.pilotlight.api.Picture;
import io.pilotlight.api.RequestInfo;
import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Status;
import io.pilotlight.api.effect.Colour;
import io.pilotlight.api.hardware.BusInfo;
import io.pilotlight.api.hardware.ChipInfo;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.api.hardware.RegisterInfo;
import io.pilotlight.api.hardware.SelfTestResult;
import io.pilotlight.api.hardware.Transfer;
import io.pilotlight.api.simulation.SimulatedChip;
import io.pilotlight.api.simulation.Simulation;
import io.pilotlight.common.internal.describe.LightColours;
import io.pilotlight.common.internal.describe.OutcomeText;
import io.pilotlight.common.internal.gateway.Verdict;
import io.pilotlight.spi.status.Problem;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The JSON form of each API type. Members are spelled out, so that renaming a Java field cannot change what clients
 * see. An absent value is left out, never {@code null}. A form's {@code toString()} is its compact text.
 */
public final class Json {

    private Json() {}

    /** An array of forms, as in {@code array(lights.list(), Json::of)}. */
    public static <T> JsonArray array(Collection<T> items, Function<? super T, ? extends JsonElement> form) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(form.apply(item)));
        return array;
    }

    public static JsonArray strings(Collection<String> texts) {
        return array(texts, JsonPrimitive::new);
    }

    /** What every named thing starts with: {@code name}, {@code state} and, if anything is wrong, {@code reason}. */
    public static JsonObject named(String name, Status status) {
        JsonObject json = new JsonObject();
        json.addProperty("name", name);
        json.addProperty("state", status.state().toString());
        status.reason().ifPresent(reason -> json.addProperty("reason", reason));
        return json;
    }

    public static JsonObject of(Verdict verdict) {
        JsonObject json = new JsonObject();
        json.addProperty("ok", verdict.ok());
        json.addProperty("summary", verdict.summary());
        json.add("problems", array(verdict.problems(), Json::of));
        return json;
    }

    public static JsonObject of(Problem problem) {
        JsonObject json = named(problem.name(), problem.status());
        json.addProperty("kind", problem.kind());
        return json;
    }

    public static JsonObject of(BusInfo bus) {
        JsonObject json = named(bus.name(), bus.status());
        json.addProperty("pid", bus.pid());
        json.addProperty("description", bus.description());
        json.addProperty("simulated", bus.simulated());
        json.addProperty("speedHz", bus.speedHz());
        json.addProperty("budget", bus.budget());
        json.addProperty("load", bus.load());
        json.addProperty("transactions", bus.transactions());
        json.addProperty("bytes", bus.bytes());
        json.addProperty("errors", bus.errors());
        return json;
    }

    public static JsonObject of(ChipInfo chip) {
        JsonObject json = named(chip.name(), chip.status());
        json.addProperty("pid", chip.pid());
        json.addProperty("part", chip.part());
        json.addProperty("bus", chip.bus());
        json.addProperty("address", chip.address());
        json.addProperty("milliamps", chip.milliamps());
        json.add("channels", strings(chip.channels()));
        json.addProperty("columns", chip.columns());
        json.addProperty("selfTest", chip.selfTest());
        json.addProperty("recoveries", chip.recoveries());
        json.addProperty("droppedFrames", chip.droppedFrames());
        return json;
    }

    public static JsonObject of(LineInfo line) {
        JsonObject json = named(line.name(), line.status());
        json.addProperty("output", line.output());
        line.high().ifPresent(high -> json.addProperty("high", high));
        return json;
    }

    public static JsonObject of(LightInfo light) {
        JsonObject json = named(light.name(), light.status());
        json.addProperty("pid", light.pid());
        json.addProperty("chip", light.chip());
        json.addProperty("type", light.type());
        json.add("channels", strings(light.channels()));
        if (!light.colours().isEmpty()) {
            json.add("colours", colours(light.colours()));
        }
        List<String> choices = LightColours.choices(light);
        if (!choices.isEmpty()) {
            json.add("colourChoices", strings(choices));
        }
        addMeaning(json, light.meaning());
        json.addProperty("effect", light.effect());
        json.add("requests", array(light.requests(), Json::of));
        json.add("explanation", of(light.explanation()));
        return json;
    }

    public static JsonObject of(RequestInfo request) {
        JsonObject json = new JsonObject();
        json.addProperty("id", request.id());
        json.addProperty("owner", request.owner());
        json.addProperty("label", request.label());
        json.addProperty("effect", request.effect());
        json.addProperty("priority", request.priority());
        request.remaining().ifPresent(time -> json.addProperty("remainingMs", millis(time)));
        json.addProperty("winning", request.winning());
        request.problem().ifPresent(problem -> json.addProperty("problem", problem));
        return json;
    }

    public static JsonObject of(Explanation explanation) {
        JsonObject json = new JsonObject();
        json.addProperty("hardware", explanation.hardware());
        json.addProperty("reason", explanation.reason());
        explanation.period().ifPresent(time -> json.addProperty("periodMs", millis(time)));
        return json;
    }

    public static JsonObject of(SignalInfo signal) {
        JsonObject json = named(signal.name(), signal.status());
        json.addProperty("pid", signal.pid());
        json.add("lights", strings(signal.lights()));
        json.addProperty("effect", signal.effect());
        json.addProperty("priority", signal.priority());
        json.addProperty("source", signal.source());
        json.addProperty("raised", signal.raised());
        json.addProperty("latched", signal.latched());
        json.addProperty("showing", signal.showing());
        JsonNumbers.number(signal)
                .map(JsonPrimitive::new)
                .or(() -> signal.value().map(JsonPrimitive::new))
                .ifPresent(value -> json.add("value", value));
        signal.row().ifPresent(row -> json.addProperty("row", row));
        signal.heldBack().ifPresent(reason -> json.addProperty("heldBack", reason));
        addMeaning(json, signal.meaning());
        return json;
    }

    /** Those of the signals that are configured for a light, each with its {@code outcome} there. */
    public static JsonArray signalsOn(LightInfo light, List<SignalInfo> signals) {
        return array(
                signals.stream()
                        .filter(signal -> OutcomeText.covers(signal, light))
                        .toList(),
                signal -> {
                    JsonObject json = of(signal);
                    json.addProperty("outcome", OutcomeText.on(light, signal));
                    return json;
                });
    }

    public static JsonObject of(EffectInfo effect) {
        JsonObject json = new JsonObject();
        json.addProperty("name", effect.name());
        json.addProperty("summary", effect.summary());
        json.add("examples", strings(effect.examples()));
        return json;
    }

    /** Pixels are {@code #rrggbb}. */
    public static JsonObject of(Picture picture) {
        JsonObject json = new JsonObject();
        json.addProperty("width", picture.width());
        json.addProperty("height", picture.height());
        json.add("pixels", colours(picture.pixels()));
        return json;
    }

    public static JsonObject of(SelfTestResult result) {
        JsonObject json = new JsonObject();
        json.add("open", strings(result.open()));
        json.add("short", strings(result.shorted()));
        return json;
    }

    public static JsonObject of(RegisterInfo register) {
        JsonObject json = new JsonObject();
        json.addProperty("address", register.address());
        json.addProperty("name", register.name());
        register.value().ifPresent(value -> json.addProperty("value", value));
        json.addProperty("readBack", register.readBack());
        json.add("fields", array(register.fields(), Json::of));
        return json;
    }

    public static JsonObject of(RegisterInfo.Field field) {
        JsonObject json = new JsonObject();
        json.addProperty("name", field.name());
        json.addProperty("value", field.value());
        json.addProperty("meaning", field.meaning());
        return json;
    }

    public static JsonObject of(Transfer transfer) {
        JsonObject json = new JsonObject();
        json.addProperty("nanos", transfer.nanos());
        json.addProperty("address", transfer.address());
        json.add("written", array(transfer.written(), JsonPrimitive::new));
        json.add("read", array(transfer.read(), JsonPrimitive::new));
        transfer.error().ifPresent(error -> json.addProperty("error", error));
        return json;
    }

    public static JsonObject of(Simulation simulation) {
        JsonObject json = new JsonObject();
        json.addProperty("name", simulation.name());
        json.add("chips", array(simulation.chips(), Json::of));
        return json;
    }

    public static JsonObject of(SimulatedChip chip) {
        JsonObject milliamps = new JsonObject();
        chip.milliamps().forEach(milliamps::addProperty);
        JsonObject faults = new JsonObject();
        chip.ledFaults()
                .forEach((pin, fault) -> faults.addProperty(pin, fault.name().toLowerCase(Locale.ROOT)));

        JsonObject json = new JsonObject();
        json.addProperty("part", chip.part());
        json.addProperty("address", chip.address());
        json.addProperty("plugged", chip.isPlugged());
        json.add("milliamps", milliamps);
        json.add("ledFaults", faults);
        json.add("violations", strings(chip.violations()));
        return json;
    }

    /** The model behind a chip, under that chip's name. */
    public static JsonObject of(ChipInfo chip, SimulatedChip model) {
        JsonObject json = of(model);
        json.addProperty("name", chip.name());
        return json;
    }

    /** The global brightness, in the form that sets it over HTTP. */
    public static JsonObject brightness(double fraction) {
        BigDecimal percent = BigDecimal.valueOf(Math.round(fraction * 10_000), 2);
        JsonObject json = new JsonObject();
        json.addProperty("brightness", percent.stripTrailingZeros().toPlainString() + "%");
        return json;
    }

    private static JsonArray colours(List<Integer> colours) {
        return array(colours, rgb -> new JsonPrimitive(Colour.of(rgb).toString()));
    }

    private static void addMeaning(JsonObject json, String meaning) {
        if (!meaning.isEmpty()) {
            json.addProperty("meaning", meaning);
        }
    }

    private static long millis(Duration time) {
        return Math.round(time.toNanos() / 1e6);
    }
}
