package io.pilotlight.chip.is31fl3216a.internal;

import io.pilotlight.chip.is31fl3216a.internal.register.Is31fl3216aRegisters;
import io.pilotlight.chip.support.ChipDriver;
import io.pilotlight.chip.support.ChipProgram;
import io.pilotlight.chip.support.Register;
import io.pilotlight.chip.support.boardtest.BoardCheck;
import io.pilotlight.chip.support.boardtest.BoardPort;
import io.pilotlight.chip.support.boardtest.BoardTestDriver;
import io.pilotlight.spi.settings.Settings;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** The driver service for the IS31FL3216A. */
@Component(service = ChipDriver.class)
public final class Is31fl3216aDriver implements ChipDriver, BoardTestDriver {

    static final String PID = "pilotlight.chip.is31fl3216a";

    @Override
    public String pid() {
        return PID;
    }

    @Override
    public String part() {
        return "IS31FL3216A";
    }

    @Override
    public Class<? extends Annotation> form() {
        return Is31fl3216aForm.class;
    }

    @Override
    public List<Integer> addresses() {
        return List.of(0x74, 0x75, 0x76, 0x77);
    }

    @Override
    public int topClockHz() {
        return 400_000;
    }

    @Override
    public List<Register> registers() {
        return Is31fl3216aRegisters.ALL;
    }

    @Override
    public ChipProgram configure(Settings settings) {
        return new Is31fl3216aProgram(Is31fl3216aSettings.parse(settings));
    }

    @Override
    public List<BoardCheck> boardChecks(ChipProgram program) {
        return new Is31fl3216aChecks().all();
    }

    @Override
    public void darken(BoardPort port) throws IOException {
        Is31fl3216aChecks.darken(port);
    }
}
