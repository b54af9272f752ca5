package lamplight.files;

import static java.util.Objects.requireNonNull;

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

/** A file's new content, flushed to a temporary file beside it, where an atomic rename can put it in place. */
final class StagedFile implements AutoCloseable {
    private static final int MOST_LINKS = 40;

    interface Content {
        void writeTo(WritableByteChannel channel) throws IOException;

        static Content of(byte[] bytes) {
            return channel -> {
                ByteBuffer remaining = ByteBuffer.wrap(bytes);
                while (remaining.hasRemaining()) {
                    channel.write(remaining);
                }
            };
        }
    }

    private final Path target;
    private final Path temporary;
    private final Path former;

    StagedFile(Path file) throws IOException {
        Path linked = followLinks(file.toAbsolutePath());
        // A rename would otherwise give the file whatever letter case it was asked for in.
        target = FileNames.inCaseOf(FileNames.real(linked), linked);
        temporary = TemporaryFiles.beside(target);
        former = TemporaryFiles.beside(target);
    }

    Path folder() {
        return requireNonNull(target.getParent());
    }

    void write(Content content) throws IOException {
        if (Files.exists(target) && !OrdinaryFile.exists(target)) {
            throw new FileSystemException(target.toString(), null, "it is not an ordinary file");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString(), null, "the file is read-only");
        }
        try (FileChannel channel =
                FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            copyPermissions(target, temporary);
            content.writeTo(channel);
            channel.force(true);
        }
    }

    /** Copies what the file holds now, so that putting it back takes no more room on the disk. */
    void prepareToUndo() throws IOException {
        if (Files.exists(target)) {
            Files.copy(target, former, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    void putInPlace() throws IOException {
        BusyFiles.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }

    void undo() throws IOException {
        if (Files.exists(former)) {
            BusyFiles.move(former, target, StandardCopyOption.ATOMIC_MOVE);
        } else {
            BusyFiles.deleteIfExists(target);
        }
    }

    @Override
    public void close() {
        TemporaryFiles.delete(temporary);
        TemporaryFiles.delete(former);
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
