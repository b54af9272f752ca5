package lamplight.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;

/** Replaces a file whole or not at all: through a flushed temporary file beside it, and an atomic rename. */
public final class SafeWriter {
    private static final int MOST_LINKS = 40;

    private SafeWriter() {}

    public static void write(Path file, byte[] bytes) throws IOException {
        write(file, channel -> {
            ByteBuffer remaining = ByteBuffer.wrap(bytes);
            while (remaining.hasRemaining()) {
                channel.write(remaining);
            }
        });
    }

    interface Content {
        void writeTo(WritableByteChannel channel) throws IOException;
    }

    static void write(Path file, Content content) throws IOException {
        if (Files.exists(file) && !OrdinaryFile.exists(file)) {
            // A device or a pipe must be written to, not replaced.
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                content.writeTo(channel);
            }
            return;
        }
        Path linked = followLinks(file.toAbsolutePath());
        // A rename would otherwise give the file whatever letter case it was asked for in.
        Path target = FileNames.inCaseOf(FileNames.real(linked), linked);
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString(), null, "the file is read-only");
        }
        Path temporary = target.resolveSibling(".lamplight-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                copyPermissions(target, temporary);
                content.writeTo(channel);
                channel.force(true);
            }
            BusyFiles.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            BusyFiles.deleteIfExists(temporary);
        }
    }

    /** Unlike {@link Path#toRealPath}, this also follows a link to a file that does not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links go round in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        if (!Files.exists(from)) {
            return;
        }
        PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        AclFileAttributeView acl = Files.getFileAttributeView(to, AclFileAttributeView.class);
        try {
            if (posix != null) {
                PosixFileAttributes original = Files.readAttributes(from, PosixFileAttributes.class);
                posix.setPermissions(original.permissions());
                posix.setGroup(original.group());
                posix.setOwner(original.owner());
            } else if (acl != null) {
                acl.setAcl(Files.getFileAttributeView(from, AclFileAttributeView.class)
                        .getAcl());
            }
        } catch (FileSystemException notOursToGive) {
            // Memory sticks have no permissions, and only root may give a file away. The text matters more.
        }
    }
}
