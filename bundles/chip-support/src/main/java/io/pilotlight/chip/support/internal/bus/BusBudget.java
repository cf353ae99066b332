package io.pilotlight.chip.support.internal.bus;

/**
 * Keeps a wire within its share of any second. A leaky bucket spreads animation frames evenly at a little under that
 * share, and a record of the last second holds the limit itself. Times are nanoseconds.
 */
public final class BusBudget {

    public static final long SECOND = 1_000_000_000;

    private static final int SLOTS_A_SECOND = 20;
    private static final long SLOT = SECOND / SLOTS_A_SECOND;

    /** The part of the share that animation is paced at; the rest is left for changes of request. */
    private static final double PACE = 0.9;

    /** How far frames that are due together may run ahead of the pace. */
    private static final long BURST = SLOT;

    /** Wire time by slot. With the running slot, they cover any second that ends now. */
    private final long[] spent = new long[SLOTS_A_SECOND + 1];

    private long slot = Long.MIN_VALUE / 2;
    private long pacedUntil = Long.MIN_VALUE / 2;

    synchronized void spend(long now, long wireTime, double share) {
        roll(now);
        spent[index(slot)] += wireTime;
        // A flood of changes may delay animation, but for no more than a second after the flood ends.
        pacedUntil =
                Math.min(Math.max(pacedUntil, now) + (long) Math.min(paced(wireTime, share), SECOND), now + SECOND);
    }

    /**
     * When to send a frame, or to ask again.
     *
     * @param reserve wire time to leave for refreshes, which do not wait
     */
    synchronized long admitsAt(long now, long wireTime, long reserve, double share) {
        long byPace = pacedUntil - (long) Math.max(0, BURST - paced(wireTime, share));
        if (byPace > now) {
            return byPace;
        }
        roll(now);
        long used = used();
        long allowed = (long) (share * SECOND);
        boolean fits = used == 0 || used + wireTime + Math.min(reserve, allowed / 2) <= allowed;
        return fits ? now : (slot + 1) * SLOT;
    }

    /** The share of the last second that the wire was busy. */
    synchronized double load(long now) {
        roll(now);
        double expired = (double) Math.floorMod(now, SLOT) / SLOT;
        return Math.min(1, ((double) used() - expired * (double) spent[index(slot + 1)]) / SECOND);
    }

    private static double paced(long wireTime, double share) {
        return (double) wireTime / (share * PACE);
    }

    private long used() {
        long sum = 0;
        for (long time : spent) {
            sum += time;
        }
        return sum;
    }

    private void roll(long now) {
        long current = Math.floorDiv(now, SLOT);
        for (long passed = Math.max(slot + 1, current - SLOTS_A_SECOND); passed <= current; passed++) {
            spent[index(passed)] = 0;
        }
        slot = Math.max(slot, current);
    }

    private int index(long ofSlot) {
        return Math.floorMod(ofSlot, spent.length);
    }
}
