package io.pilotlight.config.internal.sync;

import io.pilotlight.config.internal.file.ConfigContent;
import io.pilotlight.config.internal.file.ConfigId;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;

/** Config Admin, in the terms of files. */
public record ConfigAdminClient(ConfigurationAdmin service) {

    private static final String ANY_BUNDLE = "?";

    /** Creates or updates a configuration, under the given PID if that exists. */
    @SuppressWarnings("JdkObsolete") // Config Admin takes a Dictionary.
    Configuration put(ConfigId id, String pid, ConfigContent content) throws IOException {
        Map<String, Object> properties = content.named(id).toProperties();
        Optional<Configuration> generated = pid.equals(id.servicePid()) ? Optional.empty() : find(pid);
        Configuration configuration;
        if (generated.isPresent()) {
            configuration = generated.get();
        } else if (id.name().isPresent()) {
            configuration = service.getFactoryConfiguration(id.pid(), id.name().get(), ANY_BUNDLE);
        } else {
            configuration = service.getConfiguration(id.pid(), ANY_BUNDLE);
        }
        configuration.updateIfDifferent(new Hashtable<>(properties));
        return configuration;
    }

    /**
     * The configuration that an event of an update is about. This does not list, which a listener must not: Equinox
     * calls it with one configuration locked, and listing locks all the others. If the configuration has been deleted
     * since, the result has no properties.
     */
    Configuration updatedBy(ConfigurationEvent event) throws IOException {
        String factoryPid = event.getFactoryPid();
        return factoryPid != null && event.getPid().startsWith(factoryPid + "~")
                ? service.getFactoryConfiguration(
                        factoryPid, event.getPid().substring(factoryPid.length() + 1), ANY_BUNDLE)
                : service.getConfiguration(event.getPid(), ANY_BUNDLE);
    }

    void delete(String pid) throws IOException {
        Optional<Configuration> configuration = find(pid);
        if (configuration.isPresent()) {
            configuration.get().delete();
        }
    }

    private Optional<Configuration> find(String pid) throws IOException {
        return list("(service.pid=" + pid.replaceAll("[\\\\*()]", "\\\\$0") + ")").stream()
                .findFirst();
    }

    /** The configurations of Pilotlight's own PIDs. */
    List<Configuration> ours() throws IOException {
        return list("(service.pid=pilotlight.*)");
    }

    /** What Pilotlight's own configurations hold now. */
    public Map<ConfigId, ConfigContent> contents() throws IOException {
        Map<ConfigId, ConfigContent> contents = new TreeMap<>(Comparator.comparing(ConfigId::servicePid));
        for (Configuration configuration : ours()) {
            idOf(configuration)
                    .ifPresent(id -> contentOf(configuration).ifPresent(content -> contents.put(id, content)));
        }
        return contents;
    }

    /** Empty if it has been deleted. For a generated PID, the generated part stands for the name. */
    private static Optional<ConfigId> idOf(Configuration configuration) {
        try {
            String pid = configuration.getPid();
            String factory = configuration.getFactoryPid();
            return Optional.of(
                    factory == null
                            ? new ConfigId(pid, Optional.empty())
                            : new ConfigId(factory, Optional.of(pid.substring(factory.length() + 1))));
        } catch (IllegalStateException deleted) {
            return Optional.empty();
        }
    }

    /** Empty if the configuration has been deleted, or never had properties. */
    static Optional<ConfigContent> contentOf(Configuration configuration) {
        Dictionary<String, Object> properties;
        try {
            properties = configuration.getProperties();
        } catch (IllegalStateException deleted) {
            return Optional.empty();
        }
        if (properties == null) {
            return Optional.empty();
        }
        Map<String, Object> copy = new HashMap<>();
        Collections.list(properties.keys()).forEach(key -> copy.put(key, properties.get(key)));
        return Optional.of(ConfigContent.of(copy));
    }

    private List<Configuration> list(String filter) throws IOException {
        try {
            Configuration[] found = service.listConfigurations(filter);
            return found == null ? List.of() : List.of(found);
        } catch (InvalidSyntaxException e) {
            throw new IOException("Config Admin refuses the filter " + filter, e);
        }
    }
}
