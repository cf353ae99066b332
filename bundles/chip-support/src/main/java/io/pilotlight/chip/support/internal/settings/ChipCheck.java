package io.pilotlight.chip.support.internal.settings;

import io.pilotlight.api.Kind;
import io.pilotlight.chip.support.ChipDriver;
import io.pilotlight.chip.support.Gpio;
import io.pilotlight.spi.settings.SettingsCheck;
import io.pilotlight.spi.settings.Survey;
import io.pilotlight.spi.survey.LineSurvey;
import java.util.Map;

/** Checks the configurations of one driver. */
public record ChipCheck(ChipDriver driver) implements SettingsCheck {

    @Override
    public String pid() {
        return driver.pid();
    }

    @Override
    public void check(Map<String, ?> properties, Survey survey) {
        ChipSettings chip = ChipSettings.parse(driver, properties);
        survey.offer(Kind.CHIP, chip.name());
        Survey.Chip described = new Survey.Chip(chip.layout(), chip.program().player());
        survey.describeChip(chip.name(), described);
        Cascades.check(chip, described, survey);
        survey.need("bus", Kind.BUS, chip.busAddress().bus());
        survey.claim("address", chip.busAddress().toString());
        chip.pins().forEach(pin -> survey.offer(Kind.LINE, chip.lineName(pin)));
        chip.sdb().ifPresent(line -> survey.need("sdb", Kind.LINE, line));
        chip.interruptLine().ifPresent(line -> survey.need("intb", Kind.LINE, line));
        chip.program().markLine().ifPresent(line -> survey.need("mark", Kind.LINE, line));
        chip.sdb().ifPresent(line -> LineSurvey.reserve(survey, line, "the SDB line of chip " + chip.name()));
        chip.pins().stream()
                .filter(pin -> pin.role() == Gpio.Role.INPUT)
                .forEach(pin -> LineSurvey.reserve(survey, chip.lineName(pin), "an input"));
    }
}
