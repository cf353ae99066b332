package io.pilotlight.mqtt.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.pilotlight.api.Subscription;
import io.pilotlight.mqtt.internal.BrokerSource.Connection;
import io.pilotlight.spi.settings.Settings;
import io.pilotlight.spi.signal.Condition;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BrokerSourceTest {

    /** The keys of every signal that this source looks at. */
    @interface CommonForm {
        String states() default "";
    }

    static final List<Class<? extends Annotation>> FORMS = List.of(CommonForm.class, BrokerSource.Form.class);

    private final BrokerSource source = new BrokerSource();
    private final List<Object> heard = new ArrayList<>();

    @Test
    void aBrokerIsLostOnlyOnceAnAttemptHasFailed() {
        Subscription watch = watch(Map.of());
        source.report(1, "site", Connection.STARTING);
        source.report(1, "site", Connection.LOST);
        source.report(1, "site", Connection.CONNECTED);
        watch.close();
        source.remove(1);
        assertThat(heard).containsExactly("no MQTT bridge is configured", "an MQTT bridge is connecting", true, false);
    }

    @Test
    void followsTheNamedBridgeAlone() {
        source.report(1, "site", Connection.STARTING);
        watch(Map.of("mqtt.bridge", "Site", "mqtt.when", "connected"));
        source.report(1, "site", Connection.CONNECTED);
        source.report(2, "cloud", Connection.LOST);
        source.remove(1);
        source.reportInvalid(1, "site", "broker is missing");
        assertThat(heard)
                .containsExactly(
                        "an MQTT bridge is connecting",
                        true,
                        true,
                        "no MQTT bridge site is configured",
                        "broker is missing");
    }

    @Test
    void refusesRowsThatWouldNeverGetAValue() {
        assertThatThrownBy(() -> watch(Map.of("states", "lost: blink"))).hasMessageContaining("gives no value");
        assertThatThrownBy(() -> watch(Map.of("states", "a: on", "mqtt.topic", "t", "mqtt.when", "message")))
                .hasMessageContaining("gives no value");
    }

    @Test
    void aConditionThatBlocksHoldsUpNoOtherThread() {
        // As when the signals bundle starts a watch while it holds the lock that the condition needs.
        Thread starter = new Thread(() -> watch(Map.of()));
        source.read(Settings.read(Map.of(), FORMS)).start(FakeGateway.fake(Condition.class, (method, args) -> {
            if (method.equals("set")) {
                starter.start();
                await().until(() -> !starter.isAlive());
            }
            return null;
        }));

        source.report(1, "site", Connection.LOST);

        assertThat(starter.isAlive()).isFalse();
        assertThat(heard).containsOnly(true);
    }

    private Subscription watch(Map<String, String> keys) {
        return source.read(Settings.read(keys, FORMS))
                .start(FakeGateway.fake(Condition.class, (method, args) -> heard.add(args[0])));
    }
}
