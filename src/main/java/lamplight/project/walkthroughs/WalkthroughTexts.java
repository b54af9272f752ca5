package lamplight.project.walkthroughs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.files.FileStamp;
import lamplight.files.SampleWalkthroughs;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.language.play.Renaming;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.playtest.WalkthroughRenaming;
import lamplight.project.analysis.MainFile;
import lamplight.project.analysis.TextSnapshot;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.TextEdit;
import lamplight.text.UnreadableException;

/**
 * Reads a game's walkthroughs. One that is open is taken as it stands in its editor.
 *
 * @param unsavedRenames those that a sample's walkthroughs have to follow, because they have no files to be changed in
 */
public record WalkthroughTexts(MainFile main, TextSnapshot open, List<Renaming> unsavedRenames) {
    public WalkthroughTexts(MainFile main, TextSnapshot open) {
        this(main, open, List.of());
    }

    /** What differs once a walkthrough has been added, changed or removed. */
    public record Stamp(Map<Path, FileStamp> files, Map<Path, String> tabs) {}

    /** It opens no file. A sample's walkthroughs change only with the game's own text. */
    public Stamp stamp() {
        Stamp stamp = new Stamp(new HashMap<>(), new HashMap<>());
        try {
            for (Path file : main.location().isEmpty()
                    ? List.<Path>of()
                    : WalkthroughFiles.of(main.location().get())) {
                stamp.files().put(file, FileStamp.of(file));
                Optional.ofNullable(open.texts().get(TextFiles.originOf(file)))
                        .ifPresent(text -> stamp.tabs().put(file, text));
            }
        } catch (UnreadableException e) {
            // A folder that cannot be read has none, and the Walkthroughs panel says why.
        }
        return stamp;
    }

    /** Its files, or else the paths that stand for its sample's walkthroughs. */
    public List<Path> all() throws UnreadableException {
        return main.location().isPresent() ? files() : List.copyOf(ofSample().keySet());
    }

    /** The texts of those that a game has from its sample until it is first saved, by paths that lead nowhere. */
    public Map<Path, String> ofSample() {
        Map<Path, String> texts = new LinkedHashMap<>();
        if (main.location().isEmpty()) {
            SampleWalkthroughs.of(open.texts().getOrDefault(main.origin(), ""), main.language())
                    .forEach((name, text) ->
                            texts.put(WalkthroughFiles.named(Path.of("sample"), name), renamed(text, unsavedRenames)));
        }
        return texts;
    }

    /** Those that cannot be read are included, because they may be the game's. */
    public List<Path> files() throws UnreadableException {
        if (main.location().isEmpty() || !main.language().isPlayedInTurns()) {
            return List.of();
        }
        return WalkthroughFiles.of(main.location().get()).stream()
                .filter(this::mayBeOwn)
                .toList();
    }

    /** Those that are open, whose files another program may have deleted. */
    public List<Path> inTabs() {
        return main.location().stream()
                .flatMap(game -> open.texts().keySet().stream()
                        .map(origin -> Path.of(origin.path()))
                        .filter(file -> WalkthroughFiles.isOf(game, file)
                                && file.equals(game.resolveSibling(file.getFileName()))))
                .filter(this::mayBeOwn)
                .sorted()
                .toList();
    }

    /** The texts of those that can be read. */
    public List<Source> readable() throws UnreadableException {
        return readable(files());
    }

    private List<Source> readable(List<Path> files) {
        List<Source> texts = new ArrayList<>();
        for (Path file : files) {
            try {
                texts.add(read(file));
            } catch (UnreadableException e) {
                // The Walkthroughs panel says what is wrong with it.
            }
        }
        return texts;
    }

    /** Those that can be read and make sense. The Walkthroughs panel says what is wrong with the others. */
    public Map<String, Walkthrough> byName() {
        try {
            Map<String, Walkthrough> named = new LinkedHashMap<>();
            for (Source text : readable(all())) {
                parse(text)
                        .ifPresent(walkthrough -> named.put(
                                WalkthroughFiles.nameOf(Path.of(text.origin().path())), walkthrough));
            }
            return named;
        } catch (UnreadableException e) {
            return Map.of();
        }
    }

    private Optional<Walkthrough> parse(Source text) {
        try {
            return Optional.of(WalkthroughFormat.read(text, main.language()));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }

    private boolean mayBeOwn(Path file) {
        try {
            return WalkthroughFormat.isFor(read(file).text(), main.language());
        } catch (UnreadableException e) {
            return true;
        }
    }

    public Source read(Path file) throws UnreadableException {
        Origin origin = TextFiles.originOf(file);
        String edited = ofSample().getOrDefault(file, open.texts().get(origin));
        return edited == null ? TextFiles.readSource(file) : new Source(origin, edited);
    }

    public static String renamed(String walkthrough, List<Renaming> renamings) {
        String text = walkthrough;
        for (Renaming renaming : renamings) {
            text = TextEdit.applied(text, WalkthroughRenaming.edits(new Source(new Origin(""), text), renaming));
        }
        return text;
    }
}
