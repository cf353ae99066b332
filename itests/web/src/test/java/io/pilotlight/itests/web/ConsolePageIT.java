package io.pilotlight.itests.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@Tag("system")
class ConsolePageIT {

    private static Browser browser;
    private static RunningGateway gateway;

    @BeforeAll
    static void start(@TempDir Path scratch) throws IOException {
        browser = new Browser(scratch.resolve("admin"));
        gateway = RunningGateway.start(scratch);
        browser.logIn(gateway, RunningGateway.ADMIN);
    }

    @AfterAll
    static void stop() {
        if (gateway != null) {
            gateway.close();
        }
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void open() {
        browser.open(gateway, RunningGateway.PAGE);
        browser.awaitText("#toolbar", "All online");
    }

    @AfterEach
    void theBrowsersConsoleHasNoErrors() {
        assertThat(browser.errors()).isEmpty();
    }

    @Test
    void anLedBlinks() {
        browser.awaitText("#panel", "what the chip model emits");
        browser.awaitLed("beacon", "rgb");
        browser.awaitLed("beacon", "");
        browser.awaitLed("beacon", "rgb");
    }

    @Test
    void aSecondLightOfOneNameIsShownBesideTheFirst() throws IOException {
        String file = "pilotlight.light-another.cfg";
        gateway.distribution().write(file, "name = status", "chip = panel", "channels = 5");
        try {
            browser.awaitText("#duplicates", "light status");
            browser.awaitText("#duplicates", "invalid");
            browser.awaitLed("status", "g");
        } finally {
            Files.delete(gateway.distribution().conf().resolve(file));
        }
        RunningGateway.soon().until(() -> browser.all("#duplicates").isEmpty());
    }

    @Test
    void anEffectIsTriedAndWithdrawnByKeyboard() {
        browser.find("[data-light=status]").sendKeys(Keys.ENTER);
        browser.awaitText("#detail h2", "status");
        browser.type("#effect", "solid blue", Keys.ENTER);
        browser.awaitLed("status", "b");
        browser.awaitText("[data-request=console]", "Shown");

        browser.find("[aria-label='Withdraw console']").sendKeys(Keys.SPACE);
        browser.awaitLed("status", "g");
    }

    @Test
    void aSignalIsRaisedAndCleared() {
        browser.click("[aria-label='Raise alarm']");
        browser.awaitLed("status", "r");
        browser.click("[data-light=status]");
        browser.awaitText("[data-request]", "with its signal");
        assertThat(browser.all("[data-request] button")).isEmpty();

        browser.click("[aria-label='Clear alarm']");
        browser.awaitLed("status", "g");
    }

    @Test
    void theTopLineNamesAStoppedBundle() throws Exception {
        gateway.bundle("io.pilotlight.signals", "stop");
        try {
            browser.awaitText("#toolbar", "the bundle io.pilotlight.signals is not running");
            browser.awaitText("#problems", "bundle io.pilotlight.signals");
        } finally {
            gateway.bundle("io.pilotlight.signals", "start");
        }
        browser.awaitText("#toolbar", "All online");
        assertThat(browser.all("#problems")).isEmpty();
    }

    @Test
    void aCurrentEditedInFelixsFormReachesTheRegister() throws IOException {
        // CS is D6:D4 of the IS31FL3196A's register 04h: 000 for 20 mA, 010 for 10 mA.
        browser.click("[data-node='chip colour']");
        browser.awaitText("[data-register='0x04'] td:nth-child(3)", "0x00");

        browser.click("[aria-label='Configure colour']");
        browser.type("#editor [name=current]", "10mA");
        browser.press("Save");

        browser.awaitText("[data-register='0x04'] td:nth-child(3)", "0x20");
        browser.awaitText("#detail", "10 mA");
        assertThat(Files.readString(gateway.distribution().conf().resolve("pilotlight.chip.is31fl3196a-colour.cfg")))
                .contains("10mA");
    }

    @Test
    void anUnpluggedChipGoesAndReturns() {
        browser.click("[data-node='chip panel']");
        browser.press("Unplug");
        browser.awaitText("[data-node='chip panel']", "offline");
        browser.awaitText("[data-light=beacon]", "offline");
        browser.awaitLed("beacon", "");

        browser.press("Plug in");
        browser.awaitText("[data-node='chip panel']", "online");
        browser.awaitLed("beacon", "rgb");
    }

    @Test
    void theChannelWalkLightsOneChannelAtATime() {
        browser.click("[data-node='chip colour']");
        browser.press("Next");
        browser.awaitLed("status", "r");
        browser.click("[data-channel='3']");
        browser.awaitLed("status", "b");
        browser.press("Stop");
        browser.awaitLed("status", "g");
    }

    @Test
    void theSelfTestIsDrawnOnTheMatrix() throws Exception {
        browser.click("[data-node='chip display']");
        browser.click("#victim [value='cs3.sw2']");
        browser.press("Break open");
        browser.awaitText("#detail", "Broken: cs3.sw2 (open)");
        browser.press("Self-test");

        browser.awaitText("[data-channel='cs3.sw2']", "OPEN");
        assertThat(browser.all(".channel.bad")).hasSize(1);
    }

    @Test
    void markupInAnEffectAnErrorOrANameStaysText() throws IOException {
        browser.click("[data-light=matrix]");
        browser.awaitText("#detail h2", "matrix");
        browser.type("#effect", "text \"<i>x</i>\"", Keys.ENTER);
        browser.awaitText("[data-request=console]", "<i>x</i>");
        browser.press("Withdraw");

        browser.type("#effect", "blink <i>x</i>", Keys.ENTER);
        browser.awaitText("#refusal mark", "<i>x</i>");
        // Chromium logs every refused request.
        assertThat(browser.errors()).singleElement().asString().contains("400");

        gateway.distribution().write("pilotlight.signal-odd.cfg", "name = <i>y</i>", "lights = status", "effect = on");
        try {
            browser.awaitText("#signals", "<i>y</i>");
            assertThat(browser.all("#pilotlight i")).isEmpty();

            browser.open(gateway, "/system/console/configMgr");
            browser.awaitText("#configTable", "<i>y</i>");
            assertThat(browser.all("#configTable i")).isEmpty();
        } finally {
            Files.delete(gateway.distribution().conf().resolve("pilotlight.signal-odd.cfg"));
        }
    }

    @Test
    void theMonitorWatchesButCanPressNothing(@TempDir Path profile) throws IOException {
        try (Browser monitor = new Browser(profile)) {
            monitor.logIn(gateway, RunningGateway.MONITOR);
            monitor.awaitText("#toolbar", "read-only");
            monitor.awaitLed("beacon", "rgb");

            assertThat(monitor.find("#lamp-test").isEnabled()).isFalse();
            assertThat(monitor.all("#pilotlight a")).isEmpty();
            assertThat(monitor.errors()).isEmpty();
        }
    }

    @Test
    void aLostConnectionTakesThePicturesAway(@TempDir Path scratch) throws Exception {
        try (RunningGateway doomed = RunningGateway.start(scratch)) {
            browser.logIn(doomed, RunningGateway.ADMIN);
            browser.awaitLed("status", "g");
        }
        browser.awaitText("#toolbar", "Not connected");
        assertThat(browser.find("#toolbar").getText()).doesNotContain("All online");
        assertThat(browser.all("#panel .led")).isEmpty();

        browser.open(gateway, RunningGateway.PAGE);
        assertThat(browser.errors()).allMatch(error -> error.contains("net::ERR_"));
    }
}
