package io.pilotlight.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pilotlight.api.SignalInfo;
import io.pilotlight.api.Status;
import io.pilotlight.shell.internal.cli.Syntax;
import io.pilotlight.shell.internal.command.CommandDispatcher;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.gogo.runtime.threadio.ThreadIOImpl;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs lines through Gogo's real parser, which has ideas of its own about numbers, {@code =} and {@code #}. */
class GogoCommandsTest {

    private final FakeGateway gateway = new FakeGateway();
    private final ThreadIOImpl streams = new ThreadIOImpl();
    private final CommandProcessorImpl processor = new CommandProcessorImpl(streams);
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final CommandSession session = processor.createSession(InputStream.nullInputStream(), printed, printed);

    @BeforeEach
    void addCommands() {
        streams.start();
        GogoCommands commands = new GogoCommands(gateway.commands());
        CommandDispatcher.syntaxes().forEach(syntax -> processor.addCommand("pilotlight", commands, syntax.name()));
    }

    @AfterEach
    void stopGogo() {
        processor.stop();
        streams.stop();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            blink red period=500ms 'duty=50%' | blink red period=500ms duty=50%
            'solid #ff8000' --ttl 1d          | solid #ff8000
            bitmap '#..#/.##.' --priority=9   | bitmap #..#/.##.
            text 007                          | text 007
            text 1.50                         | text 1.50
            text true                         | text true
            text null                         | text null
            text "NO LINK"                    | text "NO LINK"
            text '12" RACK'                   | text "12\\" RACK"
            pattern 0 1000 255 2000           | pattern 0 1000 255 2000
            """)
    void anEffectArrivesAsItWasTyped(String typed, String effect) throws Exception {
        session.execute("pilotlight:show status " + typed);

        assertThat(printed.toString(UTF_8)).isEqualTo("status: " + effect + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-87", "-0.50", "1e3", "online", "true"})
    void aValueArrivesAsItWasTyped(String value) throws Exception {
        SignalInfo signal = new SignalInfo("rssi", "", Status.ONLINE, List.of(), "", 50, "", false, false, false);
        gateway.answer("Signals.list", List.of(signal));
        gateway.answer("Signals.find", Optional.of(signal));

        session.execute("pilotlight:signal set rssi " + value);

        assertThat(gateway.calls).contains("Signals.set[rssi, " + value + "]");
    }

    @Test
    void aColourThatGogoTookForACommentIsPointedOut() throws Exception {
        session.execute("pilotlight:show status solid #ff8000");

        assertThat(printed.toString(UTF_8)).contains("#rrggbb needs quotes");
    }

    @Test
    void aFailureIsAnExceptionSoThatScriptsStop() {
        assertThatThrownBy(() -> session.execute("pilotlight:explain nothing"))
                .hasMessageStartingWith("there is no light 'nothing'");
    }

    @Test
    void everyCommandIsThereWithItsDescription() throws Exception {
        for (Syntax syntax : CommandDispatcher.syntaxes()) {
            Method method = GogoCommands.class.getMethod(syntax.name(), CommandSession.class, String[].class);
            session.execute("pilotlight:" + syntax.name() + " --help");

            assertThat(method.getAnnotation(Descriptor.class).value()).isEqualTo(syntax.summary());
            assertThat(printed.toString(UTF_8)).contains("Usage: " + syntax.synopsis());
            assertThat(Path.of("target/classes/OSGI-INF", GogoCommands.class.getName() + ".xml"))
                    .content()
                    .containsPattern("(?m)[>\\s]" + syntax.name() + "[<\\s]");
        }
    }
}
