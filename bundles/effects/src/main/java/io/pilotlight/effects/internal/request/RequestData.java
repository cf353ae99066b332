package io.pilotlight.effects.internal.request;

/**
 * A request as plain data, which can pass from one run of the engine to the next. Times are on the engine's clock.
 *
 * @param effect canonical text
 * @param sequence orders requests of equal priority
 * @param start time zero of an effect that starts with its request
 * @param fromStart whether a code starts with the request too. Its signal asks again, so this is not stored
 * @param expiry when its ttl has passed; or {@link Long#MAX_VALUE}
 */
public record RequestData(
        String light,
        String id,
        Lifetime lifetime,
        Owner owner,
        String label,
        String effect,
        int priority,
        long sequence,
        long start,
        boolean fromStart,
        long expiry) {

    /** How long a request lasts, unless its ttl passes or its effect ends. */
    public enum Lifetime {
        /** Until it is withdrawn by the id that its caller chose, or that caller's bundle stops. */
        ID,
        /** Until it is withdrawn by its id. It outlasts the front end that took it, and a crash. */
        OPERATOR,
        /** Until its handle is closed, or its bundle stops. */
        HANDLE,
        /** For a moment: its handle is of the engine's last run, and the holder is expected to ask again. */
        GRACE,
        /** Until its signal closes its handle. */
        SIGNAL,
        /** Until the signals are ready: it is of their last run or the engine's, and its signal may ask again. */
        SIGNAL_GRACE;

        public boolean hasChosenId() {
            return this == ID || this == OPERATOR;
        }

        public boolean endsWithItsBundle() {
            return this == ID || this == HANDLE || this == GRACE;
        }

        public boolean isSignal() {
            return this == SIGNAL || this == SIGNAL_GRACE;
        }

        boolean isGrace() {
            return this == GRACE || this == SIGNAL_GRACE;
        }
    }

    /** This request, with the phase of an earlier one for the same effect. */
    RequestData continuing(RequestData earlier) {
        long place = earlier.lifetime().isGrace() ? earlier.sequence() : sequence;
        return new RequestData(
                light, id, lifetime, owner, label, effect, priority, place, earlier.start(), fromStart, expiry);
    }

    /**
     * This request once its handle, if it has one, can no longer end it.
     *
     * @param end by when an application must have asked again
     */
    RequestData withoutHandle(long end) {
        return switch (lifetime) {
            case HANDLE, GRACE -> with(Lifetime.GRACE, Math.min(expiry, end));
            case SIGNAL -> with(Lifetime.SIGNAL_GRACE, expiry);
            case ID, OPERATOR, SIGNAL_GRACE -> this;
        };
    }

    private RequestData with(Lifetime newLifetime, long newExpiry) {
        return new RequestData(
                light, id, newLifetime, owner, label, effect, priority, sequence, start, fromStart, newExpiry);
    }

    /** Whether the same caller asks for the same again, through a new handle. */
    boolean repeats(RequestData other) {
        return !lifetime.hasChosenId()
                && !other.lifetime.hasChosenId()
                && owner.equals(other.owner)
                && label.equals(other.label)
                && effect.equals(other.effect)
                && priority == other.priority;
    }
}
