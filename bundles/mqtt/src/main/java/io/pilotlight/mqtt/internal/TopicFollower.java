package io.pilotlight.mqtt.internal;

import io.pilotlight.mqtt.internal.client.TopicSubscriptions;
import io.pilotlight.mqtt.internal.settings.Topics;
import io.pilotlight.spi.settings.Words;
import io.pilotlight.spi.signal.Condition;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;

/** Reports one topic's messages to one signal. All its state is used by the tasks of one serial executor. */
final class TopicFollower {
    private static final int LONGEST_TOPIC = 512;

    private final String topic;
    private final boolean triggers;
    private final Condition condition;
    private final Executor serial;
    private final Map<String, TopicSubscriptions.Subscriber> subscribers = new HashMap<>();

    /** The bridge whose word stands. */
    private Optional<String> heardFrom = Optional.empty();

    /** With {@code triggers}, each message is an event. Otherwise its payload is the value. */
    TopicFollower(String topic, boolean triggers, Condition condition, Executor serial) {
        this.topic = topic;
        this.triggers = triggers;
        this.condition = condition;
        this.serial = serial;
    }

    static String checkTopic(String text) {
        if (text.length() > LONGEST_TOPIC || text.contains("+") || text.contains("#") || !Topics.canCarry(text)) {
            throw new IllegalArgumentException(
                    "expected one topic of up to " + LONGEST_TOPIC + " characters, without + or #");
        }
        if (Topics.target(text).isPresent()) {
            throw new IllegalArgumentException("that topic carries commands to Pilotlight");
        }
        return text;
    }

    /** The same object each time, so that a bridge subscribes once for it. */
    TopicSubscriptions.Subscriber subscriberAt(String bridge) {
        return subscribers.computeIfAbsent(bridge, BridgeSubscriber::new);
    }

    /** What was heard on a connection ends with it, since later messages may have been missed. */
    void bridgesChanged(Set<String> connected, Optional<String> problem) {
        heardFrom = heardFrom.filter(connected::contains);
        if (heardFrom.isPresent()) {
            return;
        }
        if (connected.isEmpty()) {
            condition.unknown(problem.orElse("the MQTT broker is not connected"));
        } else if (triggers) {
            condition.set(false);
        } else {
            condition.unknown("nothing has come on the topic " + Words.excerpt(topic));
        }
    }

    private void report(byte[] payload) {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(payload))
                    .toString()
                    .strip();
            if (text.isEmpty()) {
                condition.set(false);
            } else {
                condition.setValue(text);
            }
        } catch (CharacterCodingException e) {
            condition.unknown("the message on " + Words.excerpt(topic) + " is not text in UTF-8");
        }
    }

    private final class BridgeSubscriber implements TopicSubscriptions.Subscriber {
        private final String bridge;

        BridgeSubscriber(String bridge) {
            this.bridge = bridge;
        }

        @Override
        public String topic() {
            return topic;
        }

        @Override
        public void arrived(byte[] payload, boolean retained) {
            if (!triggers) {
                hear(() -> report(payload));
            } else if (!retained) {
                hear(condition::trigger);
            }
        }

        @Override
        public void refused() {
            hear(() -> condition.unknown("the broker refuses a subscription to " + Words.excerpt(topic)));
        }

        private void hear(Runnable report) {
            serial.execute(() -> {
                heardFrom = Optional.of(bridge);
                report.run();
            });
        }
    }
}
