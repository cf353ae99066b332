package io.pilotlight.itests.web;

import static io.pilotlight.itests.web.RunningGateway.ADMIN;
import static io.pilotlight.itests.web.RunningGateway.soon;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large posts. They go through a plain socket, which can read an answer that comes before the body is sent. */
class PostSizeIT {

    private static final int MIB = 1024 * 1024;
    private static final String BUNDLES = "/system/console/bundles";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data; boundary=cut";
    private static final String UPLOAD_START = """
            --cut
            Content-Disposition: form-data; name="action"

            install
            --cut
            Content-Disposition: form-data; name="bundlefile"; filename="large.jar"

            """.replace("\n", "\r\n");

    private static RunningGateway gateway;

    @BeforeAll
    static void start(@TempDir Path directory) throws IOException {
        gateway = RunningGateway.start(directory);
        assertThat(gateway.instance().complaints()).isEmpty();
    }

    @AfterAll
    static void stop() {
        gateway.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/system/console/bundles,   upload, 34000000, true,  413",
        "/system/console/bundles,   upload, 34000000, false, 413",
        "/system/console/configMgr, upload, 34000000, true,  413",
        "/system/console/bundles,   field,  30000000, false, 413",
        "/system/console/bundles,   field,  66000,    true,  413",
        "/api/lamptest,             upload, 66000,    true,  413",
        "/api/lamptest,             upload, 66000,    false, 413",
        "/system/console/vmstat,    form,   65000,    true,  200",
        "/system/console/vmstat,    form,   66000,    true,  413",
        "/system/console/vmstat,    form,   66000,    false, 413",
        "/system/console/configMgr, form,   1000000,  true,  413"
    })
    void aPostIsHeldToItsSize(String path, String kind, int size, boolean chunked, int status) throws Exception {
        String filler = "x".repeat(size);
        byte[] body =
                switch (kind) {
                    case "upload" -> multipart(UPLOAD_START, filler.getBytes(US_ASCII));
                    case "field" ->
                        multipart(UPLOAD_START.replace("; filename=\"large.jar\"", ""), filler.getBytes(US_ASCII));
                    default -> ("a=" + filler).getBytes(US_ASCII);
                };

        assertThat(post(path, kind.equals("form") ? FORM : MULTIPART, body, chunked))
                .isEqualTo(status);

        assertThat(gateway.statusAs(ADMIN, "GET", "/api/lights")).isEqualTo(200);
    }

    @Test
    void aBundleOf30MiBIsInstalled() throws Exception {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", "example.large");
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(jar, manifest)) {
            out.setLevel(Deflater.NO_COMPRESSION);
            out.putNextEntry(new JarEntry("filler"));
            out.write(new byte[30 * MIB]);
        }

        assertThat(post(BUNDLES, MULTIPART, multipart(UPLOAD_START, jar.toByteArray()), true))
                .isLessThan(400);

        soon().until(() -> gateway.statusAs(ADMIN, "GET", BUNDLES + "/example.large.json") == 200);
        gateway.bundle("example.large", "uninstall");
    }

    /** The answer comes although the body never does, so nothing has waited for it or stored it. */
    @Test
    void withoutALoginNoBodyIsRead() throws Exception {
        List<Socket> unfinished = new ArrayList<>();
        try {
            // More than the server has threads.
            for (int i = 0; i < 24; i++) {
                Socket socket = connect();
                unfinished.add(socket);
                String path = List.of(BUNDLES, "/api/lamptest", "/").get(i % 3);
                String start = "POST " + path + " HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked\r\n"
                        + "Content-Type: " + (i % 2 == 0 ? MULTIPART : FORM) + "\r\n\r\nffffff\r\n" + UPLOAD_START;
                socket.getOutputStream().write(start.getBytes(US_ASCII));
                assertThat(status(socket)).as(path).isEqualTo(path.equals("/") ? 302 : 401);
            }
            assertThat(gateway.statusAs(ADMIN, "GET", "/api/lights")).isEqualTo(200);
        } finally {
            for (Socket socket : unfinished) {
                socket.close();
            }
        }
    }

    private static byte[] multipart(String start, byte[] file) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.write(start.getBytes(US_ASCII));
        body.write(file);
        body.write("\r\n--cut--\r\n".getBytes(US_ASCII));
        return body.toByteArray();
    }

    private static int post(String path, String type, byte[] body, boolean chunked) throws IOException {
        String start = "POST " + path + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: " + type
                + "\r\nAuthorization: " + RunningGateway.basic(ADMIN) + "\r\n"
                + (chunked
                        ? "Transfer-Encoding: chunked\r\n\r\n" + Integer.toHexString(body.length) + "\r\n"
                        : "Content-Length: " + body.length + "\r\n\r\n");
        try (Socket socket = connect()) {
            OutputStream out = socket.getOutputStream();
            new Thread(() -> {
                        try {
                            out.write(start.getBytes(US_ASCII));
                            out.write(body);
                            out.write((chunked ? "\r\n0\r\n\r\n" : "").getBytes(US_ASCII));
                        } catch (IOException refusedEarly) {
                            // The status tells why.
                        }
                    })
                    .start();
            return status(socket);
        }
    }

    private static Socket connect() throws IOException {
        Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), gateway.instance().port());
        socket.setSoTimeout(20_000);
        return socket;
    }

    private static int status(Socket socket) throws IOException {
        String line = new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII)).readLine();
        return Integer.parseInt(String.valueOf(line).split(" ", 3)[1]);
    }
}
