package lamplight.ide.canvas;

import com.formdev.flatlaf.FlatLaf;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import lamplight.ide.documents.Exporter;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.map.Drawing;
import lamplight.map.Painter;
import lamplight.map.Svg;
import lamplight.project.GameProject;
import org.apache.commons.text.WordUtils;

/** Writes one kind of drawing as a picture, in the colours of the theme. */
public record PictureExport(DrawingKind kind, Exporter exporter, Picker picker) {
    /** The kinds of picture. */
    public enum Format {
        SVG,
        PNG
    }

    public String commandTitle(Format format) {
        return "Export " + WordUtils.capitalize(kind.noun()) + " as " + format + "…";
    }

    public void chooseFormat(GameProject game, Drawing<?> drawing) {
        picker.show(
                "Export the " + kind.noun() + " as",
                Arrays.stream(Format.values())
                        .map(format ->
                                new Picker.Option(Row.of(commandTitle(format)), () -> export(game, drawing, format)))
                        .toList());
    }

    public void export(GameProject game, Drawing<?> drawing, Format format) {
        boolean dark = FlatLaf.isLafDark();
        Dialogs.FileType type =
                new Dialogs.FileType(format + " picture", List.of(format.name().toLowerCase(Locale.ROOT)));
        exporter.export(
                game,
                type,
                kind.fileSuffix(),
                () -> format == Format.SVG ? Svg.of(drawing, dark) : Painter.png(drawing, dark));
    }
}
