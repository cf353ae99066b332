package io.pilotlight.bus.pi4j.internal.i2c;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The keys of {@code pilotlight.bus.pi4j}. */
@ObjectClassDefinition(name = "Pilotlight Bus: Linux I2C", description = "An I2C adapter of this machine.")
@interface Pi4jBusForm {

    @AttributeDefinition(name = "Name", description = "What chips call this bus, such as main.", required = false)
    String name() default "";

    @AttributeDefinition(
            name = "Device",
            description = "A bus number such as 1, the path of an i2c-dev node or of a link to one, or a name that"
                    + " stays across boots, such as node:/soc/i2c@7e804000."
                    + " The command pilotlight doctor lists the adapters and their names.")
    String device() default "";

    @AttributeDefinition(
            name = "Provider",
            description = "The Pi4J provider. Automatic takes linuxfs where it works, and portable elsewhere.",
            options = {
                @Option(label = "Automatic", value = "auto"),
                @Option(label = "linuxfs: ARM, plain I2C only", value = "linuxfs"),
                @Option(label = "portable: any processor, SMBus too", value = "portable")
            })
    String provider() default "auto";

    @AttributeDefinition(
            name = "Speed",
            description = "The clock at which the adapter really runs, such as 100kHz. It is used for budgeting,"
                    + " and does not set the clock.")
    String speed() default "400kHz";

    @AttributeDefinition(name = "Budget", description = "The share of the wire's time that the LEDs may take, in %.")
    String budget() default "50%";

    @AttributeDefinition(name = "Name hint")
    String webconsole_configurationFactory_nameHint() default "{name}: {device}";
}
