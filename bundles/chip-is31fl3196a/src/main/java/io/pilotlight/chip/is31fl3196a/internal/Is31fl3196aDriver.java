package io.pilotlight.chip.is31fl3196a.internal;

import io.pilotlight.chip.is31fl3196a.internal.register.Is31fl3196aRegisters;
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

/** The driver service for the IS31FL3196A. */
@Component(service = ChipDriver.class)
public final class Is31fl3196aDriver implements ChipDriver, BoardTestDriver {

    static final String PID = "pilotlight.chip.is31fl3196a";

    @Override
    public String pid() {
        return PID;
    }

    @Override
    public String part() {
        return "IS31FL3196A";
    }

    @Override
    public Class<? extends Annotation> form() {
        return Is31fl3196aForm.class;
    }

    @Override
    public List<Integer> addresses() {
        return List.of(0x64, 0x65, 0x66, 0x67);
    }

    @Override
    public int topClockHz() {
        return 400_000;
    }

    @Override
    public List<Register> registers() {
        return Is31fl3196aRegisters.ALL;
    }

    @Override
    public boolean listensWhileDisabled() {
        return true;
    }

    @Override
    public ChipProgram configure(Settings settings) {
        return new Is31fl3196aProgram(Is31fl3196aSettings.parse(settings));
    }

    @Override
    public List<BoardCheck> boardChecks(ChipProgram program) {
        return Is31fl3196aChecks.all();
    }

    @Override
    public void darken(BoardPort port) throws IOException {
        Is31fl3196aChecks.darken(port);
    }
}
