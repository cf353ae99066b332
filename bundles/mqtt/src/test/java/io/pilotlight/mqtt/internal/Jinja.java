package io.pilotlight.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Renders templates with Debian's Jinja, sandboxed as in Home Assistant. An undefined name is an error here. */
final class Jinja implements AutoCloseable {

    private static final Path PYTHON = Path.of("/usr/bin/python3");
    private static final String SERVER = """
            import json, sys, jinja2, jinja2.sandbox
            sandbox = jinja2.sandbox.ImmutableSandboxedEnvironment(undefined=jinja2.StrictUndefined)
            print("ready", flush=True)
            for line in sys.stdin:
                template, variables = json.loads(line)
                try:
                    print(json.dumps(sandbox.from_string(template).render(variables).strip()), flush=True)
                except Exception as error:
                    print(json.dumps("failed: " + repr(error)), flush=True)
            """;

    private final Process process;
    private final BufferedReader answers;

    Jinja() throws IOException {
        require(Files.isExecutable(PYTHON));
        process = new ProcessBuilder(PYTHON.toString(), "-c", SERVER).start();
        answers = process.inputReader(UTF_8);
        require("ready".equals(answers.readLine()));
    }

    String render(String template, JsonElement variables) throws IOException {
        JsonArray question = new JsonArray();
        question.add(template);
        question.add(variables);
        Writer questions = process.outputWriter(UTF_8);
        questions.write(question + "\n");
        questions.flush();
        return JsonParser.parseString(answers.readLine()).getAsString();
    }

    @Override
    public void close() {
        process.destroy();
    }

    private static void require(boolean installed) {
        assumeTrue(installed || System.getenv("CI") != null, "python3-jinja2 is not installed");
        if (!installed) {
            throw new AssertionError("python3-jinja2 is not installed");
        }
    }
}
