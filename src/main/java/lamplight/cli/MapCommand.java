package lamplight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import lamplight.files.OutputNames;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.language.WorldMap;
import lamplight.map.Grid;
import lamplight.map.Layout;
import lamplight.map.MapDrawer;
import lamplight.text.UnreadableException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "map", description = "Draw a game's rooms, as SVG, or as PNG if the output's name ends in .png.")
final class MapCommand implements Callable<Integer> {
    private record Room(String id, long x, long y) {}

    /** {@code command} is left out for an ordinary exit. */
    private record Exit(
            String from,
            String direction,
            String to,
            @Nullable String command) {}

    private record Plan(List<Room> rooms, List<Exit> exits) {}

    private final Context context;

    @Parameters(paramLabel = "FILE", description = "The game, as source or compiled.")
    private Path file = Path.of("");

    @Mixin
    private OutputOption outputOption = new OutputOption();

    @Option(names = "--json", description = "Print the rooms' centres and the exits as JSON.")
    private boolean json;

    @Option(names = "--dark", description = "Draw on dark paper.")
    private boolean dark;

    MapCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws UnreadableException, Failure, IOException {
        Path output = outputOption.file();
        boolean isPicture = PictureFile.isPicture(output) && !(json && output != null && OutputNames.isDevice(output));
        if (!isPicture && !json) {
            throw PictureFile.misnamed();
        }
        LoadedGame loaded = context.load(file);
        if (output != null) {
            new OutputName(output, context.guardFor(loaded)).requireEnding(List.of("json", "svg", "png"));
        }
        Analysis analysis = context.analysis(loaded, file + " cannot be mapped.");
        Layout layout = new Layout(analysis.worldMap());
        if (json) {
            context.deliver(toJson(layout), isPicture ? null : output, loaded);
        }
        if (isPicture && (output != null || !json)) {
            context.deliver(PictureFile.draw(() -> MapDrawer.draw(layout), output, dark), output, loaded);
        }
        boolean isFaulty = analysis.obstacle().filter(Diagnostic::isError).isPresent();
        return isFaulty && !loaded.file().kind().published() ? Failure.FAULTY_GAME : 0;
    }

    private static byte[] toJson(Layout layout) {
        List<Room> rooms = new ArrayList<>();
        for (WorldMap.Room room : layout.map().rooms()) {
            Point2D centre = Grid.centreOf(layout.cellOf(rooms.size()));
            rooms.add(new Room(room.id(), Math.round(centre.getX()), Math.round(centre.getY())));
        }
        List<Exit> exits = layout.map().exits().stream()
                .map(exit -> new Exit(
                        exit.from(),
                        exit.direction().isEmpty() ? exit.command() : exit.direction(),
                        exit.to(),
                        exit.isOrdinary() ? null : exit.command()))
                .toList();
        return (new GsonBuilder().disableHtmlEscaping().create().toJson(new Plan(rooms, exits)) + "\n").getBytes(UTF_8);
    }
}
