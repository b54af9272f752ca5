package lamplight.cli;

import lamplight.map.Painter;
import org.jspecify.annotations.Nullable;
import java.util.function.Supplier;
import java.nio.file.Path;
import lamplight.files.TextFiles;
import lamplight.map.Svg;
import lamplight.map.Drawing;
import java.io.IOException;
import java.util.List;

/** Draws a picture in the format that its file's name asks for. Standard output gets SVG. */
final class PictureFile {
    private PictureFile() {}

    private static String extensionOf(@Nullable Path file) {
        return file == null ? "svg" : TextFiles.originOf(file).extension();
    }

    static boolean isPicture(@Nullable Path file) {
        return List.of("svg", "png").contains(extensionOf(file));
    }

    static Failure misnamed() {
        return new Failure(Failure.BAD_USAGE, "End the output's name in .svg or .png, to say which to draw.");
    }

    static byte[] draw(Supplier<Drawing<?>> drawing, @Nullable Path file, boolean dark) throws IOException {
        System.setProperty("java.awt.headless", System.getProperty("java.awt.headless", "true"));
        return extensionOf(file).equals("png") ? Painter.png(drawing.get(), dark) : Svg.of(drawing.get(), dark);
    }
}
