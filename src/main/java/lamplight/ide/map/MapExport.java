package lamplight.ide.map;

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

/** Writes a map as a picture, in the colours of the theme. */
public record MapExport(Exporter exporter, Picker picker) {
    /** The kinds of picture. */
    public enum Format {
        SVG,
        PNG;

        public String commandTitle() {
            return "Export Map as " + name() + "…";
        }
    }

    void chooseFormat(GameProject game, Drawing drawing) {
        picker.show(
                "Export the map as",
                Arrays.stream(Format.values())
                        .map(format ->
                                new Picker.Option(Row.of(format.commandTitle()), () -> export(game, drawing, format)))
                        .toList());
    }

    public void export(GameProject game, Drawing drawing, Format format) {
        boolean dark = FlatLaf.isLafDark();
        Dialogs.FileType type =
                new Dialogs.FileType(format + " picture", List.of(format.name().toLowerCase(Locale.ROOT)));
        exporter.export(game, type, () -> format == Format.SVG ? Svg.of(drawing, dark) : Painter.png(drawing, dark));
    }
}
