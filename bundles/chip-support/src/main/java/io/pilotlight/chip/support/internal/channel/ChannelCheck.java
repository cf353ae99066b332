package io.pilotlight.chip.support.internal.channel;

import io.pilotlight.api.Kind;
import io.pilotlight.chip.support.channel.ChannelDriver;
import io.pilotlight.chip.support.channel.Channels;
import io.pilotlight.spi.settings.SettingsCheck;
import io.pilotlight.spi.settings.Survey;
import io.pilotlight.spi.survey.LineSurvey;
import java.util.Map;

/** Checks the configurations of one channel driver. */
public record ChannelCheck(ChannelDriver driver) implements SettingsCheck {

    @Override
    public String pid() {
        return driver.pid();
    }

    @Override
    public void check(Map<String, ?> properties, Survey survey) {
        ChannelSettings chip = ChannelSettings.parse(driver, properties);
        Channels channels = chip.newChannels();
        survey.offer(Kind.CHIP, chip.name());
        survey.describeChip(chip.name(), new Survey.Chip(channels.layout(), channels.player()));
        for (ChannelTarget target : chip.targets()) {
            survey.claim(driver.key(), target.toString());
            if (target.isLine()) {
                survey.need(driver.key(), Kind.LINE, target.name());
                if (survey instanceof LineSurvey lines) {
                    lines.needOutput(driver.key(), target.name());
                }
            }
        }
    }
}
