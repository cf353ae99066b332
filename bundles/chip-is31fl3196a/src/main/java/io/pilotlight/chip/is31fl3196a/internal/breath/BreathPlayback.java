package io.pilotlight.chip.is31fl3196a.internal.breath;

import static io.pilotlight.chip.is31fl3196a.internal.breath.OutputBreath.CLOCK_TOLERANCE;
import static io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters.GROUP_SIZE;

import io.pilotlight.chip.is31fl3196a.internal.register.BreathTimes;
import io.pilotlight.chip.support.ClockRate;
import io.pilotlight.chip.support.SyncedPlayback;
import io.pilotlight.common.internal.gateway.Verdict;
import io.pilotlight.spi.chip.Playback;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Timelines in one-shot mode. */
public final class BreathPlayback implements SyncedPlayback {

    /** Whether writing the playback restarts the chip's breathing. */
    public enum Restart {
        /** Only if the chip's registers show that it does not play this already. */
        IF_NEEDED,
        NEVER,
        /** At the beginning of the cycle. */
        NOW,
        /** Ahead of the beginning of the cycle, by the lead. */
        EARLY
    }

    /**
     * What the copies of a playback share.
     *
     * @param timelines the longest breath of the timeline that each channel belongs to, lit or not
     */
    record Answer(List<Verdict> verdicts, Map<Integer, OutputBreath> timelines, ClockRate rate) {}

    private static final BreathPlayback IDLE = new BreathPlayback(
            new Answer(List.of(), Map.of(), ClockRate.TYPICAL), Map.of(), BreathCycle.NONE, false, Restart.IF_NEEDED);

    private final Answer answer;
    /** By output; a group has one for each of its outputs, or none. */
    private final Map<Integer, OutputBreath> breaths;

    private final BreathCycle cycle;
    private final boolean besideSoftware;
    private final Restart restart;

    BreathPlayback(
            Answer answer,
            Map<Integer, OutputBreath> breaths,
            BreathCycle cycle,
            boolean besideSoftware,
            Restart restart) {
        this.answer = answer;
        this.breaths = Map.copyOf(breaths);
        this.cycle = cycle;
        this.besideSoftware = besideSoftware;
        this.restart = restart;
    }

    public static BreathPlayback of(Playback playback) {
        return playback instanceof BreathPlayback breathing ? breathing : IDLE;
    }

    @Nullable
    public OutputBreath at(int output) {
        return breaths.get(output);
    }

    /** Whether software animates any output. */
    public boolean besideSoftware() {
        return besideSoftware;
    }

    ClockRate rate() {
        return answer.rate();
    }

    public Restart restart() {
        return restart;
    }

    /** The code of T0 that a breath has from its first early restart on. */
    public int laterT0(OutputBreath breath) {
        return cycle.delayed(breath.t0());
    }

    /** The real length of a breath's timeline. */
    public long realPeriod(OutputBreath breath) {
        return answer.rate().toReal(breath.period());
    }

    @Override
    public List<Verdict> verdicts() {
        return answer.verdicts();
    }

    @Override
    public long cycle() {
        return cycle.ticks() * answer.rate().toReal(BreathTimes.TAU);
    }

    @Override
    public long lead() {
        return cycle.lead() * answer.rate().toReal(BreathTimes.TAU);
    }

    @Override
    public long position(int channel, long elapsed) {
        OutputBreath breath = answer.timelines().get(channel);
        if (breath == null) {
            return 0;
        }
        long period = realPeriod(breath);
        return breath.ending() == BreathEnding.NONE ? elapsed % period : Math.min(elapsed, period);
    }

    @Override
    public boolean lights(int channel) {
        OutputBreath breath = at(channel);
        return breath != null && breath.peak() > 0;
    }

    @Override
    public int level(int channel, long elapsed) {
        OutputBreath breath = at(channel);
        return breath == null
                ? NO_LEVEL
                : (int) Math.round(breath.peak() * breath.shareAt(answer.rate().toChip(elapsed)));
    }

    /** A breath that ends is offloaded only if it is predictable, and a blink's edge may as well come a little early. */
    @Override
    public boolean isPredictable(int channel, long elapsed) {
        OutputBreath breath = at(channel);
        if (breath == null
                || breath.peak() == 0
                || breath.ending() != BreathEnding.NONE
                || breath.envelope().isSquare()) {
            return true;
        }
        double share = breath.shareAt(answer.rate().toChip(elapsed));
        long slow = chipTime(elapsed, -CLOCK_TOLERANCE);
        long fast = chipTime(elapsed, CLOCK_TOLERANCE);
        return Math.max(breath.highest(slow, fast) - share, share - breath.lowest(slow, fast))
                <= OutputBreath.UNSEEN_STEP;
    }

    /** A blink that has come on early only stays on a little longer, so it counts only if it may not have gone off. */
    @Override
    public double dropAtRestart(long from, long to) {
        long slow = chipTime(from, -CLOCK_TOLERANCE);
        long fast = chipTime(to, CLOCK_TOLERANCE);
        return breaths.values().stream()
                .filter(breath -> breath.peak() > 0)
                .mapToDouble(breath -> breath.envelope().isSquare() ? breath.shareAt(slow) : breath.highest(slow, fast))
                .max()
                .orElse(0);
    }

    /** Where a chip with some error is. It has drifted since the restart, which may have come early. */
    private long chipTime(long elapsed, double error) {
        return answer.rate().toChip(elapsed + Math.round((elapsed + lead()) * error));
    }

    /** A group goes on if any lit output keeps its times. The others stay dark, with the times that the chip has. */
    @Override
    public SyncedPlayback keptFrom(Playback running) {
        BreathPlayback before = of(running);
        Set<Integer> matching = breaths.keySet().stream()
                .filter(output -> lights(output) && hasTimesOf(before, output))
                .collect(Collectors.toSet());
        Map<Integer, OutputBreath> kept = new HashMap<>();
        before.breaths.forEach((output, old) -> {
            if (matching.stream().anyMatch(other -> other / GROUP_SIZE == output / GROUP_SIZE)) {
                kept.put(output, matching.contains(output) ? breaths.get(output) : old.withPeak(0));
            }
        });
        return new BreathPlayback(answer, kept, before.cycle, besideSoftware || kept.size() < breaths.size(), restart);
    }

    private boolean hasTimesOf(BreathPlayback other, int output) {
        OutputBreath own = at(output);
        OutputBreath others = other.at(output);
        return own != null && others != null && own.hasTimesOf(others);
    }

    @Override
    public Playback continued(double gain) {
        Map<Integer, OutputBreath> scaled = new HashMap<>(breaths);
        scaled.replaceAll((output, breath) -> breath.withPeak((int) Math.round(breath.peak() * gain)));
        return new BreathPlayback(answer, scaled, cycle, besideSoftware, Restart.NEVER);
    }

    @Override
    public Playback restarted(boolean early) {
        return new BreathPlayback(answer, breaths, cycle, besideSoftware, early ? Restart.EARLY : Restart.NOW);
    }
}
