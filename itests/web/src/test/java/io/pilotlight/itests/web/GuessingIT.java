package io.pilotlight.itests.web;

import static io.pilotlight.itests.web.RunningGateway.ADMIN;
import static io.pilotlight.itests.web.RunningGateway.PAGE;
import static io.pilotlight.itests.web.RunningGateway.soon;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clients on two loopback addresses, of which one also has more guessers than the server has threads. */
class GuessingIT {

    private static final String SHARED = "127.0.0.2";
    private static final String OTHER = "127.0.0.3";
    private static final int GUESSERS = 24;

    private final AtomicInteger guesses = new AtomicInteger();
    private final AtomicInteger turnedAway = new AtomicInteger();
    private int port;

    @Test
    void parallelGuessesTellNothingAndLockNobodyOut(@TempDir Path scratch) throws Exception {
        ExecutorService guessers = Executors.newFixedThreadPool(GUESSERS);
        try (RunningGateway gateway = RunningGateway.start(scratch)) {
            port = gateway.instance().port();
            try (Socket keptOpen = connect(SHARED)) {
                List<String> login = head(keptOpen, "/api/login", ADMIN, "");
                for (int i = 0; i < GUESSERS; i++) {
                    String path = i % 2 == 0 ? "/api/lights" : "/system/console/bundles";
                    guessers.submit(() -> guess(path));
                }
                soon().until(() -> turnedAway.get() > 2 * GUESSERS);

                for (String path : List.of("/api/lights", PAGE)) {
                    // Among the guesses, the right password is one more, and its answer must not stand out.
                    soon().until(() -> status(SHARED, path, ADMIN, "") == 429);
                    for (int i = 0; i < 5; i++) {
                        assertThat(status(OTHER, path, ADMIN, "")).isEqualTo(200);
                        assertThat(status(SHARED, path, ADMIN, cookie(login))).isEqualTo(200);
                        assertThat(status(head(keptOpen, "/api/login", ADMIN, "")))
                                .isEqualTo(200);
                    }
                }
                assertThat(status(SHARED, PAGE, "admin:wrong", cookie(login))).isIn(401, 429);
            }
        } finally {
            guessers.shutdownNow();
        }
    }

    private boolean guess(String path) throws IOException {
        while (!Thread.currentThread().isInterrupted()) {
            try (Socket socket = connect(SHARED)) {
                if (status(head(socket, path, "admin:guess-" + guesses.incrementAndGet(), "")) == 429) {
                    turnedAway.incrementAndGet();
                }
            }
        }
        return true;
    }

    private Socket connect(String from) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port, InetAddress.getByName(from), 0);
        socket.setSoTimeout(10_000);
        return socket;
    }

    /** On a connection of its own, as a script that calls curl. */
    private int status(String from, String path, String login, String cookie) throws IOException {
        try (Socket socket = connect(from)) {
            return status(head(socket, path, login, cookie));
        }
    }

    private static int status(List<String> answer) {
        return Integer.parseInt(answer.get(0).split(" ", 3)[1]);
    }

    private static String cookie(List<String> answer) {
        return answer.stream()
                .filter(line -> line.startsWith("Set-Cookie: "))
                .map(line -> line.substring("Set-".length(), line.indexOf(';')) + "\r\n")
                .findFirst()
                .orElseThrow();
    }

    private static List<String> head(Socket socket, String path, String login, String cookie) throws IOException {
        String request = "HEAD " + path + " HTTP/1.1\r\nHost: localhost\r\nAuthorization: "
                + RunningGateway.basic(login) + "\r\n" + cookie + "\r\n";
        socket.getOutputStream().write(request.getBytes(US_ASCII));
        BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII));
        List<String> lines = new ArrayList<>();
        for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine()) {
            lines.add(line);
        }
        if (lines.isEmpty()) {
            throw new IOException("the server closed the connection");
        }
        return lines;
    }
}
