package lamplight.ide.play.gruescript;

import com.formdev.flatlaf.util.UIScale;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.swing.Icon;
import lamplight.files.MovedFiles;
import lamplight.files.PictureFiles;
import lamplight.ide.ui.PictureIcon;
import lamplight.project.GameProject;

/** A game's pictures, which are read in the background and fitted to the panel. */
final class Pictures {
    /** Enough for a wide panel on a screen with two pixels to a point. */
    private static final int LARGEST_SIDE = 2400;

    private final GameProject game;
    private final Runnable arrived;
    private final Map<String, Optional<BufferedImage>> known = new HashMap<>();
    private int widest = 1;

    Pictures(GameProject game, Runnable arrived) {
        this.game = game;
        this.arrived = arrived;
    }

    /** Forgets what was read, because the files may have changed since. */
    void startAfresh() {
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
        Optional<Path> near = game.location();
        MovedFiles moved = game.movedFiles();
        Optional<BufferedImage> image = known.computeIfAbsent(source, unused -> {
            game.playWorker()
                    .attempt(
                            () -> shrunk(PictureFiles.decode(PictureFiles.bytes(near, moved, source), source)),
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
