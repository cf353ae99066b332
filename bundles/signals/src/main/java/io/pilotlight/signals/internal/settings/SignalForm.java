package io.pilotlight.signals.internal.settings;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

/** The keys of a signal. Those of the built-in sources are here too, since a PID has one form. */
@ObjectClassDefinition(
        name = "Pilotlight Signal",
        description = "A named condition, and how it looks. Fill in the keys of the chosen source only.")
public @interface SignalForm {

    @AttributeDefinition(name = "Name", description = "What applications raise, such as uplink-down", required = false)
    String name() default "";

    @AttributeDefinition(
            name = "Lights",
            description =
                    "The lights that show it, with commas between, or * for all. Blank: only other signals use it",
            required = false)
    String lights() default "";

    @AttributeDefinition(
            name = "Effect",
            description = "What they show, such as: blink red period=500ms",
            required = false)
    String effect() default "";

    @AttributeDefinition(
            name = "States",
            description = "In place of an effect: rows such as > -85: solid green | else: blink red",
            required = false)
    String states() default "";

    @AttributeDefinition(
            name = "Hysteresis",
            description = "How far a number must pass the edge of its present row to leave it",
            required = false)
    String hysteresis() default "";

    @AttributeDefinition(
            name = "Scale",
            description = "A range such as -120..-70, in which {percent} is the place of the value",
            required = false)
    String scale() default "";

    @AttributeDefinition(
            name = "Dim",
            description = "In place of an effect: dims what the lights show at a lower priority, such as 10%",
            required = false)
    String dim() default "";

    @AttributeDefinition(
            name = "While",
            description = "Other signals that must hold, such as modem and not updating, or reception >= 50",
            required = false)
    String while$() default "";

    @AttributeDefinition(
            name = "Delay",
            description = "How long the condition must hold before the signal shows",
            required = false)
    String delay() default "";

    @AttributeDefinition(
            name = "Acknowledges",
            description = "Signals whose latches it acknowledges when it is raised, or * for all",
            required = false)
    String acknowledges() default "";

    @AttributeDefinition(
            name = "Lamp test",
            description = "How long a lamp test runs when it is raised, such as 3s",
            required = false)
    String lamp_test() default "";

    @AttributeDefinition(name = "Meaning", description = "Words for the legend and the console", required = false)
    String meaning() default "";

    @AttributeDefinition(name = "Priority", description = "A whole number; the highest request on a light wins")
    String priority() default "50";

    @AttributeDefinition(
            name = "Time to live",
            description = "Clears itself, or its value goes stale, this long after it was last given, such as 10s."
                    + " Blank: never",
            required = false)
    String ttl() default "";

    @AttributeDefinition(
            name = "Minimum showing time",
            description = "Shows at least this long, such as 500ms, so that a brief fault is seen")
    String min_time() default "0";

    @AttributeDefinition(
            name = "Latch",
            description = "true: shows until it is acknowledged. With states it may name the rows that latch,"
                    + " such as fatal")
    String latch() default "false";

    @AttributeDefinition(
            name = "Keep",
            description = "Whether it stays raised through a clean stop and a reboot",
            options = {
                @Option(label = "No: a clean stop ends it", value = "false"),
                @Option(label = "Yes: stays raised until it is cleared", value = "true")
            })
    String keep() default "false";

    // No drop-down: saving the form would overwrite the name of a source from another bundle.
    @AttributeDefinition(
            name = "Source",
            description = "event, file, gpio, health, logic, network, tcp, time, watchdog, or one from another"
                    + " bundle, such as mqtt, systemd or dbus."
                    + " Blank: only applications and operators raise it",
            required = false)
    String source() default "";

    @AttributeDefinition(
            name = "When the source cannot tell",
            description = "As when its bundle is away, or its file cannot be read",
            options = {
                @Option(label = "Off: suits good news", value = "off"),
                @Option(label = "Show: suits an alarm", value = "show")
            })
    String on_unknown() default "off";

    @AttributeDefinition(
            name = "Polling interval",
            description = "Blank: 500ms for a file, 1s for a link, 100ms for traffic, 5s for a port or health checks",
            required = false)
    String poll() default "";

    @AttributeDefinition(
            name = "Event: topic",
            description = "The Event Admin topic that raises it, such as com/acme/door/OPEN or com/acme/door/*",
            required = false)
    String event_topic() default "";

    @AttributeDefinition(
            name = "Event: filter",
            description = "What that event's properties must match, such as (door=front)",
            required = false)
    String event_filter() default "";

    @AttributeDefinition(
            name = "Event: clearing topic",
            description = "The topic that clears it. Blank: the raising topic, if there is a clearing filter",
            required = false)
    String event_clear_topic() default "";

    @AttributeDefinition(
            name = "Event: clearing filter",
            description = "What the clearing event's properties must match",
            required = false)
    String event_clear_filter() default "";

    @AttributeDefinition(
            name = "File: path",
            description = "An absolute path, such as /run/pilotlight/updating",
            required = false)
    String file_path() default "";

    @AttributeDefinition(
            name = "File: raised when",
            description = "For the source file",
            options = {
                @Option(label = "It exists", value = "exists"),
                @Option(label = "It is missing", value = "missing")
            })
    String file_when() default "exists";

    @AttributeDefinition(
            name = "File: read",
            description = "For the source file",
            options = {
                @Option(label = "No: only whether it exists counts", value = "false"),
                @Option(label = "Yes: its first line is the value", value = "true")
            })
    String file_read() default "false";

    @AttributeDefinition(name = "GPIO: line", description = "The name of a line, such as supply-a", required = false)
    String gpio_line() default "";

    @AttributeDefinition(
            name = "GPIO: raised when",
            description = "For the source gpio",
            options = {
                @Option(label = "The line is high", value = "high"),
                @Option(label = "The line is low", value = "low")
            })
    String gpio_when() default "high";

    @AttributeDefinition(name = "GPIO: debounce", description = "How long a level must last to count", required = false)
    String gpio_debounce() default "20ms";

    @AttributeDefinition(
            name = "Health: tags",
            description = "Runs the health checks that have any of these tags; -tag leaves checks out",
            required = false)
    String health_tags() default "";

    @AttributeDefinition(
            name = "Health: raised when",
            description = "For the source health; the worst result decides",
            options = {
                @Option(label = "A check warns, or worse", value = "warn"),
                @Option(label = "A check is temporarily unavailable, or worse", value = "temporarily-unavailable"),
                @Option(label = "A check is critical, or fails to run", value = "critical"),
                @Option(label = "All checks are OK", value = "ok")
            })
    String health_status() default "warn";

    @AttributeDefinition(
            name = "Network: interface",
            description = "Such as eth0, or several, such as lan1, lan2 or lan*. They are up while any of them is",
            required = false)
    String network_interface() default "";

    @AttributeDefinition(
            name = "Network: raised when",
            description = "For the source network; packets suit the effect blip",
            options = {
                @Option(label = "The link is down", value = "down"),
                @Option(label = "The link is up", value = "up"),
                @Option(label = "Packets pass either way", value = "traffic"),
                @Option(label = "Packets are received", value = "rx"),
                @Option(label = "Packets are sent", value = "tx")
            })
    String network_when() default "down";

    @AttributeDefinition(
            name = "TCP: address",
            description = "A host and a port, such as example.com:443",
            required = false)
    String tcp_address() default "";

    @AttributeDefinition(
            name = "TCP: raised when",
            description = "For the source tcp",
            options = {
                @Option(label = "The port does not answer", value = "down"),
                @Option(label = "The port accepts a connection", value = "up")
            })
    String tcp_when() default "down";

    @AttributeDefinition(name = "TCP: timeout", description = "How long a connection may take", required = false)
    String tcp_timeout() default "2s";

    @AttributeDefinition(
            name = "Time: window",
            description = "By the 24-hour clock, such as 22:00-06:00",
            required = false)
    String time_window() default "";

    @AttributeDefinition(
            name = "Time: days",
            description = "The days on which the window starts, such as mon-fri. Blank: all",
            required = false)
    String time_days() default "";

    @AttributeDefinition(
            name = "Time: zone",
            description = "Such as Europe/Berlin. Blank: the system's",
            required = false)
    String time_zone() default "";

    @AttributeDefinition(
            name = "Watchdog: timeout",
            description = "Raised when it has not been fed for this long, such as 30s",
            required = false)
    String watchdog_timeout() default "";

    @AttributeDefinition(name = "Name hint")
    String webconsole_configurationFactory_nameHint() default "{name}: {effect} on {lights}";
}
