package lamplight.ide.play.gruescript;

import com.formdev.flatlaf.util.UIScale;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.Icon;
import lamplight.files.PictureFiles;
import lamplight.ide.ui.PictureIcon;
import lamplight.tasks.Worker;

/** A game's pictures, which are read in the background and fitted to the panel. */
final class Pictures {
    /** Enough for a wide panel on a screen with two pixels to a point. */
    private static final int LARGEST_SIDE = 2400;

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
    Optional<Icon> get(Markup.Picture picture) {
        String source = picture.source();
        Optional<Path> near = game;
        Optional<BufferedImage> image = known.computeIfAbsent(source, unused -> {
            disk.attempt(
                    () -> shrunk(PictureFiles.decode(PictureFiles.bytes(near, source), source)),
                    read -> keep(source, read),
                    why -> {});
            return Optional.empty();
        });
        return image.map(read -> fitted(read, picture.width() > 0 ? picture.width() : read.getWidth()));
    }

    private void keep(String source, BufferedImage image) {
        known.put(source, Optional.of(image));
        arrived.run();
    }

    private static BufferedImage shrunk(BufferedImage image) {
        int longer = Math.max(image.getWidth(), image.getHeight());
        if (longer <= LARGEST_SIDE) {
            return image;
        }
        return PictureIcon.reduced(
                image,
                Math.max(1, image.getWidth() * LARGEST_SIDE / longer),
                Math.max(1, image.getHeight() * LARGEST_SIDE / longer));
    }

    private Icon fitted(BufferedImage image, int wantedWidth) {
        int width = Math.min(widest, UIScale.scale(wantedWidth));
        int height = Math.min(LARGEST_SIDE, image.getHeight() * width / image.getWidth());
        return new PictureIcon(image, width, height, PictureIcon.Enlarging.SMOOTH);
    }
}
