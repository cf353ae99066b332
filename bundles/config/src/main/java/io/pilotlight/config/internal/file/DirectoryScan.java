package io.pilotlight.config.internal.file;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a conf directory held at one moment.
 *
 * @param contents the configurations that could be read, in the order of their files' names
 * @param references of each configuration that could be read, the keys that refer to the environment, as written
 * @param files the file of each configuration, readable or not
 * @param problems by file name, for those that could not be read
 * @param unfinished those whose last line has no end, so that more may be on its way
 * @param misnamed files that look meant for Pilotlight, but do not end in {@code .cfg}
 */
public record DirectoryScan(
        Map<ConfigId, ConfigContent> contents,
        Map<ConfigId, ConfigContent> references,
        Map<ConfigId, String> files,
        Map<String, String> problems,
        Set<ConfigId> unfinished,
        List<String> misnamed) {

    /** The file that holds a configuration, or would. */
    public String fileOf(ConfigId id) {
        return files.getOrDefault(id, id.fileName());
    }
}
