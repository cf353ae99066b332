package io.pilotlight.itests.web;

import static io.pilotlight.itests.web.RunningGateway.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Instance;
import io.pilotlight.itests.distribution.Outcome;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("system")
class TlsIT {

    private static final String SECRET = "store-secret";

    @Test
    void oneFileTurnsTlsOnAndPlainHttpOff(@TempDir Path scratch) throws Exception {
        Path keystore = keystore(scratch.resolve("gateway.p12"));
        int port = Distribution.freePort();
        Distribution distribution = new Distribution(scratch)
                .write(
                        "org.apache.felix.http.cfg",
                        "org.apache.felix.http.enable = false",
                        "org.apache.felix.https.enable = true",
                        "org.apache.felix.jetty.gziphandler.enable = true",
                        "org.osgi.service.http.port.secure = " + port,
                        "org.apache.felix.https.keystore = " + keystore,
                        "org.apache.felix.https.keystore.password = " + SECRET);
        HttpClient client = trusting(keystore);

        try (Instance instance = distribution.start()) {
            for (String path : List.of("/api/login", RunningGateway.PAGE)) {
                HttpRequest request = instance.request(path)
                        .uri(URI.create("https://127.0.0.1:" + port + path))
                        .build();
                soon().untilAsserted(() -> assertThat(client.send(request, HttpResponse.BodyHandlers.ofString())
                                .statusCode())
                        .isEqualTo(200));
            }
            HttpRequest events = instance.request("/api/events")
                    .uri(URI.create("https://127.0.0.1:" + port + "/api/events"))
                    .header("Accept-Encoding", "gzip")
                    .build();
            try (InputStream stream = client.send(events, HttpResponse.BodyHandlers.ofInputStream())
                    .body()) {
                assertThat(stream.readNBytes(6))
                        .as("gzip leaves the stream alone")
                        .asString()
                        .isEqualTo("event:");
            }
            assertThatThrownBy(() -> instance.get("/api/login")).isInstanceOf(ConnectException.class);
        }
    }

    private static Path keystore(Path file) throws Exception {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
        command.addAll(List.of("-genkeypair -keyalg EC -dname CN=gateway -ext san=ip:127.0.0.1".split(" ")));
        command.addAll(List.of("-keystore", file.toString(), "-storepass", SECRET));
        Outcome.of(command.toArray(String[]::new)).succeeded();
        return file;
    }

    private static HttpClient trusting(Path keystore) throws Exception {
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(KeyStore.getInstance(keystore.toFile(), SECRET.toCharArray()));
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return HttpClient.newBuilder().sslContext(context).build();
    }
}
