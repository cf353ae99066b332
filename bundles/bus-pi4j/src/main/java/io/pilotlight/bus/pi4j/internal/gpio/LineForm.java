package io.pilotlight.bus.pi4j.internal.gpio;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The keys of {@code pilotlight.gpio}. */
@ObjectClassDefinition(
        name = "Pilotlight GPIO Line",
        description = "A GPIO line of this machine, such as one that is wired to a chip's SDB or INTB pin.")
@interface LineForm {

    @AttributeDefinition(name = "Name", description = "What chips call this line, such as sdb.", required = false)
    String name() default "";

    @AttributeDefinition(
            name = "Device",
            description = "The controller: a number such as 0, the path of a gpiochip node or of a link to one,"
                    + " or a name that stays across boots, such as label:pinctrl-bcm2711. The command pilotlight doctor"
                    + " prints the names.")
    String device() default "/dev/gpiochip0";

    @AttributeDefinition(
            name = "Line",
            description = "The line's offset on the controller, such as 17, or its name as gpioinfo shows it.")
    String line() default "";

    @AttributeDefinition(
            name = "Direction",
            description = "SDB needs an output; INTB and the breathing mark need an input.",
            options = {@Option(label = "Input", value = "input"), @Option(label = "Output", value = "output")})
    String direction() default "input";

    @AttributeDefinition(
            name = "Initial level",
            description = "For an output, its level until something drives it.",
            options = {
                @Option(label = "Keep the level that it has", value = "keep"),
                @Option(label = "Low", value = "low"),
                @Option(label = "High", value = "high")
            })
    String initial() default "keep";

    @AttributeDefinition(
            name = "Pull",
            description = "For an input, the controller's own resistor. An open-drain pin needs a pull-up somewhere.",
            options = {
                @Option(label = "Keep the board's setting", value = "keep"),
                @Option(label = "Up", value = "up"),
                @Option(label = "Down", value = "down")
            })
    String pull() default "keep";

    @AttributeDefinition(
            name = "Debounce",
            description = "For an input, how long a level must last to count, such as 10ms; at most 1s.")
    String debounce() default "0";

    @AttributeDefinition(name = "Name hint")
    String webconsole_configurationFactory_nameHint() default "{name}: {direction}, line {line}";
}
