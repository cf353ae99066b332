package io.pilotlight.itests.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The page, once a running gateway has gained a pair on two chips, a red mono LED and signals with values. */
@Tag("system")
class ValuePageIT {

    @Test
    @SuppressWarnings("try") // The panel is only there for the length of the test.
    void theLegendTheColoursAndTheValuesFollowTheRunningConfiguration(@TempDir Path scratch) throws IOException {
        try (Browser browser = new Browser(scratch.resolve("admin"));
                RunningGateway gateway = RunningGateway.start(scratch)) {
            browser.logIn(gateway, RunningGateway.ADMIN);
            browser.awaitText("#toolbar", "All online");
            browser.click("[aria-label='Show the legend']");
            browser.awaitText("[data-legend=status]", "Steady green");

            try (ValuePanel panel = new ValuePanel(gateway)) {
                browser.click("[aria-label='Reload the legend']");
                browser.awaitText("[data-legend=net]", "The <i>uplink</i>");
                browser.awaitText("[data-legend=net]", "from -100 to -85; while not \"An update runs\"");
                giveValues(browser);
            }
            assertThat(browser.errors()).isEmpty();
        }
    }

    private static void giveValues(Browser browser) {
        browser.awaitLed("fault", "r");
        browser.type("[aria-label='Value for reception']", "-90", Keys.ENTER);
        browser.awaitText("[data-signal=reception]", "row -100..-85");
        browser.awaitLed("net", "rg");

        browser.click("[data-light=net]");
        browser.awaitText("#detail", "The <i>uplink</i>");
        assertThat(browser.all("#colour option:enabled"))
                .extracting(WebElement::getText)
                .containsExactly("red", "green", "yellow", "amber");

        browser.click("[aria-label='Raise updating']");
        browser.awaitText("[data-idle=reception]", "Held back");
        browser.awaitLed("net", "");
        browser.type("[aria-label='Value for reception']", "<i>x</i>", Keys.ENTER);
        browser.awaitText("[data-signal=reception] .value", "<i>x</i>");
    }
}
