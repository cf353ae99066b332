package io.pilotlight.chip.linux.internal;

import io.pilotlight.chip.support.channel.ChannelContext;
import io.pilotlight.chip.support.channel.Channels;
import io.pilotlight.spi.chip.Layout;
import io.pilotlight.spi.chip.PatternPlayer;
import io.pilotlight.spi.chip.Playback;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The LEDs of one chip. */
final class LinuxChannels implements Channels {

    private final List<String> names;
    private final List<KernelLed> leds;
    private TriggerPlayer player;
    private Layout layout;
    private volatile Map<Integer, Integer> timedBy = Map.of();

    LinuxChannels(Path root, List<String> names) {
        this.names = names;
        this.leds = names.stream()
                .map(name -> new KernelLed(new LedFolder(root, name)))
                .toList();
        this.player = newPlayer();
        this.layout = player.layout();
    }

    @Override
    public List<String> targets() {
        return names;
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public Optional<PatternPlayer> player() {
        return Optional.of(player);
    }

    @Override
    public void inspect(int channel, ChannelContext context) throws IOException {
        leds.get(channel).inspect();
        follow(channel);
    }

    @Override
    public boolean write(int channel, int level, Playback playback, ChannelContext context) throws IOException {
        KernelLed led = leds.get(channel);
        if (!(playback instanceof TriggerPlayback triggers)) {
            timedBy = Map.of();
            led.hold(level, context);
            return true;
        }
        timedBy = triggers.timedBy();
        TriggerCycle cycle = triggers.cycles().get(channel);
        if (cycle == null) {
            led.hold(triggers.steady().getOrDefault(channel, level), context);
            return true;
        }
        boolean plays = led.play(cycle, context);
        follow(channel);
        return plays;
    }

    @Override
    public long position(int channel, long now) {
        return leds.get(timedBy.getOrDefault(channel, channel)).position(now);
    }

    private void follow(int channel) {
        if (!leds.get(channel).abilities().equals(player.leds().get(channel))) {
            player = newPlayer();
            layout = player.layout();
        }
    }

    private TriggerPlayer newPlayer() {
        return new TriggerPlayer(leds.stream().map(KernelLed::abilities).toList());
    }
}
