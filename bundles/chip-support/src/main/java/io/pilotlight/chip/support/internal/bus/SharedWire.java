package io.pilotlight.chip.support.internal.bus;

import io.pilotlight.chip.support.internal.register.TransferCost;
import io.pilotlight.spi.bus.I2cBus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The budget of the buses on one wire, which is most often one bus. The lowest of their speeds and the smallest of
 * their budgets hold for all. Their animation frames take turns, and no bus waits long for another's thread.
 */
public final class SharedWire {

    /** How long a turn is kept for a bus that does not come for it, or whose frame hangs. */
    private static final long TURN_KEPT = 20_000_000;

    /** How soon after another bus's turn a bus asks again. */
    private static final long ASK_AGAIN = 1_000_000;

    /** The clock periods of the write that switches a multiplexer to another channel. */
    private static final int SWITCH = TransferCost.write(0);

    private static final long SENDING = Long.MIN_VALUE;

    /** One bus on a wire. The fields of its turn are guarded by the wire's lock. */
    static final class Member {

        private final I2cBus bus;
        private volatile int reserve;
        private boolean queued;

        /** The bus that has waited longest since its last turn is next, and one that is sending comes before all. */
        private long lastTurn = SENDING + 1;

        private long expectedAt;

        Member(I2cBus bus) {
            this.bus = bus;
        }

        /** Sets the clock periods that other buses leave free for this one's refreshes. */
        void setReserve(int clocks) {
            reserve = clocks;
        }
    }

    private final BusBudget budget = new BusBudget();
    private volatile List<Member> members = List.of();
    private @Nullable Member lastSender;

    /** Puts these buses on this wire, and no others. */
    public void connect(List<MeteredBus> buses) {
        members = buses.stream().map(MeteredBus::member).toList();
        buses.forEach(bus -> bus.setWire(this));
    }

    int speedHz(Member asking) {
        List<Member> all = members;
        int lowest = asking.bus.profile().speedHz();
        // By index, since an iterator would be garbage at every frame.
        for (int i = 0; i < all.size(); i++) {
            lowest = Math.min(lowest, all.get(i).bus.profile().speedHz());
        }
        return lowest;
    }

    double share(Member asking) {
        List<Member> all = members;
        double smallest = asking.bus.profile().budget();
        for (int i = 0; i < all.size(); i++) {
            smallest = Math.min(smallest, all.get(i).bus.profile().budget());
        }
        return smallest;
    }

    double load(long now) {
        return budget.load(now);
    }

    void spend(Member sender, long now, int clocks) {
        int speedHz = speedHz(sender);
        double share = share(sender);
        synchronized (this) {
            budget.spend(now, nanos(clocks + switching(sender), speedHz), share);
            lastSender = sender;
        }
    }

    /** When a frame may go, or when to ask again. A bus that is admitted keeps its turn until {@link #endTurn}. */
    long admitsAt(Member asking, long now, int clocks, int reserve) {
        int speedHz = speedHz(asking);
        double share = share(asking);
        synchronized (this) {
            List<Member> all = members;
            int reserves = reserve;
            long admitted = now;
            for (int i = 0; i < all.size(); i++) {
                Member other = all.get(i);
                reserves += other.equals(asking) ? 0 : other.reserve;
                if (isQueued(other, now) && other.lastTurn < asking.lastTurn) {
                    admitted = Math.max(admitted, Math.max(other.expectedAt, now) + ASK_AGAIN);
                }
            }
            long wireTime = nanos(clocks + switching(asking), speedHz);
            if (admitted == now) {
                admitted = budget.admitsAt(now, wireTime, nanos(reserves, speedHz), share);
            }
            asking.queued = true;
            asking.expectedAt = admitted > now ? admitted : now + wireTime;
            asking.lastTurn = admitted > now ? asking.lastTurn : SENDING;
            return admitted;
        }
    }

    synchronized void endTurn(Member member, long now) {
        member.lastTurn = now;
        member.queued = false;
    }

    private static boolean isQueued(Member member, long now) {
        return member.queued && now <= member.expectedAt + TURN_KEPT;
    }

    private int switching(Member sender) {
        return lastSender == null || sender.equals(lastSender) ? 0 : SWITCH;
    }

    private static long nanos(int clocks, int speedHz) {
        return clocks * BusBudget.SECOND / Math.max(1, speedHz);
    }
}
