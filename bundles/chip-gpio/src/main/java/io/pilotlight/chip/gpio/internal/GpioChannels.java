package io.pilotlight.chip.gpio.internal;

import io.pilotlight.api.Status;
import io.pilotlight.api.hardware.LineInfo;
import io.pilotlight.chip.support.channel.ChannelContext;
import io.pilotlight.chip.support.channel.ChannelWaitingException;
import io.pilotlight.chip.support.channel.Channels;
import io.pilotlight.spi.bus.GpioLine;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.Playback;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines of one chip. A line knows its own level, so nothing is taken on trust. */
final class GpioChannels implements Channels {

    private static final String ACTIVE_LOW = "active.low";
    private static final String BOOT = "boot";
    private static final String RUN = "run";

    /** A level that was given to a line whose hardware was away, and that it takes on its return. */
    private record Promised(GpioLine line, boolean high) {}

    private final List<String> lines;
    private final boolean activeLow;
    private final Layout layout;
    private final Map<Integer, Promised> promised = new HashMap<>();

    GpioChannels(List<String> lines, boolean activeLow) {
        this.lines = lines;
        this.activeLow = activeLow;
        this.layout = Layout.outputs(lines.size())
                .withSteps(IntStream.range(0, lines.size())
                        .boxed()
                        .collect(Collectors.toMap(channel -> channel, channel -> 1)));
    }

    /** Darkens the LED that a chip has left. After a reboot the line shows nothing of ours, and may have another use. */
    static void darken(String name, Map<String, String> note, ChannelContext context) throws IOException {
        if (context.bootId().equals(note.get(BOOT))) {
            output(name, context).write(Boolean.parseBoolean(note.get(ACTIVE_LOW)));
        }
    }

    @Override
    public List<String> targets() {
        return lines;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public void inspect(int channel, ChannelContext context) throws IOException {
        String name = lines.get(channel);
        GpioLine line = output(name, context);
        boolean driven = context.note(name)
                .filter(note -> context.runId().equals(note.get(RUN)))
                .isPresent();
        if (!driven && line.info().high().isEmpty()) {
            // Its hardware is yet to be written, and would start at an initial level that may light the LED.
            promise(channel, line, activeLow);
        }
        context.setNote(
                name, Map.of(ACTIVE_LOW, Boolean.toString(activeLow), BOOT, context.bootId(), RUN, context.runId()));
    }

    @Override
    public boolean write(int channel, int level, Playback playback, ChannelContext context) throws IOException {
        String name = lines.get(channel);
        GpioLine line = output(name, context);
        boolean high = (level > 0) != activeLow;
        LineInfo info = line.info();
        if (info.high().isEmpty()) {
            promise(channel, line, high);
            String reason = "line " + name + " is " + info.status();
            // A line that is online without a level is just changing its state.
            boolean waits = info.status().isOnline() || info.status().state() == Status.State.WAITING;
            throw waits ? new ChannelWaitingException(reason) : new IOException(reason);
        }
        promised.remove(channel);
        if (info.high().get() != high) {
            line.write(high);
        }
        return true;
    }

    private void promise(int channel, GpioLine line, boolean high) {
        Promised next = new Promised(line, high);
        if (!next.equals(promised.put(channel, next))) {
            try {
                line.write(high);
            } catch (IOException expected) {
                // The line keeps the level for its return, and its status has the cause.
            }
        }
    }

    private static GpioLine output(String name, ChannelContext context) throws IOException {
        GpioLine line = context.line(name);
        LineInfo info = line.info();
        if (!info.output()) {
            boolean unknown = info.status().state() == Status.State.INVALID;
            throw new IOException("line " + name + " is " + (unknown ? info.status() : "an input"));
        }
        return line;
    }
}
