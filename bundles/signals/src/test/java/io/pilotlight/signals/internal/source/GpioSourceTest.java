package io.pilotlight.signals.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.api.Status;
import io.pilotlight.api.Subscription;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.common.internal.thread.Listeners;
import io.pilotlight.signals.internal.timer.VirtualTime;
import io.pilotlight.spi.bus.GpioLine;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GpioSourceTest {
    private static final class Input implements GpioLine {
        final Listeners<Listener> listeners = new Listeners<>();
        Optional<Boolean> level = Optional.of(false);

        void set(boolean high) {
            level = Optional.of(high);
            listeners.tell(listener -> listener.edge(high));
        }

        @Override
        public LineInfo info() {
            return new LineInfo(
                    "button", level.isPresent() ? Status.ONLINE : Status.offline("unplugged"), false, level);
        }

        @Override
        public void write(boolean high) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Subscription watch(Listener listener) {
            return listeners.add(listener);
        }
    }

    private final VirtualTime time = new VirtualTime();
    private final RecordedCondition condition = new RecordedCondition();
    private final GpioSource source = new GpioSource(time, time);
    private final Input input = new Input();

    @Test
    void aLevelCountsOnceItHasLasted() {
        source.put(input, "button");
        watch("gpio.debounce=30ms");
        for (int bounce = 0; bounce < 5; bounce++) {
            input.set(bounce % 2 == 0);
            time.pass(29);
        }
        assertThat(condition.reports).containsExactly("false");
        time.pass(5000);
        assertThat(condition.reports).containsExactly("false", "true");
    }

    @Test
    void withoutDebouncingNoPulseIsLost() {
        source.put(input, "button");
        watch("gpio.debounce=0");
        input.set(true);
        input.set(false);
        time.pass(0);
        assertThat(condition.reports).containsExactly("false", "true", "false");
    }

    @Test
    void aLineMayComeGoOfflineAndGo() {
        Subscription watching = watch("gpio.when=low");
        assertThat(condition.last()).isEqualTo("unknown: there is no GPIO line button");
        source.put(input, "Button");
        time.pass(0);
        assertThat(condition.last()).isEqualTo("true");

        input.level = Optional.empty();
        time.pass(1000);
        assertThat(condition.last()).isEqualTo("unknown: line button is offline: unplugged");
        input.level = Optional.of(false);
        time.pass(1000);
        assertThat(condition.last()).isEqualTo("true");

        source.remove(input);
        time.pass(0);
        assertThat(condition.last()).startsWith("unknown");
        assertThat(input.listeners.isEmpty()).isTrue();

        source.put(input, "button");
        time.pass(0);
        watching.close();
        assertThat(input.listeners.isEmpty()).isTrue();
        assertThat(time.pending()).isZero();
    }

    private Subscription watch(String line) {
        Subscription watching = source.read(RecordedCondition.settings("gpio.line=button", line))
                .start(condition);
        time.pass(0);
        return watching;
    }
}
