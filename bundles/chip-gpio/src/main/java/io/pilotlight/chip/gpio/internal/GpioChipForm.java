package io.pilotlight.chip.gpio.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The keys of {@code pilotlight.chip.gpio}. */
@ObjectClassDefinition(name = "Pilotlight Chip: GPIO LEDs", description = "LEDs on GPIO lines, which are on or off.")
public @interface GpioChipForm {

    @AttributeDefinition(
            name = "Name",
            description = "What lights call this chip. In a file, the file name gives it.",
            required = false)
    String name() default "";

    @AttributeDefinition(
            name = "Lines",
            description = "Output lines by name, such as run, panel.out15. They are channels 1, 2, ... in this order.")
    String lines() default "";

    @AttributeDefinition(
            name = "Active low",
            description = "Whether a low level lights the LEDs.",
            required = false,
            options = {@Option(label = "No", value = "false"), @Option(label = "Yes", value = "true")})
    String active_low() default "false";

    @AttributeDefinition(
            name = "Refresh",
            description = "How often the levels of the lines are checked, such as 5s; or off.",
            required = false)
    String refresh() default "5s";

    @AttributeDefinition(name = "Name hint")
    String webconsole_configurationFactory_nameHint() default "{name}: {lines}";
}
