package io.pilotlight.chip.linux.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import io.pilotlight.spi.settings.Words;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The files of one LED, in sysfs or in a plain directory that stands in for it. Each failure names the LED. */
record LedFolder(Path root, String name) {

    static final String BRIGHTNESS = "brightness";
    static final String TRIGGER = "trigger";
    static final String NONE = "none";
    static final String TIMER = "timer";
    static final String PATTERN = "pattern";

    private static final int LONGEST_NAME = 255;

    /**
     * The trigger that is set, and those that could be.
     *
     * @param isComplete false for a plain file, which loses its list with the first write
     */
    record Triggers(String current, Set<String> available, boolean isComplete) {}

    /** Refuses a name that would lead anywhere but to an entry of the folder. Letter case matters. */
    static String checkName(String name) {
        if (name.length() > LONGEST_NAME || name.matches("(?s)\\.\\.?|.*[/\\p{Cc}].*")) {
            throw new IllegalArgumentException("expected names of entries of /sys/class/leds, such as green:status");
        }
        return name;
    }

    void requireWritable() throws IOException {
        if (!Files.exists(file(BRIGHTNESS))) {
            throw new IOException("LED " + name + " is missing from " + root);
        }
        if (!isWritable()) {
            throw new IOException("LED " + name + " is not writable: no permission for its files in " + root
                    + ", or they are mounted read-only");
        }
    }

    /** A kernel without triggers has no such file. */
    boolean isWritable() {
        return Files.isWritable(file(BRIGHTNESS)) && (Files.isWritable(file(TRIGGER)) || !Files.exists(file(TRIGGER)));
    }

    int maxBrightness() throws IOException {
        String text = read("max_brightness").orElse("255");
        if (!text.matches("[1-9]\\d{0,8}")) {
            throw new IOException("LED " + name + " has a max_brightness of '" + Words.excerpt(text) + "'");
        }
        return Integer.parseInt(text);
    }

    /**
     * The kernel lists all triggers, with the present one in brackets. A plain file holds only what was last written, so
     * there a trigger also counts if its files are there.
     */
    Triggers triggers() throws IOException {
        List<String> words = List.of(read(TRIGGER).orElse("").split("\\s+"));
        String current = words.size() == 1 && !words.get(0).isEmpty() ? words.get(0) : NONE;
        Set<String> available = new HashSet<>();
        for (String word : words) {
            boolean isSet = word.startsWith("[") && word.endsWith("]");
            String trigger = isSet ? word.substring(1, word.length() - 1) : word;
            current = isSet ? trigger : current;
            available.add(trigger);
        }
        if (words.size() == 1 && Files.exists(file(TRIGGER))) {
            Map.of(TIMER, "delay_on", PATTERN, PATTERN).forEach((trigger, attribute) -> {
                if (Files.exists(file(attribute))) {
                    available.add(trigger);
                }
            });
        }
        return new Triggers(current, available, words.size() > 1);
    }

    /** Empty if there is no such file. */
    Optional<String> read(String attribute) throws IOException {
        try {
            return Optional.of(new String(Files.readAllBytes(file(attribute)), UTF_8).strip());
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw failure("read", attribute, e);
        }
    }

    /** Writes a file that the LED always has. */
    void write(String attribute, String value) throws IOException {
        try {
            Files.writeString(file(attribute), value + "\n", WRITE, TRUNCATE_EXISTING);
        } catch (IOException e) {
            throw failure("write", attribute, e);
        }
    }

    /**
     * Writes a file of the present trigger. The kernel makes it anew with the trigger, for root alone until udev has run.
     * In a plain directory it is made here.
     *
     * @return false if there is no permission yet
     */
    boolean writeSetting(String attribute, String value) throws IOException {
        try {
            Files.writeString(file(attribute), value + "\n");
            return true;
        } catch (AccessDeniedException e) {
            return false;
        } catch (IOException e) {
            throw failure("write", attribute, e);
        }
    }

    private Path file(String attribute) {
        return root.resolve(name).resolve(attribute);
    }

    private IOException failure(String action, String attribute, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new IOException("LED " + name + " is missing from " + root, cause);
        }
        String reason = cause instanceof AccessDeniedException
                ? "Permission denied"
                : cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return new IOException("cannot " + action + " the " + attribute + " of LED " + name + ": " + reason, cause);
    }
}
