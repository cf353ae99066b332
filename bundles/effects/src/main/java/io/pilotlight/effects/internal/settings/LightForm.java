package io.pilotlight.effects.internal.settings;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The keys of {@code pilotlight.light}. */
@ObjectClassDefinition(
        name = "Pilotlight Light",
        description = "A named set of channels: an LED of one or several colours, a bar or a matrix.")
public @interface LightForm {

    /** The factory PID. */
    String PID = "pilotlight.light";

    @AttributeDefinition(
            name = "Name",
            description = "What applications and signals call this light. If blank, it comes from the file's name.",
            required = false)
    String name() default "";

    @AttributeDefinition(
            name = "Chip",
            description = "The name of the chip that it is wired to. May be blank if every channel names its chip.",
            required = false)
    String chip() default "";

    @AttributeDefinition(
            name = "Type",
            description = "Several LEDs make a bar.",
            options = {
                @Option(label = "Mono, or as the colours say", value = "mono"),
                @Option(label = "RGB: three channels for each LED", value = "rgb"),
                @Option(label = "Matrix: rows of dots", value = "matrix")
            })
    String type() default "mono";

    @AttributeDefinition(
            name = "Channels",
            description = "Pin names as in the datasheet, such as 1, 2, 3 or 8-1 or cs3.sw2, and side/6 for"
                    + " another chip's. For RGB, each three are red, green, blue."
                    + " Blank makes a matrix take the whole chip.",
            required = false)
    String channels() default "";

    @AttributeDefinition(
            name = "Colours",
            description = "The colour of each die of one LED, in the order of the channels, such as red, green.",
            required = false)
    String colours() default "";

    @AttributeDefinition(name = "Meaning", description = "Words for the legend and the console.", required = false)
    String meaning() default "";

    @AttributeDefinition(
            name = "Effect",
            description = "What it shows while nothing asks for more, such as solid green or breathe blue period=4s.")
    String effect() default "off";

    @AttributeDefinition(name = "Brightness", description = "From 0% to 100%, as the eye sees it.")
    String brightness() default "100%";

    @AttributeDefinition(
            name = "Gamma",
            description = "The curve from perceived level to PWM: an exponent such as 2.2, table32 or table64.")
    String gamma() default "2.2";

    @AttributeDefinition(
            name = "White balance",
            description = "A brightness for each die of an LED, such as 100%, 80%, 90%.",
            required = false)
    String balance() default "";

    @AttributeDefinition(
            name = "Offload",
            description = "Whether the chip plays effects by itself, which leaves the bus silent.",
            options = {
                @Option(label = "Auto: if its timing is within 10%, but never blinks", value = "auto"),
                @Option(label = "Always: the closest fit, blinks too", value = "always"),
                @Option(label = "Never", value = "never")
            })
    String offload() default "auto";

    @AttributeDefinition(
            name = "Ties",
            description = "Which of several requests of the top priority shows.",
            options = {
                @Option(label = "The newest", value = "newest"),
                @Option(label = "They take turns", value = "rotate")
            })
    String ties() default "newest";

    @AttributeDefinition(
            name = "On start",
            description = "An effect that ends, such as a test of the dies. It plays once, above all requests.",
            required = false)
    String on_start() default "";

    @AttributeDefinition(
            name = "On stop",
            description = "What stays when the process ends or the light is deleted: off, hold, or an effect that"
                    + " the chip can show unaided.")
    String on_stop() default "off";

    @AttributeDefinition(
            name = "Columns",
            description = "Matrix only: the dots in a row, where the channels do not tell.",
            required = false)
    String columns() default "";

    @AttributeDefinition(
            name = "Rotate",
            description = "Matrix only: turns the picture clockwise.",
            options = {
                @Option(label = "0\u00b0", value = "0"),
                @Option(label = "90\u00b0", value = "90"),
                @Option(label = "180\u00b0", value = "180"),
                @Option(label = "270\u00b0", value = "270")
            })
    String rotate() default "0";

    @AttributeDefinition(
            name = "Mirror",
            description = "Matrix only: flips the picture, before it is turned.",
            options = {
                @Option(label = "None", value = "none"),
                @Option(label = "Left to right", value = "horizontal"),
                @Option(label = "Top to bottom", value = "vertical")
            })
    String mirror() default "none";

    @AttributeDefinition(name = "Name hint")
    String webconsole_configurationFactory_nameHint() default "{name}: {effect}";
}
