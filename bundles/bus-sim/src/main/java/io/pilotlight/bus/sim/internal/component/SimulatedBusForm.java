package io.pilotlight.bus.sim.internal.component;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The keys of a simulated bus. */
@ObjectClassDefinition(
        name = "Pilotlight Bus: Simulated",
        description = "An I2C bus with models of LED chips on it, to try a panel without hardware.")
@interface SimulatedBusForm {

    @AttributeDefinition(name = "Name", description = "What chips call this bus.", required = false)
    String name() default "";

    @AttributeDefinition(
            name = "Chips",
            description = "Parts and their addresses, such as: is31fl3196a@0x64, is31fl3216a@0x74, is31fl3716@0x5a",
            required = false)
    String chips() default "";

    @AttributeDefinition(
            name = "Lines",
            description = "GPIO lines and the pins that they are wired to, such as: enable: 0x74.sdb 0x64.sdb,"
                    + " irq: 0x74.intb, mark: 0x64.mark, button: 0x74.out9",
            required = false)
    String lines() default "";

    @AttributeDefinition(name = "Speed", description = "The wire's clock, from 1kHz to 1MHz.")
    String speed() default "400kHz";

    @AttributeDefinition(name = "Budget", description = "The share of the wire's time that LEDs may take, in %.")
    String budget() default "50%";

    @AttributeDefinition(
            name = "Wire",
            description = "Simulated buses that name the same wire share one budget, as a multiplexer's channels do.",
            required = false)
    String wire() default "";

    @AttributeDefinition(
            name = "Transfers take",
            description = "Real wire time is for benchmarks.",
            options = {@Option(label = "No time", value = "false"), @Option(label = "Real wire time", value = "true")})
    String realtime() default "false";

    @AttributeDefinition(
            name = "Block limit",
            description = "The most data bytes in a transfer, from 1 to 256. An SMBus adapter carries 32.")
    String block_limit() default "256";

    @AttributeDefinition(
            name = "IS31FL3196A multi-byte writes",
            description = "Its datasheet does not promise them.",
            options = {@Option(label = "Are a violation", value = "false"), @Option(label = "Work", value = "true")})
    String burst() default "false";

    @AttributeDefinition(name = "IS31FL3216A R_EXT", description = "The resistor that sets its current, in ohms.")
    String rext() default "100k";

    @AttributeDefinition(name = "IS31FL3716 supply", description = "Its supply voltage, from 2.7V to 5.5V.")
    String supply() default "5V";

    @AttributeDefinition(
            name = "Clock error",
            description = "How fast the chips' oscillators run, from -50% (slow) to 50%. One value for all, or values"
                    + " by address, such as: 0x64: 5%, 0x74: -3%")
    String clock_error() default "0%";

    @AttributeDefinition(
            name = "Quirks",
            description = "Where the chips differ from what the models assume, such as: no-restart, latched-frames",
            required = false)
    String quirks() default "";

    @AttributeDefinition(
            name = "Seed",
            description = "A whole number that makes undefined RAM the same at every start. Random if left out.",
            required = false)
    String seed() default "";

    @AttributeDefinition(name = "Name hint")
    String webconsole_configurationFactory_nameHint() default "{name}: {chips}";
}
