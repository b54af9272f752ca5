package lamplight.project.play;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import lamplight.files.BusyFiles;
import lamplight.files.DataFolder;
import lamplight.files.PropertiesFile;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** Each game's plays, in the data folder. A play that is damaged is left out. */
public record PlayStore(DataFolder data) {
    private static final String CURRENT = "current.";

    private Path fileOf(UUID game) {
        return data.plays().resolve(game + ".properties");
    }

    private static String prefixOf(int position) {
        return "earlier." + position + ".";
    }

    public void write(UUID game, PlayHistory.Contents plays) throws IOException {
        if (plays.equals(PlayHistory.Contents.EMPTY)) {
            BusyFiles.deleteIfExists(fileOf(game));
            return;
        }
        Map<String, String> values = new HashMap<>();
        plays.current().ifPresent(play -> put(play, CURRENT, values));
        for (int position = 0; position < plays.earlier().size(); position++) {
            PlayHistory.Earlier earlier = plays.earlier().get(position);
            put(earlier.play(), prefixOf(position), values);
            values.put(prefixOf(position) + "branch", String.valueOf(earlier.isBranch()));
        }
        PropertiesFile.write(fileOf(game), values);
    }

    private static void put(PlayRecord play, String prefix, Map<String, String> values) {
        values.put(prefix + "steps", WalkthroughFormat.write(Walkthrough.withoutOutput(play.seed(), play.steps())));
        values.put(prefix + "turn", String.valueOf(play.turn()));
        values.put(prefix + "place", play.place());
        values.put(prefix + "time", play.time().toString());
    }

    public PlayHistory.Contents read(UUID game) {
        Map<String, String> values = PropertiesFile.read(fileOf(game));
        List<PlayHistory.Earlier> earlier = new ArrayList<>();
        for (int position = 0; position < PlayHistory.MOST_PLAYS + PlayHistory.MOST_BRANCHES; position++) {
            boolean isBranch = Boolean.parseBoolean(values.get(prefixOf(position) + "branch"));
            get(prefixOf(position), values).ifPresent(play -> earlier.add(new PlayHistory.Earlier(play, isBranch)));
        }
        return new PlayHistory.Contents(get(CURRENT, values), earlier);
    }

    private static Optional<PlayRecord> get(String prefix, Map<String, String> values) {
        String steps = values.get(prefix + "steps");
        if (steps == null) {
            return Optional.empty();
        }
        try {
            Walkthrough play = WalkthroughFormat.readWithoutRules(new Source(new Origin(prefix), steps));
            int turn = Math.max(0, Integer.parseInt(values.getOrDefault(prefix + "turn", "0")));
            Instant time = Instant.parse(values.getOrDefault(prefix + "time", Instant.EPOCH.toString()));
            return Optional.of(
                    new PlayRecord(play.seed(), play.steps(), turn, values.getOrDefault(prefix + "place", ""), time));
        } catch (UnreadableException | NumberFormatException | DateTimeParseException damaged) {
            return Optional.empty();
        }
    }
}
