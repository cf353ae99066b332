package io.pilotlight.shell.internal;

import io.pilotlight.shell.internal.command.BoardTestCommand;
import io.pilotlight.shell.internal.command.BrightnessCommand;
import io.pilotlight.shell.internal.command.ClearCommand;
import io.pilotlight.shell.internal.command.CommandDispatcher;
import io.pilotlight.shell.internal.command.EffectsCommand;
import io.pilotlight.shell.internal.command.ExplainCommand;
import io.pilotlight.shell.internal.command.GpioCommand;
import io.pilotlight.shell.internal.command.IdentifyCommand;
import io.pilotlight.shell.internal.command.LampTestCommand;
import io.pilotlight.shell.internal.command.ListCommand;
import io.pilotlight.shell.internal.command.RegistersCommand;
import io.pilotlight.shell.internal.command.SelfTestCommand;
import io.pilotlight.shell.internal.command.ShowCommand;
import io.pilotlight.shell.internal.command.SignalCommand;
import io.pilotlight.shell.internal.command.StatusCommand;
import io.pilotlight.shell.internal.command.TraceCommand;
import io.pilotlight.shell.internal.command.WatchCommand;
import java.io.IOException;
import java.util.Arrays;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Descriptor;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The commands in Gogo's scope {@code pilotlight}. Gogo and Karaf find a command and its help by reflection, so each
 * needs a method.
 */
@Component(
        service = GogoCommands.class,
        property = {
            "osgi.command.scope=pilotlight",
            "osgi.command.function=status",
            "osgi.command.function=list",
            "osgi.command.function=show",
            "osgi.command.function=clear",
            "osgi.command.function=signal",
            "osgi.command.function=explain",
            "osgi.command.function=watch",
            "osgi.command.function=effects",
            "osgi.command.function=brightness",
            "osgi.command.function=lamptest",
            "osgi.command.function=identify",
            "osgi.command.function=selftest",
            "osgi.command.function=boardtest",
            "osgi.command.function=registers",
            "osgi.command.function=trace",
            "osgi.command.function=gpio"
        })
public final class GogoCommands {

    private static final String WORDS = "operands and options, which --help lists";

    private final CommandDispatcher commands;

    @Activate
    public GogoCommands(@Reference Shell shell) {
        this(shell.commands());
    }

    GogoCommands(CommandDispatcher commands) {
        this.commands = commands;
    }

    @Descriptor(StatusCommand.SUMMARY)
    public void status(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("status", session, words);
    }

    @Descriptor(ListCommand.SUMMARY)
    public void list(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("list", session, words);
    }

    @Descriptor(ShowCommand.SUMMARY)
    public void show(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("show", session, words);
    }

    @Descriptor(ClearCommand.SUMMARY)
    public void clear(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("clear", session, words);
    }

    @Descriptor(SignalCommand.SUMMARY)
    public void signal(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("signal", session, words);
    }

    @Descriptor(ExplainCommand.SUMMARY)
    public void explain(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("explain", session, words);
    }

    @Descriptor(WatchCommand.SUMMARY)
    public void watch(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("watch", session, words);
    }

    @Descriptor(EffectsCommand.SUMMARY)
    public void effects(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("effects", session, words);
    }

    @Descriptor(BrightnessCommand.SUMMARY)
    public void brightness(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("brightness", session, words);
    }

    @Descriptor(LampTestCommand.SUMMARY)
    public void lamptest(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("lamptest", session, words);
    }

    @Descriptor(IdentifyCommand.SUMMARY)
    public void identify(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("identify", session, words);
    }

    @Descriptor(SelfTestCommand.SUMMARY)
    public void selftest(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("selftest", session, words);
    }

    @Descriptor(BoardTestCommand.SUMMARY)
    public void boardtest(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("boardtest", session, words);
    }

    @Descriptor(RegistersCommand.SUMMARY)
    public void registers(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("registers", session, words);
    }

    @Descriptor(TraceCommand.SUMMARY)
    public void trace(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("trace", session, words);
    }

    @Descriptor(GpioCommand.SUMMARY)
    public void gpio(CommandSession session, @Descriptor(WORDS) String... words) throws IOException {
        run("gpio", session, words);
    }

    private void run(String name, CommandSession session, String... words) throws IOException {
        // Gogo turns the word null, and a variable that is not set, into a null.
        commands.run(name, Arrays.stream(words).map(String::valueOf).toList(), new GogoConsole(session));
    }
}
