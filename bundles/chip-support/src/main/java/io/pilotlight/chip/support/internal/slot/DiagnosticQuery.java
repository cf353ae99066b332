package io.pilotlight.chip.support.internal.slot;

import io.pilotlight.api.hardware.RegisterInfo;
import io.pilotlight.api.hardware.SelfTestResult;
import io.pilotlight.chip.support.Register;
import io.pilotlight.chip.support.Register.Access;
import io.pilotlight.chip.support.SelfTest;
import io.pilotlight.chip.support.Update;
import io.pilotlight.chip.support.internal.bus.DeviceConnection;
import io.pilotlight.chip.support.internal.register.ShadowRegisters;
import io.pilotlight.spi.bus.I2cException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;

/** A self-test, a board test or a register dump that waits for the bus's thread. */
public sealed interface DiagnosticQuery {

    /** Answers as far as that is possible without the chip. */
    void decline(ShadowRegisters held, Exception cause);

    /** A self-test. */
    record Test(SelfTest test, CompletableFuture<SelfTestResult> answer) implements DiagnosticQuery {

        @Override
        public void decline(ShadowRegisters held, Exception cause) {
            answer.completeExceptionally(cause);
        }
    }

    /** A test that waits for a person between its steps, and so may keep the chip for minutes. */
    non-sealed interface Interactive extends DiagnosticQuery {

        /** When the next step is due. It may come forward whenever the slot is woken. */
        long due();

        /** Takes a step, and says whether the test is over. */
        boolean step(DeviceConnection connection) throws IOException;

        /** Takes what the test shows off the chip, if that can still be reached. Does not throw. */
        void cleanUp(DeviceConnection connection);

        /** Gives the result, now that the picture is back. */
        void complete();
    }

    /** A list of the registers. */
    record Dump(List<Register> registers, CompletableFuture<List<RegisterInfo>> answer) implements DiagnosticQuery {

        public void read(DeviceConnection connection, ShadowRegisters held) throws I2cException {
            List<RegisterInfo> infos = new ArrayList<>();
            for (Register register : registers) {
                boolean readable = register.access() == Access.READ_WRITE || register.access() == Access.READ_ONLY;
                int value = readable ? connection.read(register.address()) : held.get(register.address());
                infos.add(describe(register, value, readable));
            }
            answer.complete(List.copyOf(infos));
        }

        @Override
        public void decline(ShadowRegisters held, Exception cause) {
            answer.complete(registers.stream()
                    .map(register -> describe(register, held.get(register.address()), false))
                    .toList());
        }

        private static RegisterInfo describe(Register register, int value, boolean readBack) {
            if (value == Update.UNKNOWN) {
                return new RegisterInfo(register.address(), register.name(), OptionalInt.empty(), false, List.of());
            }
            List<RegisterInfo.Field> fields = register.fields().stream()
                    .map(field -> new RegisterInfo.Field(
                            field.name(), field.decode(value), field.meaning().apply(field.decode(value))))
                    .toList();
            return new RegisterInfo(register.address(), register.name(), OptionalInt.of(value), readBack, fields);
        }
    }
}
