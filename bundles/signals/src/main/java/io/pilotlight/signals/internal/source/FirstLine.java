package io.pilotlight.signals.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The first line of a file.
 *
 * @param text without a byte order mark, and without spaces at its ends
 * @param ended whether a line end follows, so that the line is surely whole
 * @param written when the file was last written; empty if the kernel makes its content at each read
 */
public record FirstLine(String text, boolean ended, Optional<FileTime> written) {
    private static final int MOST_BYTES = 4096;

    /** Reads no more than the start of the file, and refuses a pipe or a device, where a read may never end. */
    public static FirstLine read(Path path, LinkOption... options) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class, options);
        if (!attributes.isRegularFile()) {
            throw new IOException(path.getFileName() + " is not a regular file");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(path, options)) {
            bytes = in.readNBytes(MOST_BYTES);
        }
        String content = new String(bytes, charset(bytes));
        // The device tree ends its strings with a NUL.
        int end = IntStream.range(0, content.length())
                .filter(index -> "\n\r\0".indexOf(content.charAt(index)) >= 0)
                .findFirst()
                .orElse(content.length());
        boolean ended = end < content.length();
        if (!ended && bytes.length == MOST_BYTES) {
            throw new IOException("the first line of " + path.getFileName() + " is too long");
        }
        String text =
                content.substring(content.startsWith("\ufeff") ? 1 : 0, end).strip();
        if (ended && text.contains("\ufffd")) {
            throw new IOException(path.getFileName() + " is not text in UTF-8 or UTF-16");
        }
        // Files in sysfs and procfs claim a size that has nothing to do with their content.
        boolean stored = bytes.length == Math.min(attributes.size(), MOST_BYTES);
        return new FirstLine(text, ended, stored ? Optional.of(attributes.lastModifiedTime()) : Optional.empty());
    }

    private static Charset charset(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        return mark == 0xfeff || mark == 0xfffe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
    }
}
