package io.pilotlight.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.pilotlight.api.boardtest.BoardFinding;
import io.pilotlight.api.boardtest.BoardQuestion;
import io.pilotlight.api.boardtest.BoardReport;
import io.pilotlight.api.boardtest.BoardTest;
import io.pilotlight.api.boardtest.BoardTest.Answer;
import io.pilotlight.shell.internal.socket.SocketServer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.felix.gogo.runtime.CommandProcessorImpl;
import org.apache.felix.gogo.runtime.threadio.ThreadIOImpl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command over the control socket and in Gogo, against a test that asks three questions. */
@Timeout(20)
class BoardTestCommandTest {

    private final FakeGateway gateway = new FakeGateway();
    private final ThreeQuestions test = new ThreeQuestions();
    private SocketServer server;
    private SocketChannel client;

    @TempDir
    private Path data;

    @BeforeEach
    void connect() throws IOException {
        gateway.services.boardTesters().add(chip -> test);
        server = SocketServer.start(data, gateway.commands(), SocketServer.Limits.DEFAULT);
        client = SocketChannel.open(UnixDomainSocketAddress.of(data.resolve("socket")));
        assertThat(Channels.newInputStream(client).read()).isOne();
    }

    @AfterEach
    void disconnect() throws IOException {
        client.close();
        server.close();
    }

    @Test
    void takesAnswersAndPrintsOnlyTheReportOnStandardOutput() throws IOException {
        start("boardtest\0panel");
        type("\nmaybe\r\n No \r\n\ns");
        client.shutdownOutput();

        assertThat(outputAndExitCode()).isEqualTo("""

                Board test of chip panel
                wrong  It is on time
                         3% fast

                Set for chip panel:
                  clock.error = 3.0%

                Set for each of its lights:
                  offload = never
                0""");
        assertThat(test.answers).containsExactly(Answer.NO, Answer.YES, Answer.SKIP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"y\nq\ny\n", "y\n"})
    void reportsWhatItHasAtQOrTheEndOfInput(String input) throws IOException {
        start("boardtest\0panel\0--json");
        type(input);
        client.shutdownOutput();

        assertThat(outputAndExitCode()).isEqualTo("""
                {"chip":"panel","complete":false,"reason":"closed","findings":[{"id":"clock","assumption":"It is on time",\
                "result":"wrong","detail":"3% fast"}],"clockError":0.03,"clockPrecision":0.002,\
                "chipKeys":{"clock.error":"3.0%"},"lightKeys":{"offload":"never"}}
                1""");
        assertThat(test.answers).containsExactly(Answer.YES);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void endsTheTestWhenEitherSideGoes(boolean clientGoes) throws IOException {
        start("boardtest\0panel");
        type("y\n");
        await().until(() -> !test.answers.isEmpty());

        if (clientGoes) {
            client.close();
        } else {
            server.close();
        }

        await().until(test.report::isDone);
    }

    @Test
    void endsWithATestThatEndsWhileTheUserIsSilent() throws IOException {
        start("boardtest\0panel");
        type("y\n");
        await().until(() -> !test.answers.isEmpty());

        test.close();

        assertThat(outputAndExitCode())
                .contains("Board test of chip panel, which ended early: closed")
                .endsWith("1");
    }

    @Test
    void takesAnswersFromAGogoSession() throws Exception {
        ThreadIOImpl streams = new ThreadIOImpl();
        CommandProcessorImpl processor = new CommandProcessorImpl(streams);
        processor.addCommand("pilotlight", new GogoCommands(gateway.commands()), "boardtest");
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        streams.start();
        try {
            processor
                    .createSession(new ByteArrayInputStream("y\r\rn\r".getBytes(UTF_8)), printed, printed)
                    .execute("pilotlight:boardtest panel");
        } finally {
            processor.stop();
            streams.stop();
        }

        assertThat(test.answers).containsExactly(Answer.YES, Answer.YES, Answer.NO);
        assertThat(printed.toString(UTF_8)).contains("Lit? [y, n,", "clock.error = 3.0%");
    }

    private void start(String words) throws IOException {
        byte[] bytes = words.getBytes(UTF_8);
        client.write(ByteBuffer.allocate(5 + bytes.length)
                .put((byte) 0)
                .putInt(bytes.length)
                .put(bytes)
                .flip());
    }

    private void type(String text) throws IOException {
        client.write(UTF_8.encode(text));
    }

    private String outputAndExitCode() throws IOException {
        DataInputStream in = new DataInputStream(Channels.newInputStream(client));
        StringBuilder out = new StringBuilder();
        for (int type = in.readByte(); type != 3; type = in.readByte()) {
            String text = new String(in.readNBytes(in.readInt()), UTF_8);
            out.append(type == 1 ? text : "");
        }
        return out.toString() + in.readInt();
    }

    /** Its second question asks for Enter. */
    private static final class ThreeQuestions implements BoardTest {

        final List<Answer> answers = new CopyOnWriteArrayList<>();
        final CompletableFuture<BoardReport> report = new CompletableFuture<>();

        @Override
        public CompletionStage<Optional<BoardQuestion>> question() {
            return CompletableFuture.completedStage(
                    report.isDone()
                            ? Optional.empty()
                            : Optional.of(new BoardQuestion("clock", "Lit?", answers.size() != 1)));
        }

        @Override
        public void answer(Answer answer) {
            answers.add(answer);
            if (answers.size() == 3) {
                end(Optional.empty());
            }
        }

        @Override
        public CompletionStage<BoardReport> report() {
            return report;
        }

        @Override
        public void close() {
            end(Optional.of("closed"));
        }

        private void end(Optional<String> stopped) {
            BoardFinding finding = new BoardFinding(
                    "clock",
                    "It is on time",
                    BoardFinding.Result.WRONG,
                    "3% fast",
                    Map.of("clock.error", "3.0%"),
                    Map.of("offload", "never"));
            report.complete(new BoardReport(
                    "panel", List.of(finding), Optional.of(new BoardReport.Clock(0.03, 0.002)), stopped));
        }
    }
}
