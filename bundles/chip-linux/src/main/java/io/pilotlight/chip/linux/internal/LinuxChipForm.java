package io.pilotlight.chip.linux.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The keys of {@code pilotlight.chip.linux}. */
@ObjectClassDefinition(name = "Pilotlight Chip: Linux LEDs", description = "LEDs that have a driver in the kernel.")
public @interface LinuxChipForm {

    @AttributeDefinition(
            name = "Name",
            description = "What lights call this chip. In a file, the file name gives it.",
            required = false)
    String name() default "";

    @AttributeDefinition(
            name = "LEDs",
            description = "Names under /sys/class/leds, such as green:status, red:fault. "
                    + "They are channels 1, 2, ... in this order.")
    String leds() default "";

    @AttributeDefinition(
            name = "Refresh",
            description = "How soon a change by another program is undone, such as 5s; or off.",
            required = false)
    String refresh() default "5s";

    @AttributeDefinition(name = "Name hint")
    String webconsole_configurationFactory_nameHint() default "{name}: {leds}";
}
