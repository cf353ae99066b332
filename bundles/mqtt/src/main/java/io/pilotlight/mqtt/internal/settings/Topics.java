package io.pilotlight.mqtt.internal.settings;

import io.pilotlight.api.Kind;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The topics of one gateway. */
public record Topics(String gateway, List<String> groups) {

    static final String ALL = "all";

    private static final String ROOT = "pilotlight";

    /** What a command's topic names. */
    public record Target(String address, Action action, String name) {}

    /** The kinds of command, each with the last level of its topic. */
    public enum Action {
        SET_LIGHT(Kind.LIGHT, "set"),
        SET_SIGNAL(Kind.SIGNAL, "set"),
        GIVE_VALUE(Kind.SIGNAL, "value");

        private final Kind kind;
        private final String leaf;

        Action(Kind kind, String leaf) {
            this.kind = kind;
            this.leaf = leaf;
        }

        private String topic(String address, String name) {
            return of(address, kind, name, leaf);
        }
    }

    /** Paho throws at control characters, and at all from U+FDD0 up, although MQTT allows most of those. */
    public static boolean canCarry(String text) {
        return text.codePoints().allMatch(Topics::canCarry);
    }

    public static boolean canCarry(int character) {
        return !Character.isISOControl(character) && character < 0xFDD0 && !Character.isSurrogate((char) character);
    }

    public static Optional<Target> target(String topic) {
        String[] levels = topic.split("/", -1);
        return Stream.of(Action.values())
                .filter(action -> levels.length == 5 && topic.equals(action.topic(levels[1], levels[3])))
                .map(action -> new Target(levels[1], action, levels[3]))
                .findFirst();
    }

    /** Whether a topic is that of a command to this gateway. */
    public boolean isCommand(String topic) {
        return target(topic).map(Target::address).filter(addresses()::contains).isPresent();
    }

    public List<String> addresses() {
        return Stream.concat(Stream.of(ALL, gateway), groups.stream())
                .distinct()
                .toList();
    }

    public List<String> commandFilters() {
        return addresses().stream()
                .flatMap(address -> Stream.of(Action.values()).map(action -> action.topic(address, "+")))
                .toList();
    }

    public String command(Action action, String name) {
        return action.topic(gateway, name);
    }

    public String state(Kind kind, String name) {
        return of(gateway, kind, name, "state");
    }

    public String stateFilter() {
        return String.join("/", ROOT, gateway, "+", "+", "state");
    }

    public String availability() {
        return String.join("/", ROOT, gateway, "availability");
    }

    public String error() {
        return String.join("/", ROOT, gateway, "error");
    }

    private static String of(String address, Kind kind, String name, String leaf) {
        return String.join("/", ROOT, address, kind + "s", name, leaf);
    }
}
