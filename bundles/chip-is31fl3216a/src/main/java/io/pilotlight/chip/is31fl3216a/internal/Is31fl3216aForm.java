package io.pilotlight.chip.is31fl3216a.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The keys of an IS31FL3216A. */
@ObjectClassDefinition(
        name = "Pilotlight Chip: IS31FL3216A",
        description = "Sixteen outputs with eight frames of animation; OUT9 to OUT16 can be GPIO.")
public @interface Is31fl3216aForm {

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
                @Option(label = "0x74", value = "0x74"),
                @Option(label = "0x75", value = "0x75"),
                @Option(label = "0x76", value = "0x76"),
                @Option(label = "0x77", value = "0x77"),
                @Option(label = "AD to GND (0x74)", value = "gnd"),
                @Option(label = "AD to SCL (0x75)", value = "scl"),
                @Option(label = "AD to SDA (0x76)", value = "sda"),
                @Option(label = "AD to VCC (0x77)", value = "vcc")
            })
    String address() default "0x74";

    @AttributeDefinition(
            name = "Current",
            description = "The limit for each output. With R_EXT at 100k, steps are 4.2mA to 33.6mA, by 4.2mA; the "
                    + "nearest not above it is used. Blank for 16.8mA at 100k.",
            required = false)
    String current() default "";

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

    @AttributeDefinition(name = "R_EXT", description = "The resistor on the R_EXT pin: 100k or more.", required = false)
    String rext() default "100k";

    @AttributeDefinition(
            name = "GPIO inputs",
            description = "Outputs from 9 to 16 that are inputs instead, such as 9, 10 or 13-16.",
            required = false)
    String gpio_inputs() default "";

    @AttributeDefinition(
            name = "GPIO outputs",
            description = "Outputs from 9 to 16 that are logic outputs instead.",
            required = false)
    String gpio_outputs() default "";

    @AttributeDefinition(name = "GPIO outputs that start high", description = "The others start low.", required = false)
    String gpio_high() default "";

    @AttributeDefinition(
            name = "Input polling",
            description = "How often inputs are read when there is no INTB line.",
            required = false)
    String gpio_poll() default "50ms";

    @AttributeDefinition(
            name = "INTB line",
            description = "The GPIO line on the INTB pin. With it, inputs are not polled.",
            required = false)
    String intb() default "";

    @AttributeDefinition(
            name = "Frames",
            description = "Eight frames for the chip to play, with / between them. Each is off, or lists outputs "
                    + "with an optional level up to 255, such as 1-4, 7:128. Lights cannot use those outputs.",
            required = false)
    String frames() default "";

    @AttributeDefinition(
            name = "Frames follow",
            description = "What selects among those frames.",
            required = false,
            options = {
                @Option(label = "The timer", value = "timer"),
                @Option(label = "The audio level", value = "audio")
            })
    String frames_play() default "timer";

    @AttributeDefinition(
            name = "Frame time",
            description = "How long the timer shows each of those frames.",
            required = false,
            options = {
                @Option(label = "4.87ms", value = "4.87ms"),
                @Option(label = "9.5ms", value = "9.5ms"),
                @Option(label = "19ms", value = "19ms"),
                @Option(label = "38ms", value = "38ms"),
                @Option(label = "76ms", value = "76ms"),
                @Option(label = "152ms", value = "152ms"),
                @Option(label = "304ms", value = "304ms"),
                @Option(label = "608ms", value = "608ms"),
                @Option(label = "32ms, without the A", value = "32ms"),
                @Option(label = "64ms, without the A", value = "64ms"),
                @Option(label = "128ms, without the A", value = "128ms"),
                @Option(label = "256ms, without the A", value = "256ms"),
                @Option(label = "512ms, without the A", value = "512ms"),
                @Option(label = "1024ms, without the A", value = "1024ms"),
                @Option(label = "2048ms, without the A", value = "2048ms"),
                @Option(label = "4096ms, without the A", value = "4096ms")
            })
    String frames_delay() default "76ms";

    @AttributeDefinition(
            name = "First frame",
            description = "The frame, 1 to 8, with which the timer starts.",
            required = false)
    String frames_start() default "1";

    @AttributeDefinition(
            name = "Audio sample rate",
            description = "How often the audio level selects a frame: 392Hz to 100kHz.",
            required = false)
    String audio_rate() default "556Hz";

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
            name = "Part",
            description = "The IS31FL3216 without the A has longer frame times.",
            required = false,
            options = {
                @Option(label = "IS31FL3216A", value = "is31fl3216a"),
                @Option(label = "IS31FL3216", value = "is31fl3216")
            })
    String part() default "is31fl3216a";

    @AttributeDefinition(
            name = "Clock error",
            description =
                    "How much faster than typical the chip's timer runs, such as 3% or -2.5%, as boardtest measures it.",
            required = false)
    String clock_error() default "0%";

    @AttributeDefinition(name = "Name hint")
    String webconsole_configurationFactory_nameHint() default "{name} at {address} on {bus}";
}
