package io.pilotlight.chip.support.boardtest;

import io.pilotlight.api.boardtest.BoardFinding;
import io.pilotlight.api.boardtest.BoardFinding.Result;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** What the host does next in a check. A step is also the action that does nothing but return it. */
public sealed interface BoardStep extends BoardAction {

    @Override
    default BoardStep run(BoardPort port) {
        return this;
    }

    /** What software writes again and again while a question is open. */
    @ConsumerType
    @FunctionalInterface
    interface Frame {
        /** Writes the frame of this number, counted from 0. */
        void write(BoardPort port, int number) throws IOException;
    }

    /** Frames at a fixed interval. */
    record Loop(Duration interval, Frame frame) {}

    /** Lets the bus serve other chips for at least this long. */
    record Pause(Duration time, BoardAction next) implements BoardStep {}

    /**
     * Asks the person. A question that is skipped leaves the assumption open.
     *
     * @param onNo empty if it asks only for a press of Enter
     */
    record Ask(String text, BoardAction onYes, Optional<BoardAction> onNo, Optional<Loop> loop) implements BoardStep {

        public static Ask whether(String text, BoardAction onYes, BoardAction onNo) {
            return new Ask(text, onYes, Optional.of(onNo), Optional.empty());
        }

        public static Ask toDo(String text, BoardAction next) {
            return new Ask(text, next, Optional.empty(), Optional.empty());
        }

        public Ask playing(Duration interval, Frame frame) {
            return new Ask(text, onYes, onNo, Optional.of(new Loop(interval, frame)));
        }
    }

    /**
     * Ends the check by having the person time the flashes that the chip now makes by itself.
     *
     * @param period from one flash to the next by the datasheet's typical values; about four seconds
     */
    record MeasureClock(Duration period) implements BoardStep {}

    /** Ends the check. See {@link BoardFinding}. */
    record Outcome(Result result, String detail, Map<String, String> chipKeys, Map<String, String> lightKeys)
            implements BoardStep {

        public static final Outcome HOLDS = holds("");

        public static Outcome holds(String detail) {
            return new Outcome(Result.HOLDS, detail, Map.of(), Map.of());
        }

        public static Outcome wrong(String detail) {
            return new Outcome(Result.WRONG, detail, Map.of(), Map.of());
        }

        public static Outcome open(String reason) {
            return new Outcome(Result.OPEN, reason, Map.of(), Map.of());
        }

        /** A wrong assumption that matters only while the chip plays an effect. */
        public static Outcome needsSoftware(String detail) {
            return new Outcome(Result.WRONG, detail, Map.of(), Map.of("offload", "never"));
        }

        public Outcome withChipKey(String key, String value) {
            Map<String, String> keys = new HashMap<>(chipKeys);
            keys.put(key, value);
            return new Outcome(result, detail, keys, lightKeys);
        }
    }
}
