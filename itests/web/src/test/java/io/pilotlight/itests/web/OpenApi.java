package io.pilotlight.itests.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;

/** An OpenAPI document. It holds values to more than JSON Schema does: every member must be documented. */
record OpenApi(JsonObject document) {

    record Operation(String method, String path, JsonObject spec) {

        String example() {
            return spec.has("requestBody")
                    ? at(spec, "requestBody", "content", "application/json")
                            .get("example")
                            .toString()
                    : "";
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    static JsonObject at(JsonObject root, String... names) {
        JsonObject object = root;
        for (String name : names) {
            assertThat(object.keySet()).contains(name);
            object = object.getAsJsonObject(name);
        }
        return object;
    }

    List<Operation> operations() {
        return at(document, "paths").entrySet().stream()
                .flatMap(path -> path.getValue().getAsJsonObject().entrySet().stream()
                        .filter(item -> !item.getKey().equals("parameters"))
                        .map(item -> new Operation(
                                item.getKey().toUpperCase(Locale.ROOT),
                                path.getKey(),
                                item.getValue().getAsJsonObject())))
                .toList();
    }

    void check(JsonElement value, JsonObject schema) {
        if (schema.has("$ref")) {
            check(
                    value,
                    at(document, schema.get("$ref").getAsString().substring(2).split("/")));
            return;
        }
        if (schema.has("oneOf")) {
            assertThat(schema.getAsJsonArray("oneOf")).anySatisfy(choice -> check(value, choice.getAsJsonObject()));
            return;
        }
        assertThat(typesOf(value)).as("%s", value).contains(schema.get("type").getAsString());
        if (schema.has("enum")) {
            assertThat(schema.getAsJsonArray("enum")).contains(value);
        }
        if (value.isJsonArray()) {
            value.getAsJsonArray().forEach(item -> check(item, at(schema, "items")));
        }
        if (schema.has("required")) {
            schema.getAsJsonArray("required")
                    .forEach(
                            name -> assertThat(value.getAsJsonObject().keySet()).contains(name.getAsString()));
        }
        if (schema.has("properties")) {
            value.getAsJsonObject().asMap().forEach((name, member) -> check(member, at(schema, "properties", name)));
        } else if (schema.has("additionalProperties")) {
            value.getAsJsonObject()
                    .asMap()
                    .values()
                    .forEach(member -> check(member, at(schema, "additionalProperties")));
        }
    }

    private static List<String> typesOf(JsonElement value) {
        if (!(value instanceof JsonPrimitive primitive)) {
            return List.of(value.isJsonArray() ? "array" : value.isJsonObject() ? "object" : "null");
        }
        if (primitive.isNumber()) {
            return primitive.getAsString().matches("-?\\d+") ? List.of("integer", "number") : List.of("number");
        }
        return List.of(primitive.isBoolean() ? "boolean" : "string");
    }
}
