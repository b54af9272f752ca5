package lamplight.ide.window;

import java.awt.Component;
import java.awt.Container;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.ContainerAdapter;
import java.awt.event.ContainerEvent;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.CellRendererPane;
import javax.swing.JFrame;
import javax.swing.TransferHandler;

/** Opens the files that are dropped anywhere on a window. */
public final class FileDrops extends TransferHandler {
    private final Consumer<List<Path>> open;

    private FileDrops(Consumer<List<Path>> open) {
        this.open = open;
    }

    public static void install(JFrame frame, Consumer<List<Path>> open) {
        frame.getRootPane().setTransferHandler(new FileDrops(open));
        letThrough(frame.getContentPane());
    }

    /** Text components and lists would take a drop for themselves, and then refuse it. */
    private static void letThrough(Component component) {
        component.setDropTarget(null);
        if (component instanceof Container container) {
            Arrays.stream(container.getComponents()).forEach(FileDrops::letThrough);
            if (Arrays.stream(container.getContainerListeners()).noneMatch(NewChildListener.class::isInstance)) {
                container.addContainerListener(new NewChildListener());
            }
        }
    }

    private static final class NewChildListener extends ContainerAdapter {
        @Override
        public void componentAdded(ContainerEvent event) {
            if (!(event.getContainer() instanceof CellRendererPane)) {
                letThrough(event.getChild());
            }
        }
    }

    @Override
    public boolean canImport(TransferSupport support) {
        boolean isFiles = support.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
        if (isFiles && support.isDrop()) {
            // A move would let the other program delete the file.
            support.setDropAction(COPY);
        }
        return isFiles;
    }

    @Override
    public boolean importData(TransferSupport support) {
        try {
            List<?> files = (List<?>) support.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
            open.accept(files.stream().map(file -> ((File) file).toPath()).toList());
            return true;
        } catch (UnsupportedFlavorException | IOException e) {
            return false;
        }
    }
}
