package lamplight.project.saving;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import lamplight.files.FileStamp;
import lamplight.files.TemporaryFiles;
import lamplight.files.VersionStore;
import lamplight.files.WalkthroughFiles;
import lamplight.project.GameProject;
import lamplight.project.OpenGames;
import lamplight.project.OpenText;
import lamplight.tasks.Worker;
import lamplight.text.Wording;

/**
 * Notices when another program changes open files. A tab with no edits is reloaded. Those with edits bring one question
 * for their game, whose answer holds for whatever the files have become by then.
 */
public final class OutsideChanges {
    private final OpenGames games;
    private final UnsavedRenames renames;
    private final VersionStore versions;
    private final Worker disk;
    private final SaveQuestions questions;
    private final Map<OpenText, FileStamp> dealtWith = new WeakHashMap<>();

    public OutsideChanges(
            OpenGames games, UnsavedRenames renames, VersionStore versions, Worker disk, SaveQuestions questions) {
        this.games = games;
        this.renames = renames;
        this.versions = versions;
        this.disk = disk;
        this.questions = questions;
    }

    /** Looks at every open file once. What has to be passed over is found again by the next look. */
    public void look(Runnable then) {
        Map<OpenText, FileStamp> known = new HashMap<>(dealtWith);
        Map<OpenText, Path> files = new LinkedHashMap<>();
        games.texts().forEach(text -> text.file().ifPresent(file -> files.put(text, file)));
        disk.compute(
                () -> files.keySet().stream()
                        .filter(text ->
                                !FileStamp.of(requireNonNull(files.get(text))).equals(known.get(text)))
                        .toList(),
                touched -> read(touched, states -> compare(questions.isAsking() ? List.of() : states, then)));
    }

    private void read(List<OpenText> texts, Consumer<List<DiskState>> then) {
        List<TabContent> tabs = TabContent.ofAll(texts);
        disk.compute(
                () -> tabs.stream().map(DiskState::read).toList(),
                states -> then.accept(states.stream()
                        .filter(state -> state.kind() != DiskState.Kind.HELD
                                && state.tab().isCurrentIn(games))
                        .toList()));
    }

    private void compare(List<DiskState> states, Runnable then) {
        List<OpenText> conflicting = conflictsAmong(states);
        states.stream().filter(state -> !conflicting.contains(state.text())).forEach(state -> take(state, true));
        if (conflicting.isEmpty()) {
            then.run();
            return;
        }
        GameProject game = games.gameOf(conflicting.get(0));
        List<OpenText> asked =
                games.textsOf(game).stream().filter(conflicting::contains).toList();
        boolean reloads = questions.wantsTheirs(asked, question(asked));
        read(asked, latest -> {
            renames.giveUp(
                    reloads ? conflictsAmong(latest) : List.of(), () -> latest.forEach(state -> take(state, reloads)));
            then.run();
        });
    }

    private static List<OpenText> conflictsAmong(List<DiskState> states) {
        return states.stream()
                .filter(state -> state.theirs()
                        .filter(theirs -> !theirs.text().equals(state.text().text()))
                        .isPresent())
                .map(DiskState::text)
                .filter(OpenText::hasOwnEdits)
                .toList();
    }

    private String question(List<OpenText> texts) {
        String names = Wording.list(texts.stream().map(OpenText::title).toList(), "and");
        String rename = !renames.givenUpWith(texts).isEmpty()
                ? " Your unsaved rename is then taken back in the game's other files."
                : "";
        return names
                + (texts.size() == 1
                        ? " was changed by another program, and has"
                        : " were changed by another program, and have")
                + " edits here too.\n\nIf you load theirs, Undo brings yours back." + rename
                + " If you keep yours and save, theirs stays under File ▸ Earlier Versions.";
    }

    private void take(DiskState state, boolean reloads) {
        OpenText text = state.text();
        Path file = state.tab().file().orElseThrow();
        dealtWith.put(text, state.stamp());
        if (state.kind() == DiskState.Kind.GONE) {
            markMissing(text, file);
            return;
        }
        disk.execute(() -> {
            versions.recognise(file);
            TemporaryFiles.deleteLeftOverIn(requireNonNull(file.getParent()));
        });
        if (state.kind() == DiskState.Kind.AS_READ) {
            text.markStored(file, text.stored());
        } else if (state.theirs().isPresent() && reloads) {
            text.reload(state.theirs().get());
            questions.tell(text.title() + " was changed by another program, and has been reloaded.");
        } else {
            state.theirs().ifPresent(theirs -> text.markStored(file, theirs));
        }
    }

    /** A walkthrough is not written back unless the author says so, so a copy is kept for them to bring back. */
    private void markMissing(OpenText text, Path file) {
        text.markMissing();
        questions.tell(text.title()
                + " was deleted or emptied by another program. Its text is still here: save it to keep it.");
        if (WalkthroughFiles.isWalkthrough(file)) {
            byte[] content = text.stored().bytes();
            disk.perform(() -> versions.keepAsDeleted(file, content), () -> {}, reason -> {});
        }
    }
}
