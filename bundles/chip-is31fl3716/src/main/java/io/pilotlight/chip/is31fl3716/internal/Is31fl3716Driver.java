package io.pilotlight.chip.is31fl3716.internal;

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

/** The driver service for the IS31FL3716. */
@Component(service = ChipDriver.class)
public final class Is31fl3716Driver implements ChipDriver, BoardTestDriver {

    static final String PID = "pilotlight.chip.is31fl3716";

    @Override
    public String pid() {
        return PID;
    }

    @Override
    public String part() {
        return "IS31FL3716";
    }

    @Override
    public Class<? extends Annotation> form() {
        return Is31fl3716Form.class;
    }

    @Override
    public List<Integer> addresses() {
        return List.of(0x5A);
    }

    @Override
    public int topClockHz() {
        return 1_000_000;
    }

    @Override
    public List<Register> registers() {
        return Is31fl3716Registers.ALL;
    }

    @Override
    public boolean listensWhileDisabled() {
        return true;
    }

    @Override
    public ChipProgram configure(Settings settings) {
        return new Is31fl3716Program(Is31fl3716Settings.parse(settings));
    }

    @Override
    public List<BoardCheck> boardChecks(ChipProgram program) {
        return new Is31fl3716Checks(program).all();
    }

    @Override
    public void darken(BoardPort port) throws IOException {
        Is31fl3716Checks.darken(port);
    }
}
