package io.pilotlight.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** A framework of a test's own, for what cannot be seen from inside one, such as its stop. */
final class Embedded implements AutoCloseable {

    final Framework framework;

    Embedded(Path storage, Map<String, String> properties) throws BundleException {
        Map<String, String> all = new HashMap<>(properties);
        all.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        framework = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(all);
        framework.start();
    }

    /** Runs these bundles. The API comes from the class path, so that the test can call the services. */
    static Embedded running(Path storage, List<String> artifacts) throws BundleException {
        return running(storage, artifacts, Map.of());
    }

    static Embedded running(Path storage, List<String> artifacts, Map<String, String> properties)
            throws BundleException {
        List<String> api = Jars.API.stream()
                .map(artifact -> Jars.header(artifact, Constants.EXPORT_PACKAGE))
                .toList();
        List<String> packages = Jars.join(api, Jars.SYSTEM_PACKAGES, List.of("org.osgi.service.cm;version=1.6.1"));
        Map<String, String> all = new HashMap<>(properties);
        all.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, String.join(",", packages));
        Embedded embedded = new Embedded(storage, all);
        embedded.start(Jars.join(Jars.RUNTIME, artifacts));
        return embedded;
    }

    Gateway gateway() {
        return new Gateway(framework.getBundleContext());
    }

    List<Bundle> install(List<String> artifacts) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (String artifact : artifacts) {
            bundles.add(framework.getBundleContext().installBundle(Jars.url(artifact)));
        }
        return bundles;
    }

    void start(List<String> artifacts) throws BundleException {
        for (Bundle bundle : install(artifacts)) {
            bundle.start();
        }
    }

    @Override
    public void close() throws BundleException, InterruptedException {
        framework.stop();
        assertThat(framework.waitForStop(20_000).getType()).isEqualTo(FrameworkEvent.STOPPED);
    }
}
