package io.pilotlight.chip.support.internal.boardtest;

import io.pilotlight.api.Status;
import io.pilotlight.api.boardtest.BoardTest;
import io.pilotlight.api.boardtest.BoardTester;
import io.pilotlight.chip.support.boardtest.BoardTestDriver;
import io.pilotlight.chip.support.internal.host.ChipHostImpl;
import io.pilotlight.chip.support.internal.service.ChipConfiguration;
import io.pilotlight.chip.support.internal.slot.ChipSlot;
import io.pilotlight.chip.support.internal.slot.DesiredState;
import io.pilotlight.spi.settings.Words;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;

/** Starts board tests on the chips of a host. Closing it ends those that still run. */
public class HostBoardTester implements BoardTester, AutoCloseable {

    private final ChipHostImpl host;
    private final LongSupplier clock;
    private final Set<BoardTest> running = ConcurrentHashMap.newKeySet();

    /** Takes the host's own clock. */
    public HostBoardTester(ChipHostImpl host, LongSupplier clock) {
        this.host = host;
        this.clock = clock;
    }

    @Override
    public BoardTest start(String chip) {
        String name = Words.fold(chip);
        ChipConfiguration configuration = host.configurations().stream()
                .filter(each -> each.name().equals(name))
                .max(Comparator.comparing(each -> each.slot().isPresent()))
                .filter(each -> each.driver() instanceof BoardTestDriver)
                .orElseThrow(
                        () -> new UnsupportedOperationException("chip " + Words.excerpt(name) + " has no board test"));
        Status status = configuration.info().status();
        ChipSlot slot = configuration.slot().orElse(null);
        DesiredState desired = slot == null ? null : slot.inbox().desired();
        if (slot == null || desired == null || !status.isOnline()) {
            throw new IllegalStateException("a board test needs chip " + name + " online, but it is " + status);
        }
        BoardTestSession session = new BoardTestSession(clock, slot::wake);
        BoardTestRunner runner = new BoardTestRunner(session, slot, desired, sharesSdb(configuration, desired), clock);
        running.add(session);
        session.report().thenRun(() -> running.remove(session));
        slot.ask(runner);
        return session;
    }

    private boolean sharesSdb(ChipConfiguration tested, DesiredState desired) {
        return host.configurations().stream()
                .filter(other -> !other.equals(tested))
                .flatMap(other -> other.settings().stream())
                .anyMatch(other -> other.sdb().equals(desired.settings().sdb()));
    }

    @Override
    public void close() {
        running.forEach(BoardTest::close);
    }
}
