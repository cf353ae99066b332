package io.pilotlight.config.internal.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import org.slf4j.LoggerFactory;

/** A file's next text, safe on disk beside it. Whenever power fails, the file is whole: the old text or the new. */
public final class StagedFile implements AutoCloseable {

    static final String PREFIX = ".pilotlight-";
    static final String SUFFIX = ".tmp";

    private final Path target;
    private final Path staged;

    private StagedFile(Path target, Path staged) {
        this.target = target;
        this.staged = staged;
    }

    /** Prepares to replace the file, or the one that it links to, keeping its owner and permissions. */
    public static StagedFile stage(Path file, String text, boolean secret) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !(Files.isRegularFile(target) && mayReplace(target))) {
            throw new AccessDeniedException(file.toString(), null, "the file is read-only");
        }
        StagedFile result = new StagedFile(target, Files.createTempFile(target.getParent(), PREFIX, SUFFIX));
        try (FileChannel channel = FileChannel.open(result.staged, StandardOpenOption.WRITE)) {
            ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            result.setAccess(exists, secret);
            channel.force(true);
        } catch (IOException e) {
            result.close();
            throw e;
        }
        return result;
    }

    /** Another user's file in our directory, as {@code sudo cp} leaves it, is replaced unless it is read-only for all. */
    private static boolean mayReplace(Path file) throws IOException {
        if (Files.isWritable(file)) {
            return true;
        }
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        return view != null
                && Files.isWritable(file.getParent())
                && view.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE);
    }

    /** A new file belongs to the directory's owner, so that a service can read what root imports for it. */
    private void setAccess(boolean exists, boolean secret) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(staged, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes model =
                Files.readAttributes(exists ? target : target.getParent(), PosixFileAttributes.class);
        try {
            view.setPermissions(
                    exists ? model.permissions() : PosixFilePermissions.fromString(secret ? "rw-------" : "rw-r--r--"));
            view.setGroup(model.group());
            view.setOwner(model.owner());
        } catch (FileSystemException e) {
            // Only root can give a file away, and FAT has neither owners nor permissions.
            LoggerFactory.getLogger(StagedFile.class).debug("{} gets a new owner: {}", target, e.getMessage());
        }
    }

    /** Puts the text in place, and returns when that is on disk. */
    public void commit() throws IOException {
        Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
        syncDirectoryOf(target);
    }

    /** Discards the text, unless it was committed. */
    @Override
    public void close() throws IOException {
        Files.deleteIfExists(staged);
    }

    static void syncDirectoryOf(Path file) throws IOException {
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel directory = FileChannel.open(file.toAbsolutePath().getParent())) {
                directory.force(true);
            }
        }
    }
}
