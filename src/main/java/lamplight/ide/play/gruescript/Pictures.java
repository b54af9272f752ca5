package lamplight.ide.play.gruescript;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import lamplight.files.PictureFiles;
import lamplight.ide.ui.Widgets;
import lamplight.tasks.Worker;

/** A game's pictures, which are read in the background and fitted to the panel. */
final class Pictures {
    private static final int LARGEST_SIDE = 1200;

    private final Worker disk;
    private final Runnable arrived;
    private final Map<String, Optional<BufferedImage>> known = new HashMap<>();
    private Optional<Path> game = Optional.empty();
    private int widest = 1;

    Pictures(Worker disk, Runnable arrived) {
        this.disk = disk;
        this.arrived = arrived;
    }

    /** Forgets what was read, because the files may have changed since. */
    void startAfresh(Optional<Path> newGame) {
        game = newGame;
        known.clear();
    }

    /** Returns whether anything that is on show must be drawn again. */
    boolean fitTo(int width) {
        boolean changed = width != widest && known.values().stream().anyMatch(Optional::isPresent);
        widest = Math.max(1, width);
        return changed;
    }

    /** The picture, or nothing while it is being read or if it cannot be. */
    Optional<BufferedImage> get(Markup.Picture picture) {
        String source = picture.source();
        Optional<Path> near = game;
        Optional<BufferedImage> image = known.computeIfAbsent(source, unused -> {
            disk.attempt(
                    () -> shrunk(PictureFiles.decode(PictureFiles.bytes(near, source), source), LARGEST_SIDE),
                    read -> keep(source, read),
                    why -> {});
            return Optional.empty();
        });
        return image.map(read ->
                scaled(read, Math.min(widest, UIScale.scale(picture.width() > 0 ? picture.width() : read.getWidth()))));
    }

    private void keep(String source, BufferedImage image) {
        known.put(source, Optional.of(image));
        arrived.run();
    }

    private static BufferedImage shrunk(BufferedImage image, int largest) {
        return scaled(
                image,
                Math.min(image.getWidth(), largest * image.getWidth() / Math.max(image.getWidth(), image.getHeight())));
    }

    private static BufferedImage scaled(BufferedImage image, int wantedWidth) {
        int width = Math.max(1, wantedWidth);
        if (width == image.getWidth()) {
            return image;
        }
        int height = Math.max(1, Math.min(2 * LARGEST_SIDE, image.getHeight() * width / image.getWidth()));
        BufferedImage scaled = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = Widgets.smooth(scaled.getGraphics());
        graphics.drawImage(image, 0, 0, width, height, null);
        graphics.dispose();
        return scaled;
    }
}
