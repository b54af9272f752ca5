package lamplight.ide.files;

import com.formdev.flatlaf.util.UIScale;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingConstants;
import lamplight.files.PictureFiles;
import lamplight.files.TextFiles;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.PictureIcon;
import lamplight.ide.ui.Widgets;
import lamplight.tasks.Worker;

/** Shows one of a game's pictures. Of any other resource, it says where it is. */
public record PictureViewer(Worker disk, Dialogs dialogs) {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 420;
    private static final int MOST_ENLARGEMENT = 8;

    void show(Path file) {
        String name = TextFiles.originOf(file).fileName();
        if (!PictureFiles.isPicture(file)) {
            dialogs.inform(name, file + " is neither a source nor a picture, so it needs another program to open it.");
            return;
        }
        disk.attempt(
                () -> PictureFiles.decode(TextFiles.readBytes(file), name),
                image -> dialogs.show(name, labelFor(image)),
                why -> dialogs.inform(name, why));
    }

    private static JComponent labelFor(BufferedImage image) {
        double fit = Math.min(
                (double) UIScale.scale(WIDTH) / image.getWidth(), (double) UIScale.scale(HEIGHT) / image.getHeight());
        double scale = fit < 1 ? fit : Math.min(MOST_ENLARGEMENT, Math.floor(fit));
        JLabel label =
                Widgets.named(Widgets.mutedLabel(image.getWidth() + " × " + image.getHeight() + " pixels"), "Picture");
        label.setIcon(new PictureIcon(
                image,
                (int) (image.getWidth() * scale),
                (int) (image.getHeight() * scale),
                fit < 1 ? PictureIcon.Enlarging.SMOOTH : PictureIcon.Enlarging.SQUARE_PIXELS));
        label.setHorizontalAlignment(SwingConstants.CENTER);
        label.setHorizontalTextPosition(SwingConstants.CENTER);
        label.setVerticalTextPosition(SwingConstants.BOTTOM);
        return label;
    }
}
