package io.pilotlight.chip.support.internal.reconcile;

import static io.pilotlight.chip.support.internal.reconcile.RestartPlan.STEP_NANOS;
import static io.pilotlight.spi.chip.FrameSource.NEVER;

import io.pilotlight.chip.support.SyncedPlayback;
import io.pilotlight.chip.support.TimedPlayback;
import io.pilotlight.chip.support.internal.settings.ChipSettings;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import io.pilotlight.chip.support.internal.slot.PlaybackProgress;
import io.pilotlight.spi.chip.Playback;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a chip's {@link SyncedPlayback} is restarted, and what is drawn until then. Restarts fall on a grid of
 * the host's clock, so the chip is never more than one cycle's error away from it. An effect that joins a running
 * one is animated from here until the next restart. Any other playback passes through.
 */
final class RestartTimer {

    /** Effects that are asked for together arrive within this time, and start together. */
    private static final long JUST_STARTED = 200_000_000;
    /** A chip that starts within this time of another's cycle is in step with it. */
    private static final long IN_STEP = 2_000_000;
    /** A newcomer does not wait longer than this for the end of a common cycle. */
    private static final long LONGEST_WAIT = 10_000_000_000L;

    private final ChipSlot slot;
    private final PlaybackProgress progress;
    private final CascadePhase cascade;
    private final int channels;
    private final boolean refreshes;

    private @Nullable SyncedPlayback wanted;
    /** The part of the wanted playback that the chip can show before a restart. */
    private @Nullable SyncedPlayback kept;
    /** What the chip played after the last update that was sent; null if nothing, or if that is not known. */
    private @Nullable SyncedPlayback running;

    private Playback drawn = Playback.NONE;
    private RestartPlan plan = RestartPlan.NONE;
    private int stepsDone;
    /** Whether the update that is being sent is the next step of the fade. */
    private boolean stepping;

    private long lastStep;
    private long startedAt = Long.MIN_VALUE;
    /** The origin after the restart that is being sent, or {@code NEVER}. */
    private long nextOrigin = NEVER;

    private boolean healNeeded;
    private boolean mayBeDark;

    RestartTimer(ChipSlot slot, ChipSettings settings) {
        this.slot = slot;
        this.progress = slot.progress();
        this.cascade = new CascadePhase(slot);
        this.channels = settings.layout().size();
        this.refreshes = settings.refresh() != NEVER;
        forget();
    }

    /** When {@link #advance} has something to do. */
    long due() {
        return stepsDone == 0 ? plan.dueAfter(0) : Math.max(plan.dueAfter(stepsDone), lastStep + STEP_NANOS / 2);
    }

    /** When the next restart is, or {@code NEVER}. */
    long restartAt() {
        return plan.time();
    }

    boolean isSynced() {
        return wanted != null;
    }

    /** Whether the levels are on their way down, and so must not wait for the mark. */
    boolean isFading() {
        return stepping || progress.gain() < 1;
    }

    /** Whether the update that is being sent is a restart that was planned here. */
    boolean isRestarting() {
        return nextOrigin != NEVER;
    }

    /** The playback for animation frames, which never restart anything. */
    Playback drawn() {
        return drawn;
    }

    /** Notes that the chip plays nothing that is known. */
    void forget() {
        running = null;
        reset(0);
    }

    /** Asks for one restart even without a refresh, since nothing else heals an effect after a brown-out. */
    void heal() {
        healNeeded = true;
    }

    /** Notes that the chip was away for so long that it has probably lost power, and should not wait for a cycle's end. */
    void wasAway() {
        mayBeDark = true;
    }

    /** Whether only the chip's registers can tell if it plays this already, as after an update of its driver. */
    boolean isUnsureOf(Playback playback) {
        return running == null && synced(playback) != null;
    }

    void adopt(Playback playback) {
        running = synced(playback);
    }

    /**
     * Takes the step that is due, and says what to draw.
     *
     * @param last whether nothing is written afterwards
     */
    Playback advance(Playback playback, boolean last, long now) {
        SyncedPlayback before = wanted;
        SyncedPlayback next = last ? null : synced(playback);
        wanted = next;
        nextOrigin = NEVER;
        stepping = false;
        if (next == null) {
            forget();
            cascade.publish(0);
            drawn = playback;
            return playback;
        }
        SyncedPlayback part = next.keptFrom(running == null ? Playback.NONE : running);
        kept = part;
        if (!goesOn(next, part, before) && startsAtOnce(next, now)) {
            return next.restarted(false);
        }
        progress.setJoining(
                waiting(next, part)
                        .filter(channel -> !isTaken(part, channel))
                        .boxed()
                        .collect(Collectors.toUnmodifiableSet()),
                now);
        return step(next, part, now);
    }

    /** Whether anything of a playback is showing already, from the chip or from here. */
    private boolean goesOn(SyncedPlayback next, SyncedPlayback part, @Nullable SyncedPlayback before) {
        return IntStream.range(0, channels).anyMatch(part::lights)
                || (before != null && progress.joining().stream().anyMatch(next.keptFrom(before)::lights));
    }

    private Playback step(SyncedPlayback next, SyncedPlayback part, long now) {
        // A fade that was held up is planned anew, from the levels that it has reached.
        if (stepsDone == 0 || now - due() > RestartPlan.LATEST) {
            plan = planRestart(next, part, now);
            stepsDone = 0;
        }
        if (now >= due() && stepsDone == plan.steps()) {
            nextOrigin = plan.atCycleEnd() ? plan.time() + next.lead() : now;
            return next.restarted(plan.atCycleEnd());
        }
        stepping = now >= due();
        drawn = part.continued(nextGain());
        return drawn;
    }

    private double nextGain() {
        return stepping ? Math.min(progress.gain(), plan.gainAfter(stepsDone + 1)) : progress.gain();
    }

    /** Starts an effect of which nothing runs. In a cascade it takes the others' phase, and may have to wait. */
    private boolean startsAtOnce(SyncedPlayback next, long now) {
        reset(now);
        long shared = cascade.anyOrigin(next.cycle());
        long sinceCycle = shared == NEVER ? 0 : Math.floorMod(now - shared, next.cycle());
        if (sinceCycle <= IN_STEP) {
            nextOrigin = now - sinceCycle;
            startedAt = now;
            return true;
        }
        slot.retained().setOrigin(now - sinceCycle);
        return false;
    }

    private RestartPlan planRestart(SyncedPlayback next, SyncedPlayback part, long now) {
        boolean waits = waiting(next, part).findAny().isPresent();
        boolean shared = cascade.isShared(next.cycle());
        if (!(refreshes || healNeeded || waits || shared)) {
            return RestartPlan.NONE;
        }
        long origin = slot.retained().origin();
        RestartPlan.Drop drop = (from, to) -> Math.max(
                part.dropAtRestart(from - origin, to - origin),
                waits ? next.dropAtRestart(from - origin, to - origin) : 0);
        long grid = cascade.originToFollow(next.cycle()) - next.lead();
        long first = origin + 1 + Math.floorMod(grid - origin - 1, next.cycle());
        RestartPlan onGrid = RestartPlan.onGrid(first, next.cycle(), now, drop);
        if (shared || !(waits || mayBeDark)) {
            return onGrid;
        }
        RestartPlan soon = RestartPlan.soon(now, drop);
        boolean together = now - JUST_STARTED <= startedAt && soon.steps() == 0;
        return together || cannotWait(next, part, onGrid.time() - now) ? soon : onGrid;
    }

    private boolean cannotWait(SyncedPlayback next, SyncedPlayback part, long nanos) {
        boolean staysDark = mayBeDark || waiting(next, part).anyMatch(channel -> isTaken(part, channel));
        return staysDark || nanos > Math.max(LONGEST_WAIT, part.cycle());
    }

    /** Sets the levels of the channels that wait for a restart, and says when they change next. */
    long animate(int[] levels, long now) {
        SyncedPlayback playback = wanted;
        if (playback == null || progress.joining().isEmpty()) {
            return NEVER;
        }
        // Their own motion would add to the steps of a fade, so they stand still in one.
        if (!isFading()) {
            progress.setAnimatedAt(now);
        }
        double step = nextGain() / progress.gain();
        for (int channel : progress.joining()) {
            int level = playback.level(
                    channel,
                    Math.max(0, progress.timeOf(channel, now) - slot.retained().origin()));
            levels[channel] = (int) Math.round(level * step * progress.gain(channel, now));
        }

        return now + STEP_NANOS - Math.floorMod(now, STEP_NANOS);
    }

    /** Notes that the update for the last {@link #advance} has been sent. */
    void sent(long now) {
        SyncedPlayback next = wanted;
        if (next == null) {
            return;
        }
        if (stepping) {
            progress.setGain(nextGain());
            stepsDone++;
            lastStep = now;
            stepping = false;
        }
        if (nextOrigin == NEVER) {
            running = kept;
        } else {
            slot.retained().setOrigin(nextOrigin);
            running = next;
            drawn = next.continued(1);
            healNeeded = false;
            mayBeDark = false;
            reset(now);
        }
        cascade.publish(next.cycle());
        if (nextOrigin != NEVER) {
            plan = planRestart(next, next, now);
            nextOrigin = NEVER;
        }
    }

    private void reset(long now) {
        plan = RestartPlan.NONE;
        stepsDone = 0;
        progress.setGain(1);
        progress.setJoining(Set.of(), now);
    }

    /** The channels that the chip can play only after a restart. */
    private IntStream waiting(SyncedPlayback next, SyncedPlayback part) {
        return IntStream.range(0, channels).filter(channel -> next.lights(channel) && !part.lights(channel));
    }

    /** Whether the chip's animation has a channel, so that the host cannot set its level. */
    private static boolean isTaken(SyncedPlayback playback, int channel) {
        return playback.level(channel, 0) != TimedPlayback.NO_LEVEL;
    }

    private static @Nullable SyncedPlayback synced(Playback playback) {
        return playback instanceof SyncedPlayback synced && synced.cycle() > 0 ? synced : null;
    }
}
