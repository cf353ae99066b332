package io.pilotlight.spi.chip;

import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ConsumerType;

/** The capability of playing effects unaided. */
@ConsumerType
@FunctionalInterface
public interface PatternPlayer {

    /**
     * Everything that is wanted of a chip at once. A channel that is in none of the three is dark.
     *
     * @param timelines effects that the chip may play; those it declines are animated by software
     * @param moving channels that software animates in any case
     * @param lit channels at a steady level above 0
     * @param brief those of the moving channels whose effect ends by itself
     * @param running what the chip plays already, and should not disturb for a newcomer
     * @param last whether nothing will be written afterwards, so that no software can step in and nothing is restarted
     */
    record Demand(
            List<Timeline> timelines,
            Set<Integer> moving,
            Set<Integer> lit,
            Set<Integer> brief,
            Running running,
            boolean last) {

        /** Copies the collections. */
        public Demand {
            timelines = List.copyOf(timelines);
            moving = Set.copyOf(moving);
            lit = Set.copyOf(lit);
            brief = Set.copyOf(brief);
        }

        /** A demand on a chip that plays nothing yet. */
        public Demand(List<Timeline> timelines, Set<Integer> moving, Set<Integer> lit) {
            this(timelines, moving, lit, Set.of(), Running.NOTHING, false);
        }
    }

    /**
     * What a chip plays at the time of a demand.
     *
     * @param playback its player's last answer
     * @param channels those whose timelines go on from that answer
     */
    record Running(Playback playback, Set<Integer> channels) {

        /** The chip plays nothing. */
        public static final Running NOTHING = new Running(Playback.NONE, Set.of());

        /** Copies the set. */
        public Running {
            channels = Set.copyOf(channels);
        }

        public boolean includes(Timeline timeline) {
            return channels.containsAll(timeline.channels());
        }
    }

    /** Decides which timelines the chip plays. A pure and quick function, which any thread may call. */
    Playback compile(Demand demand);
}
