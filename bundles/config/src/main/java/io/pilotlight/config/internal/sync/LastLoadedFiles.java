package io.pilotlight.config.internal.sync;

import io.pilotlight.common.internal.state.Retention;
import io.pilotlight.common.internal.state.StateStore;
import io.pilotlight.common.internal.state.StateTable;
import io.pilotlight.config.internal.file.CfgDocument;
import io.pilotlight.config.internal.file.ConfigContent;
import io.pilotlight.config.internal.file.ConfigId;
import io.pilotlight.config.internal.file.EnvironmentReferences;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What each file held when it could last be read, for a start at which it cannot. Thread-safe. */
public final class LastLoadedFiles {

    private static final Logger LOG = LoggerFactory.getLogger(LastLoadedFiles.class);
    private static final int FORMAT = 1;

    /** The content in the syntax of a file, which keeps types and arrays. */
    private static final String TEXT = "text";

    private static final String REFERENCES = "references";

    private final StateTable table;

    public LastLoadedFiles(StateStore store) {
        table = store.table("conf-files", FORMAT, Retention.KEPT);
    }

    Optional<ConfigContent> find(ConfigId id, EnvironmentReferences environment) {
        return read(id, TEXT, content -> environment.expand(id, content));
    }

    /** The keys that referred to the environment, as they were written. */
    ConfigContent references(ConfigId id) {
        return read(id, REFERENCES, content -> content).orElse(ConfigContent.EMPTY);
    }

    /** A secret from the environment is stored as its reference. Other values serve a start without their variable. */
    void put(ConfigId id, ConfigContent content, ConfigContent references) {
        try {
            Map<String, String> row = new HashMap<>();
            row.put(TEXT, textOf(content.with(EnvironmentReferences.secrets(references))));
            if (!references.values().isEmpty()) {
                row.put(REFERENCES, textOf(references));
            }
            table.put(id.servicePid(), row);
        } catch (IllegalArgumentException e) {
            LOG.warn("Cannot keep what {} holds: {}", id.servicePid(), e.getMessage());
            table.remove(id.servicePid());
        }
        table.saveSoon();
    }

    void remove(ConfigId id) {
        table.remove(id.servicePid());
        table.saveSoon();
    }

    void retainAll(Set<ConfigId> ids) {
        Set<String> deleted = new HashSet<>(table.rows().keySet());
        ids.forEach(id -> deleted.remove(id.servicePid()));
        deleted.forEach(table::remove);
        table.saveSoon();
    }

    private Optional<ConfigContent> read(ConfigId id, String field, UnaryOperator<ConfigContent> conversion) {
        try {
            return table.get(id.servicePid())
                    .map(row -> row.get(field))
                    .map(text ->
                            conversion.apply(CfgDocument.parse(text).content().normalizedFor(id)));
        } catch (IllegalArgumentException e) {
            LOG.warn("Cannot read what {} last held: {}", id.servicePid(), e.getMessage());
            return Optional.empty();
        }
    }

    private static String textOf(ConfigContent content) {
        return CfgDocument.NEW.changed(ConfigContent.EMPTY, content).text();
    }
}
