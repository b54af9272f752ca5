package lamplight.testing;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.file.CopyOption;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.tests.mockfile.FilterFileSystemProvider;

/** The real disk as Windows can present it: with every file a reparse point, and some held by another program. */
public final class WindowsLikeDisk extends FilterFileSystemProvider {
    private final AtomicInteger refusals = new AtomicInteger();

    private volatile boolean hasRefused;

    public WindowsLikeDisk() {
        super("windows-like://", FileSystems.getDefault());
    }

    /** The next so many attempts to read or rename a file fail. */
    public void holdFilesFor(int attempts) {
        refusals.set(attempts);
    }

    public boolean hasRefused() {
        return hasRefused;
    }

    private void refuseIfHeld(Path file) throws FileSystemException {
        if (refusals.getAndDecrement() > 0) {
            hasRefused = true;
            throw new FileSystemException(file.toString(), null, "It is being used by another process");
        }
    }

    @Override
    public InputStream newInputStream(Path file, OpenOption... options) throws IOException {
        refuseIfHeld(file);
        return super.newInputStream(file, options);
    }

    @Override
    public void move(Path from, Path to, CopyOption... options) throws IOException {
        refuseIfHeld(to);
        super.move(from, to, options);
    }

    @Override
    public <A extends BasicFileAttributes> A readAttributes(Path file, Class<A> type, LinkOption... options)
            throws IOException {
        A real = super.readAttributes(file, type, options);
        return type.cast(Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> switch (method.getName()) {
                    case "isRegularFile" -> false;
                    case "isOther" -> real.isRegularFile() || real.isOther();
                    default -> method.invoke(real, arguments);
                }));
    }
}
