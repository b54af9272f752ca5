package lamplight.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import lamplight.files.OutputNames;
import lamplight.files.TextFiles;
import lamplight.map.Drawing;
import lamplight.map.Painter;
import lamplight.map.Svg;
import org.jspecify.annotations.Nullable;

/** Draws a picture in the format that its file's name asks for. Standard output and other devices get SVG. */
final class PictureFile {
    private PictureFile() {}

    private static String extensionOf(@Nullable Path file) {
        String extension = file == null ? "svg" : TextFiles.originOf(file).extension();
        return file != null && extension.isEmpty() && OutputNames.isDevice(file) ? "svg" : extension;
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
