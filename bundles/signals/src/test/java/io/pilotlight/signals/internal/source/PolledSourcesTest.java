package io.pilotlight.signals.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.signals.internal.SignalFixture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PolledSourcesTest {

    @TempDir
    Path root;

    private SignalFixture fixture;

    @BeforeEach
    void setUp() throws IOException {
        Files.createDirectories(root.resolve("class/net"));
        fixture = new SignalFixture(root);
    }

    @Test
    void followsAFileAndPollsOnlyWhileConfigured() throws IOException {
        Path file = root.resolve("not/yet/updating");
        fixture.configure("source=file", "file.path=" + file);
        assertThat(litAfter(0)).isFalse();
        write(file, "");
        assertThat(litAfter(499)).isFalse();
        assertThat(litAfter(1)).isTrue();
        fixture.registry.clear("fault");
        assertThat(fixture.isLit()).as("a state is not cleared by hand").isTrue();
        Files.delete(file);
        assertThat(litAfter(500)).isFalse();
        fixture.remove();
        assertThat(fixture.time.pending()).isZero();
    }

    @Test
    void aSourceDoesNotClearWhatWasRaisedByHand() {
        fixture.configure("source=file", "file.path=" + root.resolve("absent"));
        fixture.registry.raise("fault");
        assertThat(litAfter(5000)).isTrue();
    }

    @Test
    void aTtlEndsAStateUntilItNextBegins() throws IOException {
        Path file = root.resolve("flag");
        fixture.configure("source=file", "file.path=" + file, "file.when=missing", "ttl=2s");
        assertThat(litAfter(1999)).isTrue();
        assertThat(litAfter(5001)).isFalse();
        write(file, "");
        assertThat(litAfter(500)).isFalse();
        Files.delete(file);
        assertThat(litAfter(500)).isTrue();
    }

    @Test
    void aChangeOfIntervalDoesNotInterruptTheEffect() {
        fixture.configure("source=file", "file.path=" + root);
        fixture.time.pass(0);
        fixture.configure("source=file", "file.path=" + root, "poll=1s");
        fixture.time.pass(5500);

        assertThat(fixture.lights.history).containsExactly("+status blink");
        assertThat(fixture.time.pending()).isOne();
    }

    // The states of the kernel's Documentation/networking/operstates.rst.
    @ParameterizedTest
    @CsvSource({"up,true", "unknown,true", "down,false", "lowerlayerdown,false", "dormant,false", "testing,false"})
    void readsTheLink(String operstate, boolean up) throws IOException {
        write(root.resolve("class/net/eth0/operstate"), operstate + "\n");
        fixture.configure("source=network", "network.interface=eth0", "network.when=up");
        assertThat(litAfter(0)).isEqualTo(up);
        fixture.configure("source=network", "network.interface=eth0");
        assertThat(litAfter(0)).isEqualTo(!up);
    }

    @Test
    void anUnpluggedInterfaceIsDown() {
        fixture.configure("source=network", "network.interface=wwan0");
        assertThat(litAfter(0)).isTrue();
        assertThat(fixture.status()).isEqualTo("online");
    }

    @Test
    void aLinkThatCannotBeReadIsNotShownAsUp() throws IOException {
        Path state = root.resolve("class/net/eth0/operstate");
        write(state, "up\n");
        fixture.configure("source=network", "network.interface=eth0", "network.when=up");
        assertThat(litAfter(0)).isTrue();
        Files.delete(state);
        assertThat(litAfter(1000)).isFalse();
        assertThat(fixture.status()).startsWith("waiting: the source failed: NoSuchFileException");
        write(state, "up\n");
        assertThat(litAfter(1000)).isTrue();
        assertThat(fixture.status()).isEqualTo("online");
    }

    @Test
    void trafficBlipsAgainWheneverTheLastBlipHasEnded() throws IOException {
        count(1000, 50);
        fixture.configure("source=network", "network.interface=eth0", "network.when=traffic", "effect=blip");
        assertThat(litAfter(100)).as("packets from before").isFalse();
        count(1001, 50);
        assertThat(litAfter(100)).isTrue();
        fixture.lights.requests.clear();
        count(1001, 51);
        assertThat(litAfter(100)).isTrue();
        assertThat(litAfter(100)).isFalse();
        assertThat(fixture.lights.history).containsExactly("+status blip", "+status blip", "-status blip");
    }

    @Test
    void oneDirectionIgnoresTheOther() throws IOException {
        count(0, 0);
        fixture.configure("source=network", "network.interface=eth0", "network.when=tx");
        fixture.time.pass(0);
        count(7, 0);
        assertThat(litAfter(100)).isFalse();
        count(7, 1);
        assertThat(litAfter(100)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"0,false", "1,true"})
    void theCarrierDecidesForADriverThatKeepsNoState(String carrier, boolean up) throws IOException {
        link("tun0", "unknown");
        write(root.resolve("class/net/tun0/carrier"), carrier + "\n");
        fixture.configure("source=network", "network.interface=tun0", "network.when=up");
        assertThat(litAfter(0)).isEqualTo(up);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lan1, lan2",
                "lan1,lan2",
                "lan*",
                "lan?",
                "lan[1-4]",
                "wlan0; l*2",
                "lan0..lan2",
                "lan1..2",
                "lan{1,2}",
                "wan2, lan{1..2}"
            })
    void severalInterfacesAreUpWhileAnyIs(String names) throws IOException {
        link("wan", "up");
        link("lan1", "down");
        write(root.resolve("class/net/lan3"), "a file, like bonding_masters");
        fixture.configure("source=network", "network.interface=" + names, "network.when=up");
        assertThat(litAfter(0)).isFalse();
        assertThat(fixture.status()).isEqualTo("online");

        link("lan2", "up");
        assertThat(litAfter(1000)).isTrue();
        fixture.configure("source=network", "network.interface=" + names, "network.when=down");
        assertThat(litAfter(0)).isFalse();
        link("lan2", "down");
        assertThat(litAfter(1000)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"lan1 lan2", "lan[1", "../*", ",", "**"})
    void refusesNamesThatCouldNeverMatch(String names) {
        fixture.configure("source=network", "network.interface=" + names);
        assertThat(fixture.status()).startsWith("invalid").contains("network.interface", "expected");
    }

    @Test
    void thereIsNoTrafficWithoutALinkOrFromAnInterfaceThatAppears() throws IOException {
        fixture.configure("source=network", "network.interface=eth*", "network.when=traffic");
        fixture.time.pass(0);
        link("eth0", "up");
        count(500, 500);
        fixture.time.pass(1000);
        assertThat(fixture.lights.history).isEmpty();
        count(501, 500);
        assertThat(litAfter(100)).isTrue();

        link("eth0", "down");
        count(501, 501);
        assertThat(litAfter(100)).isFalse();
    }

    private void link(String name, String state) throws IOException {
        write(root.resolve("class/net/" + name + "/operstate"), state + "\n");
    }

    private boolean litAfter(long millis) {
        fixture.time.pass(millis);
        return fixture.isLit();
    }

    private void count(long received, long sent) throws IOException {
        write(root.resolve("class/net/eth0/statistics/rx_packets"), received + "\n");
        write(root.resolve("class/net/eth0/statistics/tx_packets"), sent + "\n");
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
