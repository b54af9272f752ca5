package lamplight.ide.rename;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.undo.UndoableEdit;
import lamplight.files.NearbyGames;
import lamplight.ide.documents.DocumentOpener;
import lamplight.ide.editor.CodeArea;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.project.GameProject;
import lamplight.project.OpenText;
import lamplight.project.Rename;
import lamplight.project.SharedFiles;
import lamplight.project.saving.UnsavedRenames;
import lamplight.project.walkthroughs.WalkthroughTexts;
import lamplight.tasks.Worker;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/**
 * Renames a symbol in all of a game's files and plays, or in none. Undoing that in any of the files renames it back in
 * all, so it reaches those too that have been edited, closed or made since.
 */
public final class Renamer {
    /** Undo or Redo. */
    public enum Direction {
        UNDO,
        REDO;

        private Optional<UndoableEdit> nextStep(CodeArea area) {
            return this == UNDO ? area.nextUndo() : area.nextRedo();
        }

        private void takeStep(CodeArea area) {
            if (this == UNDO) {
                area.undoLastAction();
            } else {
                area.redoLastAction();
            }
        }
    }

    /** One making of a rename, which has a step for Undo in each file that it changed. */
    private record Made(Rename rename, UUID id) {}

    private final Workspace workspace;
    private final EditorTabs editors;
    private final DocumentOpener opener;
    private final UnsavedRenames unsaved;
    private final NearbyGames nearby;
    private final Worker worker;
    private final StatusMessages status;
    private final Map<UndoableEdit, Made> renameSteps = new WeakHashMap<>();

    /** The games in which a rename is being worked out, each with the Undos and Redos that wait for it. */
    private final Map<GameProject, List<Runnable>> busy = new WeakHashMap<>();

    public Renamer(
            Workspace workspace,
            EditorTabs editors,
            DocumentOpener opener,
            UnsavedRenames unsaved,
            NearbyGames nearby,
            Worker worker,
            StatusMessages status) {
        this.workspace = workspace;
        this.editors = editors;
        this.opener = opener;
        this.unsaved = unsaved;
        this.nearby = nearby;
        this.worker = worker;
        this.status = status;
        // An Undo that waits was not meant for what has been typed since.
        workspace.edited().listen(document -> busy.remove(workspace.gameOf(document)));
    }

    /** It goes ahead only if the author agrees to what it would change. */
    public void rename(OpenDocument from, Rename rename, Predicate<Rename.Changes> agrees) {
        prepare(from, rename, agrees, changes -> apply(rename, changes, List.of(), () -> {}));
    }

    /** Undoes or redoes an editor's next step, whatever that is. */
    public void step(Editor editor, Direction direction) {
        List<Runnable> waiting = busy.get(workspace.gameOf(editor.document()));
        if (waiting != null) {
            waiting.add(() -> step(editor, direction));
            return;
        }
        Optional<UndoableEdit> next = direction.nextStep(editor.area());
        Made made = next.map(renameSteps::get).orElse(null);
        if (next.isEmpty()) {
            status.say("There is nothing to " + direction.name().toLowerCase(Locale.ROOT) + ".");
        } else if (made == null) {
            direction.takeStep(editor.area());
        } else {
            stepOver(made, editor, direction);
        }
    }

    private void stepOver(Made made, Editor editor, Direction direction) {
        Rename rename = direction == Direction.UNDO ? made.rename().reversed() : made.rename();
        prepare(editor.document(), rename, any -> true, changes -> {
            List<Editor> inStep = editors.all().stream()
                    .filter(each -> direction
                            .nextStep(each.area())
                            .map(renameSteps::get)
                            .equals(Optional.of(made)))
                    .toList();
            if (inStep.contains(editor)) {
                apply(rename, changes, inStep, () -> inStep.forEach(each -> direction.takeStep(each.area())));
            } else {
                refuse("The text changed meanwhile.");
            }
        });
    }

    /** Works the edits out from the files as they are now, and opens each file that they are in. */
    private void prepare(
            OpenDocument from, Rename rename, Predicate<Rename.Changes> agrees, Consumer<Rename.Changes> then) {
        GameProject game = workspace.gameOf(from);
        busy.putIfAbsent(game, new ArrayList<>());
        Consumer<String> failed = why -> finish(game, from, () -> refuse(why));
        game.scheduler().resume();
        game.scheduler().invalidate();
        game.scheduler().whenCurrent(analysis -> {
            WalkthroughTexts walkthroughs = game.walkthroughTexts();
            SharedFiles shared = new SharedFiles(
                    nearby,
                    workspace.games().all().stream()
                            .flatMap(other -> other.analysis().get().stream())
                            .toList());
            worker.attempt(
                    () -> shared.check(rename, rename.changesTo(analysis, walkthroughs), analysis, walkthroughs.main()),
                    changes -> {
                        if (agrees.test(changes)) {
                            Runnable opened = () -> finish(game, from, () -> then.accept(changes));
                            openEach(game, changes.edits().keySet().iterator(), opened, failed);
                        } else {
                            finish(game, from, () -> {});
                        }
                    },
                    failed);
        });
    }

    private void openEach(GameProject game, Iterator<Source> files, Runnable then, Consumer<String> failed) {
        while (files.hasNext()) {
            Origin origin = files.next().origin();
            if (workspace.find(origin).isEmpty()) {
                opener.open(
                        Path.of(origin.path()),
                        Optional.of(game.main().get()),
                        opened -> openEach(game, files, then, failed),
                        failed);
                return;
            }
        }
        then.run();
    }

    private void finish(GameProject game, OpenDocument from, Runnable outcome) {
        List<Runnable> waiting = Objects.requireNonNullElse(busy.remove(game), List.of());
        if (workspace.documents().contains(from)) {
            workspace.activate(from);
            outcome.run();
            waiting.forEach(Runnable::run);
        }
    }

    /** The editors that are {@code inStep} are changed by {@code takeSteps}, and the rest by the edits. */
    private void apply(Rename rename, Rename.Changes changes, List<Editor> inStep, Runnable takeSteps) {
        Map<Editor, List<TextEdit>> byEditor = new LinkedHashMap<>();
        for (Map.Entry<Source, List<TextEdit>> file : changes.edits().entrySet()) {
            Source source = file.getKey();
            Optional<Editor> editor = workspace
                    .find(source.origin())
                    .filter(document -> document.text().equals(source.text()))
                    .flatMap(editors::editorOf);
            if (editor.isEmpty()) {
                refuse(source.origin().fileName() + " changed meanwhile.");
                return;
            }
            byEditor.put(editor.get(), file.getValue());
        }
        Made made = new Made(rename, UUID.randomUUID());
        List<OpenText> texts = Stream.concat(byEditor.keySet().stream(), inStep.stream())
                .distinct()
                .<OpenText>map(Editor::document)
                .toList();
        if (texts.isEmpty()) {
            refuse("The game no longer has that name.");
            return;
        }
        unsaved.make(rename, texts, changes.moves(), () -> {
            takeSteps.run();
            byEditor.forEach((editor, own) -> {
                if (!inStep.contains(editor)) {
                    editor.apply(own);
                    editor.area().nextUndo().ifPresent(step -> renameSteps.put(step, made));
                }
            });
        });
        report(rename, changes);
    }

    private void report(Rename rename, Rename.Changes changes) {
        int places = changes.edits().values().stream().mapToInt(List::size).sum();
        String files = changes.edits().size() > 1 ? ", in " + changes.edits().size() + " files." : ".";
        String pictures = changes.moves().isEmpty()
                ? ""
                : " Saving also renames " + Wording.count(changes.moves().size(), "picture") + ".";
        status.say("Renamed " + rename.describe() + " in " + Wording.count(places, "place") + files + pictures);
    }

    private void refuse(String why) {
        status.say("Nothing was renamed. " + Wording.withFullStop(why));
    }
}
