package io.pilotlight.bus.sim.internal.chip;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The IS31FL3716 matrix driver, after Rev. A of its datasheet. */
public final class Is31fl3716Model extends ChipModel {

    private record Dot(int cs, int sw) {}

    private static final int CONFIGURATION = 0x00;
    private static final int LAST_COLUMN = 0x0a;
    private static final int GCC = 0x0b;
    private static final int SCAN = 0x0c;
    private static final int TEST = 0x0d;
    private static final int TEST_RESULT = 0x0e;

    private static final int OPEN_TEST = 5;
    private static final int SHORT_TEST = 6;
    private static final int TEST_GCC = 0x0f;
    private static final long SLOW_TEST_NANOS = 30_000_000;

    private static final int[] COLUMNS = {8, 9, 10, 10, 10, 10, 10, 8};
    private static final int[] ROWS = {7, 6, 5, 4, 3, 2, 1, 7};
    private static final int[] SCAN_HZ = {25_000, 25_000, 12_500, 4_000, 2_000, 1_000, 500, 250};
    private static final List<Dot> DOTS = dots();

    private boolean awaitingSize;
    private long testBegan;

    Is31fl3716Model(ModelContext context, int address) {
        super(
                context,
                PartNumber.IS31FL3716,
                address,
                DOTS.stream().map(dot -> "cs" + dot.cs() + ".sw" + dot.sw()).toList());
    }

    @Override
    void powerUp(boolean evident) {
        Arrays.fill(registers, 0);
        registers[CONFIGURATION] = 0x01;
        registers[GCC] = 0x7f;
        registers[SCAN] = 0x01;
        // After a power-up that the host cannot know of, lighting dots before setting the size is no violation.
        awaitingSize = evident;
    }

    @Override
    boolean take(int first, int index, int value) {
        int register = (first + index) & 0xff;
        switch (register) {
            case CONFIGURATION -> configure(value);
            case GCC -> setCurrent(value);
            case TEST -> selectTest(value);
            default -> {
                if (register <= SCAN) {
                    store(register, value, 0xff);
                } else {
                    violate(register, value, "there is no such register to write");
                }
            }
        }
        return true;
    }

    @Override
    public int readAddress(int first, int index) {
        return has(Quirk.NO_READ_INCREMENT) ? first : super.readAddress(first, index);
    }

    @Override
    public int send(int register) {
        if (has(Quirk.WRITE_ONLY)) {
            return 0xff;
        }
        if (register == TEST_RESULT) {
            return testResult();
        }
        if (register > SCAN) {
            violateByReading(register);
            return context.garbage();
        }
        return registers[register];
    }

    @Override
    boolean isSoftwareShutdown() {
        return !bit(registers[CONFIGURATION], 0);
    }

    @Override
    double fullScale() {
        // Formula 1 divides by 128, but every value that the datasheet lists divides by 127.
        return (bit(registers[GCC], 7) ? 120.0 : 40.0)
                * (registers[GCC] & 0x7f)
                / (has(Quirk.DIVIDES_BY_128) ? 128 : 127);
    }

    @Override
    double duty(int channel) {
        Dot dot = DOTS.get(channel);
        return isScanned(dot) && bit(registers[dot.cs()], dot.sw() - 1) ? 1 : 0;
    }

    @Override
    void review() {
        if (bit(registers[GCC], 7) && board().supplyVolts() < 4) {
            violate("the MAX bit is set with a supply below 4 V");
        }
        if (registers[GCC] == 0x01 && scanHz() >= 12_500 && isLit()) {
            violate("dots are lit with 0Bh = 01h at a scan frequency of 12.5 kHz or more");
        }
    }

    @Override
    void sdbEdge(boolean high, Duration quiet) {
        if (high && quiet.isNegative()) {
            violate("SDB rose during a transaction");
        }
        // A chip that refuses its address cannot be told to disable de-ghosting first.
        if (!high && !bit(registers[SCAN], 3) && !isStuck()) {
            violate("SDB fell while de-ghosting was enabled");
        }
    }

    private void configure(int value) {
        if (awaitingSize && bit(value, 0) && isLit() && ROWS[(value >> 4) & 7] != ROWS[size()]) {
            violate(CONFIGURATION, value, "dots were lit before the size was set");
        }
        awaitingSize = false;
        store(CONFIGURATION, value, 0xfd);
    }

    private void setCurrent(int value) {
        if (value > 0xca) {
            violate(GCC, value, "more than 70 mA is not allowed");
        } else if (value >= 0x80 && value < 0xab) {
            violate(GCC, value, "80h to AAh are not recommended");
        }
        store(GCC, value, 0xff);
    }

    private void selectTest(int value) {
        if (value != 0) {
            int kind = value & 0x0f;
            int cs = value >> 4;
            if (cs < 1 || cs > LAST_COLUMN || (kind != OPEN_TEST && kind != SHORT_TEST)) {
                violate(TEST, value, "there is no such test");
            }
            if (registers[TEST] != 0) {
                violate(TEST, value, "0Dh was not set to 0 after the last test");
            }
            if (registers[GCC] != TEST_GCC) {
                violate(TEST, value, "a test needs 0Bh = 0Fh");
            }
        }
        store(TEST, value, 0xff);
        testBegan = context.now();
    }

    private int testResult() {
        int test = registers[TEST];
        if (test == 0) {
            return 0;
        }
        if (!isAwake()) {
            violate("0Eh was read in shutdown, when nothing is scanned");
            return 0;
        }
        if ((context.now() - testBegan) * clockRate() < 2e9 / scanHz()) {
            violate("0Eh was read before two full scans had passed");
            return 0;
        }
        return has(Quirk.SLOW_TEST) && context.now() - testBegan < SLOW_TEST_NANOS ? 0 : findFaults(test);
    }

    private int findFaults(int test) {
        LedFault sought = (test & 0x0f) == OPEN_TEST ? LedFault.OPEN : LedFault.SHORT;
        int found = 0;
        for (int channel = 0; channel < DOTS.size(); channel++) {
            Dot dot = DOTS.get(channel);
            boolean bad = fault(channel) == sought && (duty(channel) > 0 || !has(Quirk.TESTS_LIT_ONLY));
            if (dot.cs() == (test >> 4) && isScanned(dot) && bad != has(Quirk.INVERTED_TEST)) {
                found |= 1 << (dot.sw() - 1);
            }
        }
        return found;
    }

    private boolean isLit() {
        int rows = 0;
        for (int cs = 1; cs <= COLUMNS[size()]; cs++) {
            rows |= registers[cs];
        }
        return isAwake() && (rows & ((1 << ROWS[size()]) - 1)) != 0;
    }

    private boolean isScanned(Dot dot) {
        return dot.cs() <= COLUMNS[size()] && dot.sw() <= ROWS[size()];
    }

    private int size() {
        return (registers[CONFIGURATION] >> 4) & 7;
    }

    private int scanHz() {
        return SCAN_HZ[registers[SCAN] & 7];
    }

    /** The dots of all sizes, row by row. SW7 is the pin of CS9, and SW6 that of CS10. */
    private static List<Dot> dots() {
        List<Dot> dots = new ArrayList<>();
        for (int sw = 1; sw <= 7; sw++) {
            for (int cs = 1; cs <= Math.min(LAST_COLUMN, 15 - sw); cs++) {
                dots.add(new Dot(cs, sw));
            }
        }
        return List.copyOf(dots);
    }
}
