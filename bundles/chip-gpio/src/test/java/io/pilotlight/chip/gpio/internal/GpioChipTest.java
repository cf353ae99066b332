package io.pilotlight.chip.gpio.internal;

import static io.pilotlight.chip.support.testing.ChannelHarness.eventually;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.chip.support.testing.ChannelHarness;
import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.chip.LedChip;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GpioChipTest {

    /** Like a real line, it keeps a level that it is given while its hardware is away. */
    private static final class RecordingLine implements GpioLine {

        final List<Boolean> written = new CopyOnWriteArrayList<>();
        volatile boolean online = true;
        volatile boolean output = true;
        volatile boolean high;
        volatile Status away = Status.offline("unplugged");

        @Override
        public LineInfo info() {
            return online
                    ? new LineInfo("line", Status.ONLINE, output, Optional.of(high))
                    : new LineInfo("line", away, output, Optional.empty());
        }

        @Override
        public void write(boolean level) throws IOException {
            high = level;
            written.add(level);
            if (!online) {
                throw new IOException("unplugged");
            }
        }

        @Override
        public Subscription watch(Listener listener) {
            return () -> {};
        }
    }

    private final RecordingLine first = new RecordingLine();
    private final RecordingLine second = new RecordingLine();
    private ChannelHarness host;

    @BeforeEach
    void start(@TempDir Path state) {
        host = new ChannelHarness(new GpioChipDriver(), state);
        host.changeOthers(others -> others.lines().putAll(Map.of("first", first, "second", second)));
    }

    @AfterEach
    void stop() {
        host.close();
    }

    @Test
    void anyLevelLightsAnLedAndADroppedOneGoesDark() {
        host.configure("pins", "lines = first, Second", "active.low = true");
        assertThat(host.chip("pins").layout().steps()).isEqualTo(Map.of(0, 1, 1, 1));

        show(1, 0);
        assertThat(first.written).isEmpty();
        assertThat(second.written).containsExactly(true);

        host.configure("pins", "lines = second");
        eventually(() -> assertThat(first.written).containsExactly(true));
    }

    @Test
    void aLineWhoseChipHasNotStartedIsMadeDarkFirstButNotAgainAfterAnUpdate() {
        first.away = Status.waiting("not begun");
        first.online = false;
        host.configure("pins", "lines = first", "active.low = true");
        eventually(() -> assertThat(first.written).containsExactly(true));
        host.show("pins", 0);
        eventually(
                () -> assertThat(host.chip("pins").status()).hasToString("waiting: line first is waiting: not begun"));
        first.online = true;
        show(255);

        host.close();
        first.online = false;
        host.start("first-boot", "first-run");
        first.online = true;
        show(255);

        assertThat(first.written).containsExactly(true, false);
    }

    @Test
    void aLineThatFailsIsOfflineAloneAndReturnsAtThePresentLevel() {
        host.configure("pins", "lines = first, second", "refresh = off");
        show(255, 255);
        LedChip chip = host.chip("pins");

        first.online = false;
        host.announceLine("first");
        eventually(() -> assertThat(chip.status(0)).hasToString("offline: line first is offline: unplugged"));
        assertThat(chip.status(1)).isEqualTo(Status.ONLINE);
        host.show("pins", 0, 255);
        eventually(() -> assertThat(first.high).isFalse());

        first.online = true;
        eventually(() -> assertThat(host.info("pins").recoveries()).isOne());
        assertThat(chip.status()).isEqualTo(Status.ONLINE);
    }

    @Test
    void waitsForAMissingLineAndNamesAnInput() {
        second.output = false;
        host.configure("pins", "lines = late, second");
        LedChip chip = host.chip("pins");
        host.show("pins", 255, 255);
        eventually(() -> assertThat(chip.status(1)).hasToString("offline: line second is an input"));
        assertThat(chip.status(0)).hasToString("waiting: there is no line late");

        RecordingLine late = new RecordingLine();
        host.changeOthers(others -> others.lines().put("late", late));

        eventually(() -> assertThat(late.written).containsExactly(true));
        assertThat(second.written).isEmpty();
    }

    @Test
    void leavesAnSdbLineToItsChip() {
        host.configure("pins", "lines = first");
        show(255);

        host.changeOthers(others -> others.chipsBySdbLine().put("first", "panel"));

        assertThat(host.info("pins").status().toString()).endsWith("lines: line first is taken by chip panel, for SDB");
        assertThatThrownBy(() -> host.chip("pins")).isInstanceOf(NoSuchElementException.class);
    }

    private void show(int... levels) {
        host.show("pins", levels);
        eventually(() -> assertThat(host.chip("pins").status()).isEqualTo(Status.ONLINE));
    }
}
