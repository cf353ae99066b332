package io.pilotlight.launcher.internal.framework;

import io.pilotlight.launcher.internal.error.LauncherException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceEvent;
import org.slf4j.LoggerFactory;

/** The settings of Jetty and the web console. */
public final class WebServerSettings {

    private static final String HOST = "127.0.0.1";
    private static final String CONFIGURATION = "org.apache.felix.http.cfg";

    /** It leaves room for a bundle that is uploaded in the console. */
    private static final int LARGEST_BODY = 32 * 1024 * 1024;

    /** Referenced here, since a logger that is collected forgets its filter. */
    private static final Logger JETTY_CONTEXT =
            Logger.getLogger("org.eclipse.jetty.ee11.servlet.ServletContextHandler");

    private final int port;
    private final boolean configured;

    public WebServerSettings(Path conf, int port) {
        this.port = port;
        this.configured = Files.exists(conf.resolve(CONFIGURATION));
    }

    public Map<String, String> properties() {
        return Map.ofEntries(
                Map.entry("org.apache.felix.http.host", HOST),
                Map.entry("org.osgi.service.http.port", Integer.toString(port)),
                // Jetty would otherwise listen on the port above until its configuration arrives.
                Map.entry("org.apache.felix.http.require.config", Boolean.toString(configured)),
                Map.entry("org.apache.felix.http.jetty.threadpool.max", "16"),
                Map.entry("org.apache.felix.http.jetty.acceptors", "0"),
                Map.entry("org.apache.felix.http.jetty.selectors", "1"),
                Map.entry("org.apache.felix.http.jetty.sendServerHeader", "false"),
                Map.entry("org.apache.felix.http.jetty.requestSizeLimit", Integer.toString(LARGEST_BODY)),
                Map.entry("org.apache.felix.jetty.relativeredirectallowed", "true"),
                // With this set, the console waits for our login, and its own admin:admin never works.
                Map.entry("felix.webconsole.security.providers", "pilotlight"),
                Map.entry("felix.webconsole.realm", "Pilotlight"));
    }

    /** Refuses a busy port before any light is touched. A configuration may name another, which Jetty will try. */
    public void requireFreePort() {
        if (configured) {
            return;
        }
        try (ServerSocket probe = new ServerSocket()) {
            probe.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        } catch (IOException e) {
            throw LauncherException.because("cannot listen on port " + port + " of " + HOST + ": " + e.getMessage()
                    + "; choose another with --port, or run --headless");
        }
    }

    /** Logs where the console is, whenever Jetty has started. */
    public static void announce(BundleContext context) {
        // Jetty warns of the way in which Felix installs the size limit, which works all the same.
        JETTY_CONTEXT.setFilter(
                entry -> !String.valueOf(entry.getMessage()).contains("setHandler should not be called"));
        AllServiceListener listener = event -> {
            if (event.getType() == ServiceEvent.REGISTERED
                    && event.getServiceReference().getProperty("osgi.http.endpoint") instanceof String[] endpoints) {
                List.of(endpoints).forEach(endpoint -> LoggerFactory.getLogger(WebServerSettings.class)
                        .info("The web console is at {}system/console/pilotlight", endpoint));
            }
        };
        try {
            context.addServiceListener(listener, "(objectClass=org.osgi.service.servlet.runtime.HttpServiceRuntime)");
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
