package io.pilotlight.chip.support.internal.boardtest;

import io.pilotlight.chip.support.Register.Access;
import io.pilotlight.chip.support.Update;
import io.pilotlight.chip.support.boardtest.BoardPort;
import io.pilotlight.chip.support.internal.bus.DeviceConnection;
import io.pilotlight.chip.support.internal.register.RegisterMap;
import io.pilotlight.chip.support.internal.register.ShadowRegisters;
import io.pilotlight.chip.support.internal.register.WantedRegisters;
import io.pilotlight.chip.support.internal.register.WritePlan;
import io.pilotlight.chip.support.internal.settings.ChipSettings;
import io.pilotlight.chip.support.internal.slot.DesiredState;
import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.bus.I2cException;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.Playback;
import java.util.Optional;
import java.util.stream.IntStream;

/** The {@link BoardPort} of one chip with one set of settings. */
final class ConnectedBoardPort implements BoardPort {

    private final DeviceConnection connection;
    private final DesiredState desired;
    private final boolean sharesSdb;
    private final RegisterMap map;
    private final WantedRegisters darkFrame = new WantedRegisters();
    private final WantedRegisters run = new WantedRegisters();
    private final WritePlan plan;

    ConnectedBoardPort(DeviceConnection connection, DesiredState desired, boolean sharesSdb) {
        this.connection = connection;
        this.desired = desired;
        this.sharesSdb = sharesSdb;
        ChipSettings settings = desired.settings();
        map = new RegisterMap(settings.driver().registers());
        plan = new WritePlan(map, run);
        settings.program().draw(new int[settings.layout().size()], Playback.NONE, 0, darkFrame);
    }

    @Override
    public void write(int register, int value) throws I2cException {
        connection.write(register, value);
    }

    @Override
    public void writeRun(int first, int... values) throws I2cException {
        run.nextFrame();
        for (int i = 0; i < values.length; i++) {
            run.set(first + i, values[i]);
        }
        plan.begin(new ShadowRegisters(), blockLimit(), false, Update.Mark.NOW);
        plan.send(first, first + values.length - 1);
        connection.send(plan);
    }

    @Override
    public int read(int register) throws I2cException {
        return readRun(register, 1)[0];
    }

    @Override
    public int[] readRun(int first, int count) throws I2cException {
        for (int register = first; register < first + count; register++) {
            if (!map.is(register, Access.READ_WRITE) && !map.is(register, Access.READ_ONLY)) {
                throw new IllegalStateException("the driver tried to read a register that cannot be read");
            }
        }
        byte[] data = new byte[count];
        connection.read(first, data, count);
        return IntStream.range(0, count).map(i -> data[i] & 0xFF).toArray();
    }

    @Override
    public int blockLimit() throws I2cException {
        return connection.blockLimit();
    }

    @Override
    public int configured(int register) {
        return darkFrame.get(register);
    }

    @Override
    public int level(int channels) {
        return Math.min(Layout.FULL, desired.settings().layout().levelBudget() / channels);
    }

    @Override
    public Optional<GpioLine> sdb() {
        return desired.lines().sdb().filter(line -> !sharesSdb);
    }

    @Override
    public Optional<GpioLine> interrupt() {
        return desired.lines().interrupt();
    }
}
