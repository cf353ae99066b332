package io.pilotlight.chip.is31fl3716.internal;

import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.CONFIGURATION;
import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.DGENB;
import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.FIRST_COLUMN;
import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.GLOBAL_CURRENT;
import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.LAST_COLUMN;
import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.SCAN;
import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.SSD;
import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.SWS;
import static io.pilotlight.chip.is31fl3716.internal.Is31fl3716Registers.TEST_ENABLE;
import static io.pilotlight.chip.support.Update.UNKNOWN;

import io.pilotlight.chip.support.ChipProgram;
import io.pilotlight.chip.support.RegisterImage;
import io.pilotlight.chip.support.SelfTest;
import io.pilotlight.chip.support.Update;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.Playback;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Dots are on or off, and a frame's common level scales the global current. */
record Is31fl3716Program(Is31fl3716Settings settings) implements ChipProgram {

    @Override
    public Layout layout() {
        Layout dots = settings.size().layout();
        int steps = GlobalCurrent.countUpTo(settings.limit());
        return dots.withSteps(
                IntStream.range(0, dots.size()).boxed().collect(Collectors.toMap(dot -> dot, dot -> steps)));
    }

    @Override
    public double milliamps() {
        return GlobalCurrent.milliamps(settings.limit());
    }

    /** Formula 3, without the blanking time, which only lowers it. */
    @Override
    public double duty() {
        return 1.0 / settings.size().rows;
    }

    @Override
    public Optional<SelfTest> selfTest() {
        return Optional.of(new OpenShortDetection(settings));
    }

    @Override
    public void draw(int[] levels, Playback playback, int outputs, RegisterImage image) {
        MatrixSize size = settings.size();
        int level = 0;
        for (int column = 0; column <= LAST_COLUMN - FIRST_COLUMN; column++) {
            int dots = 0;
            for (int row = 0; row < size.rows && column < size.columns; row++) {
                int dot = levels[row * size.columns + column];
                dots |= dot > 0 ? 1 << row : 0;
                level = Math.max(level, dot);
            }
            image.set(FIRST_COLUMN + column, dots);
        }
        if (level > 0) {
            image.set(GLOBAL_CURRENT, GlobalCurrent.dimmed(settings.limit(), Math.min(level, Layout.FULL)));
        } else {
            image.keep(GLOBAL_CURRENT, settings.limit());
        }
        image.set(CONFIGURATION, settings.configuration());
        image.set(SCAN, settings.scan());
        image.set(TEST_ENABLE, 0);
    }

    @Override
    public void shutDown(RegisterImage image) {
        image.set(CONFIGURATION, settings.configuration() & ~SSD.mask());
        // De-ghosting must be off before SDB falls.
        image.set(SCAN, settings.scan() | DGENB.mask());
    }

    @Override
    public void write(Update update, Playback playback) {
        sendCurrentFirst(update);
        int held = update.held(CONFIGURATION);
        int wanted = update.wanted(CONFIGURATION);
        boolean sized = held != UNKNOWN && SWS.decode(held) == SWS.decode(wanted);
        if (SSD.decode(wanted) == 0 || (sized && SSD.decode(held) == 1)) {
            update.send(CONFIGURATION, TEST_ENABLE);
            return;
        }
        if (!sized) {
            update.write(CONFIGURATION, wanted & ~SSD.mask());
        }
        update.send(FIRST_COLUMN, TEST_ENABLE);
        update.send(CONFIGURATION);
    }

    /**
     * A rising current follows the dots, so that the old ones do not flare; any other goes first. A limit below the
     * power-up current is repeated before dots are lit, since a chip that has lost power unnoticed comes back running.
     */
    private void sendCurrentFirst(Update update) {
        int held = update.held(GLOBAL_CURRENT);
        int wanted = update.wanted(GLOBAL_CURRENT);
        boolean rewriting = update.isDue(SCAN);
        boolean wasLit = false;
        boolean willBeLit = false;
        for (int column = FIRST_COLUMN; column <= LAST_COLUMN; column++) {
            wasLit |= update.held(column) != 0;
            willBeLit |= update.wanted(column) != 0;
        }
        boolean guards =
                willBeLit && settings.limit() < GlobalCurrent.POWER_UP && update.changes(FIRST_COLUMN, LAST_COLUMN);
        boolean rises = held != UNKNOWN && GlobalCurrent.steps(wanted) > GlobalCurrent.steps(held);
        // In the dark either order is safe: a frame takes the cheaper, and a rewrite starts with its limit.
        if (guards && !rewriting) {
            update.write(GLOBAL_CURRENT, rises && wasLit ? held : wanted);
        } else if (!rises || (rewriting && !wasLit)) {
            update.send(GLOBAL_CURRENT, TEST_ENABLE);
        }
    }
}
