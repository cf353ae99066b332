package io.pilotlight.chip.is31fl3196a.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The keys of an IS31FL3196A. */
@ObjectClassDefinition(
        name = "Pilotlight Chip: IS31FL3196A",
        description = "Six outputs, or two RGB LEDs, that can breathe unaided.")
public @interface Is31fl3196aForm {

    @AttributeDefinition(
            name = "Name",
            description = "What lights call this chip. In a file, the file name gives it.",
            required = false)
    String name() default "";

    @AttributeDefinition(name = "Bus", description = "The name of the bus.")
    String bus() default "";

    @AttributeDefinition(
            name = "Address",
            description = "The 7-bit address, or what the AD pin is tied to.",
            required = false,
            options = {
                @Option(label = "0x64", value = "0x64"),
                @Option(label = "0x65", value = "0x65"),
                @Option(label = "0x66", value = "0x66"),
                @Option(label = "0x67", value = "0x67"),
                @Option(label = "AD to GND (0x64)", value = "gnd"),
                @Option(label = "AD to SCL (0x65)", value = "scl"),
                @Option(label = "AD to SDA (0x66)", value = "sda"),
                @Option(label = "AD to VCC (0x67)", value = "vcc")
            })
    String address() default "0x64";

    @AttributeDefinition(
            name = "Current",
            description = "The limit for each output. Steps are 5mA to 40mA, by 5mA; the nearest not above it is used.",
            required = false)
    String current() default "20mA";

    @AttributeDefinition(
            name = "Total current",
            description = "The most that all LEDs may draw together, such as 100mA. Blank for no limit.",
            required = false)
    String current_budget() default "";

    @AttributeDefinition(
            name = "Refresh",
            description = "How soon a silent loss of power is healed, such as 5s; or off.",
            required = false)
    String refresh() default "5s";

    @AttributeDefinition(
            name = "SDB line",
            description = "The GPIO line on the SDB pin. Blank if the pin is tied high.",
            required = false)
    String sdb() default "";

    @AttributeDefinition(
            name = "Multi-byte writes",
            description = "Saves bus time, but the datasheet does not promise that they work.",
            required = false,
            options = {@Option(label = "No", value = "false"), @Option(label = "Yes", value = "true")})
    String burst() default "false";

    @AttributeDefinition(
            name = "Reset first",
            description = "Resets the chip at first contact and after a fault, which blanks it for a moment.",
            required = false,
            options = {@Option(label = "No", value = "false"), @Option(label = "Yes", value = "true")})
    String reset() default "false";

    @AttributeDefinition(
            name = "Breathing mark line",
            description = "The GPIO line on the V_BM pin, which can carry 5.5V. With it, a breathing light changes "
                    + "colour between two breaths.",
            required = false)
    String mark() default "";

    @AttributeDefinition(
            name = "Marked output",
            description = "The output, 1 to 6, whose breathing the mark follows. Blank for the first that breathes.",
            required = false)
    String mark_channel() default "";

    @AttributeDefinition(
            name = "Audio modulation",
            description = "Lets the signal at the IN pin modulate the brightness.",
            required = false,
            options = {@Option(label = "No", value = "false"), @Option(label = "Yes", value = "true")})
    String audio() default "false";

    @AttributeDefinition(
            name = "Audio gain",
            description = "The gain of the IN pin.",
            required = false,
            options = {
                @Option(label = "0dB", value = "0dB"),
                @Option(label = "3dB", value = "3dB"),
                @Option(label = "6dB", value = "6dB"),
                @Option(label = "9dB", value = "9dB"),
                @Option(label = "12dB", value = "12dB"),
                @Option(label = "15dB", value = "15dB"),
                @Option(label = "18dB", value = "18dB"),
                @Option(label = "21dB", value = "21dB")
            })
    String audio_gain() default "0dB";

    @AttributeDefinition(
            name = "Automatic gain control",
            description = "Lets the gain follow the signal.",
            required = false,
            options = {@Option(label = "No", value = "false"), @Option(label = "Yes", value = "true")})
    String audio_agc() default "true";

    @AttributeDefinition(
            name = "Automatic gain mode",
            description = "How quickly the gain follows the signal.",
            required = false,
            options = {@Option(label = "fast", value = "fast"), @Option(label = "slow", value = "slow")})
    String audio_agc_mode() default "fast";

    @AttributeDefinition(
            name = "Cascade",
            description = "A master drives the CLK pin, and a slave follows it. A single chip is a master.",
            required = false,
            options = {@Option(label = "master", value = "master"), @Option(label = "slave", value = "slave")})
    String cascade() default "master";

    @AttributeDefinition(
            name = "Master",
            description = "The chip whose clock a slave follows. Blank for the master on the same bus.",
            required = false)
    String cascade_master() default "";

    @AttributeDefinition(
            name = "Clock error",
            description =
                    "How much faster than typical the chip's timer runs, such as 3% or -2.5%, as boardtest measures it.",
            required = false)
    String clock_error() default "0%";

    @AttributeDefinition(name = "Name hint")
    String webconsole_configurationFactory_nameHint() default "{name} at {address} on {bus}";
}
