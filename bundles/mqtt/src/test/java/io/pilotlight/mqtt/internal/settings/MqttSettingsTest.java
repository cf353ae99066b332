package io.pilotlight.mqtt.internal.settings;

import static io.pilotlight.mqtt.internal.FakeGateway.properties;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pilotlight.mqtt.internal.FakeGateway;
import io.pilotlight.mqtt.internal.MqttCheck;
import io.pilotlight.spi.settings.SettingsException;
import io.pilotlight.spi.settings.Survey;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MqttSettingsTest {

    @ParameterizedTest
    @CsvSource({
        "tcp://localhost,tcp://localhost:1883",
        "SSL://localhost/,ssl://localhost:8883",
        "mqtts://[::1]:9,ssl://[::1]:9"
    })
    void knowsTheUsualPorts(String given, String meant) {
        assertThat(MqttSettings.parse(properties("broker=" + given)).broker()).hasToString(meant);
    }

    @Test
    void topicsKeepTheLetterCaseOfGatewayAndGroups() {
        assertThat(MqttSettings.parse(properties("gateway=GW-1", "groups=Hall3"))
                        .topics()
                        .commandFilters())
                .containsExactlyInAnyOrder(
                        "pilotlight/all/lights/+/set",
                        "pilotlight/all/signals/+/set",
                        "pilotlight/all/signals/+/value",
                        "pilotlight/GW-1/lights/+/set",
                        "pilotlight/GW-1/signals/+/set",
                        "pilotlight/GW-1/signals/+/value",
                        "pilotlight/Hall3/lights/+/set",
                        "pilotlight/Hall3/signals/+/set",
                        "pilotlight/Hall3/signals/+/value");
    }

    @Test
    void settingsDoNotPrintThePassword() {
        assertThat(MqttSettings.parse(properties("username=gw", "password=hunter2"))
                        .toString())
                .doesNotContain("hunter2");
    }

    @Test
    void aPasswordFileIsTakenExactly(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("secret"), " \"a b\"\n");
        MqttSettings settings = MqttSettings.parse(properties("username=gw", "password.file=" + file));
        assertThat(settings.login().orElseThrow().secret()).contains(" \"a b\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            broker=                                       | broker is missing
            broker=localhost:1883                         | expected tcp://host:port
            broker=ws://localhost                         | expected tcp://host:port
            broker=tcp://localhost:70000                  | expected tcp://host:port
            broker=tcp://gw:hunter2@localhost             | a login goes in the keys username and password
            passwrd=hunter2                               | unknown key; did you mean password?
            password=hunter2                              | a password needs a user name
            username=gw password=hunter2 PASSWORD=hunter2 | the key is given twice
            username=gw password.file=hunter2             | expected an absolute path
            username=gw password.file=/no/secret          | password.file = /no/secret: there is no such file
            gateway=ALL                                   | every gateway answers to all
            gateway=a/#                                   | a name is
            groups=hall3,+                                | a name is
            discovery.prefix=\uff48a                      | cannot send
            discovery.prefix=ha/#                         | a name is
            keepalive=0                                   | expected a time from 1s
            ca=/etc/ca.pem                                | needs an ssl:// broker
            broker=ssl://localhost ca=/no/ca.pem          | ca = /no/ca.pem: there is no such file
            broker=ssl://localhost client.key=/k          | go together
            """)
    void refusesWithoutShowingThePassword(String lines, String message) {
        Survey survey = FakeGateway.fake(Survey.class, (method, args) -> null);
        assertThatThrownBy(() -> new MqttCheck().check(properties(lines.split(" ")), survey))
                .isInstanceOf(SettingsException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("hunter2");
    }
}
