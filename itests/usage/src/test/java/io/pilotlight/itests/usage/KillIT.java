package io.pilotlight.itests.usage;

import static org.assertj.core.api.Assertions.assertThat;

import io.pilotlight.itests.distribution.Distribution;
import io.pilotlight.itests.distribution.Instance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

@Tag("system")
class KillIT {

    /** For each of two seeds. */
    private static final int ROUNDS = 50;

    private static final Pattern ACKNOWLEDGED = Pattern.compile("acknowledged (\\d+)\n");
    private static final String SCRIPT = "bin/pilotlight";
    private static final String COUNTER = "com.acme.counter.cfg";

    /** Increments a stored counter as fast as Config Admin allows, and creates a new configuration in each run. */
    public static final class Changer implements BundleActivator {

        @Override
        public void start(BundleContext context) {
            ConfigurationAdmin admin = context.getService(context.getServiceReference(ConfigurationAdmin.class));
            new Thread(() -> change(admin)).start();
        }

        private static void change(ConfigurationAdmin admin) {
            try {
                Configuration counter = admin.getConfiguration("com.acme.counter", "?");
                int found = Integer.parseInt((String) counter.getProperties().get("first"));
                admin.createFactoryConfiguration("com.acme.run", "?")
                        .update(new Hashtable<>(Map.of("name", "from" + found)));
                for (int count = found + 1; ; count++) {
                    counter.update(new Hashtable<>(Map.of("first", "" + count, "last", "" + count)));
                    System.out.print("acknowledged " + count + "\n");
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void stop(BundleContext context) {}
    }

    @ParameterizedTest
    @SideBySide
    @ValueSource(ints = {1, 2})
    void killsDuringChangesLoseNoneThatWasAcknowledged(int seed, @TempDir Path scratch) throws Exception {
        Distribution distribution = new Distribution(scratch).write(COUNTER, "# Kept", "first = 0", "last = 0");
        BundleJar.write(distribution.data().resolve("deploy/changer.jar"), "changer", "1.0.0", Changer.class);
        Random random = new Random(seed);
        distribution.script(installUpToConfig(scratch.resolve("home")));
        int onDisk = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Instance instance = distribution.launch("--headless");
            try (instance) {
                instance.awaitLog("acknowledged " + (onDisk + 1 + random.nextInt(10)) + "\n");
            }
            int[] acknowledged = ACKNOWLEDGED
                    .matcher(instance.log())
                    .results()
                    .mapToInt(match -> Integer.parseInt(match.group(1)))
                    .toArray();
            int last = acknowledged[acknowledged.length - 1];
            String text = Files.readString(distribution.conf().resolve(COUNTER));

            assertThat(acknowledged[0]).isEqualTo(onDisk + 1);
            assertThat(distribution.conf().resolve("com.acme.run-from" + onDisk + ".cfg"))
                    .exists();
            assertThat(text).isIn(counterAt(last), counterAt(last + 1));
            onDisk = text.equals(counterAt(last)) ? last : last + 1;
        }
        distribution.script(Distribution.home().resolve(SCRIPT));
        assertThat(distribution.run("check").succeeded()).contains(ROUNDS + 1 + " configurations");
    }

    /** An installation with only the bundles that store configurations starts in half the time. Returns its script. */
    private static Path installUpToConfig(Path home) throws IOException {
        Files.createDirectories(home.resolve("bin"));
        Files.createDirectories(home.resolve("bundles"));
        for (String folder : List.of("lib", "bundles/1-runtime", "bundles/2-config")) {
            Files.createSymbolicLink(home.resolve(folder), Distribution.home().resolve(folder));
        }
        return Files.copy(
                Distribution.home().resolve(SCRIPT), home.resolve(SCRIPT), StandardCopyOption.COPY_ATTRIBUTES);
    }

    private static String counterAt(int count) {
        return "# Kept\nfirst = " + count + "\nlast = " + count + "\n";
    }
}
