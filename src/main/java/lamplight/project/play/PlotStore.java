package lamplight.project.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import lamplight.files.BusyFiles;
import lamplight.files.DataFolder;
import lamplight.files.OrdinaryFile;
import lamplight.files.RecoveryStore;
import lamplight.files.SafeWriter;
import lamplight.playtest.plot.Plot;
import lamplight.text.Origin;
import lamplight.text.Source;

/** Each game's latest plot, in the data folder. A file that is damaged, or from a later release, is passed over. */
public record PlotStore(DataFolder data) {
    private static final int FORMAT = 1;
    private static final Gson GSON = new Gson();
    private static final Logger LOG = Logger.getLogger(PlotStore.class.getName());

    /** The checksum is of the contents, because a plot that has lost a word may say what is not true. */
    private record Stored(int format, String checksum, JsonElement contents) {}

    private record Contents(
            JsonElement plot, List<Text> sources, String premises, Map<String, String> renamedCommands) {}

    private record Text(String path, String text) {}

    private Path fileOf(UUID game) {
        return data.plots().resolve(game + ".json");
    }

    public void write(UUID game, KeptPlot kept) throws IOException {
        List<Text> texts = kept.sources().stream()
                .map(source -> new Text(source.origin().path(), source.text()))
                .toList();
        JsonElement contents = GSON.toJsonTree(new Contents(
                PlotJson.write(kept.plot(), kept.sources()), texts, kept.premises(), kept.renamedCommands()));
        Files.createDirectories(data.plots());
        SafeWriter.write(
                fileOf(game),
                GSON.toJson(new Stored(FORMAT, checksumOf(contents), contents)).getBytes(UTF_8));
    }

    private static String checksumOf(JsonElement contents) {
        return RecoveryStore.fingerprint(contents.toString());
    }

    public void delete(UUID game) throws IOException {
        BusyFiles.deleteIfExists(fileOf(game));
    }

    public Optional<KeptPlot> read(UUID game) {
        if (!OrdinaryFile.exists(fileOf(game))) {
            return Optional.empty();
        }
        try {
            return Optional.of(GSON.fromJson(Files.readString(fileOf(game)), Stored.class))
                    .filter(stored -> stored.format() == FORMAT
                            && checksumOf(stored.contents()).equals(stored.checksum()))
                    .map(stored -> plotIn(GSON.fromJson(stored.contents(), Contents.class)));
        } catch (IOException | RuntimeException damaged) {
            // Gson tells of damage by many kinds of unchecked exception, and leaves a missing part null.
            LOG.log(Level.FINE, "A stored plot could not be read", damaged);
            return Optional.empty();
        }
    }

    private static KeptPlot plotIn(Contents contents) {
        List<Source> sources = contents.sources().stream()
                .map(text -> new Source(new Origin(text.path()), text.text()))
                .toList();
        Plot plot = PlotJson.read(contents.plot(), sources);
        if (!PlotJson.write(plot, sources).equals(contents.plot())) {
            throw new JsonParseException("It does not have the parts of a plot.");
        }
        return new KeptPlot(plot, sources, contents.premises(), contents.renamedCommands());
    }
}
