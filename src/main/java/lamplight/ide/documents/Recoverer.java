package lamplight.ide.documents;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import lamplight.files.RecoveryStore;
import lamplight.files.RenamePart;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.editor.ViewPosition;
import lamplight.ide.workspace.OpenDocument;
import lamplight.language.Language;
import lamplight.language.Languages;
import lamplight.project.analysis.MainFile;
import lamplight.project.saving.UnsavedRenames;
import lamplight.text.Origin;
import lamplight.text.Source;

/** Puts recovery copies back into tabs, as unsaved edits. */
public record Recoverer(
        RecoveryWriter copies, UnsavedRenames renames, EditorTabs editors, DocumentOpener opener, Languages languages) {
    /** A copy never takes the place of other unsaved text. */
    public void recover(RecoveryStore.Copy copy) {
        Consumer<OpenDocument> opened = document -> {
            if (document.modified().get()) {
                openAsUntitled(copy);
            } else {
                fill(document, copy, copy.renames());
            }
        };
        copy.file()
                .ifPresentOrElse(
                        file -> opener.open(file, gameOf(copy), opened, unreadable -> openAsUntitled(copy)),
                        () -> openAsUntitled(copy));
    }

    private Optional<MainFile> gameOf(RecoveryStore.Copy copy) {
        return copy.game()
                .filter(game -> !game.mainFile().equals(copy.file()))
                .flatMap(game -> languages
                        .named(game.language())
                        .flatMap(language -> game.mainFile().map(file -> MainFile.of(file, language))));
    }

    void openAsUntitled(RecoveryStore.Copy copy) {
        Origin title = new Origin(copy.title());
        Language language = languages
                .named(copy.language())
                .or(() -> languages.identify(new Source(title, copy.text())).map(Languages.Kind::language))
                .orElse(languages.all().get(0));
        OpenDocument document = OpenDocument.untitled(language, "", idFor(copy));
        opener.addUntitled(document, title.stem() + (copy.file().isPresent() ? " (recovered)" : ""));
        fill(document, copy, copy.file().isEmpty() ? copy.renames() : List.of());
    }

    /** A game that never had a file finds its plays and its word list by the id that it had. */
    private static UUID idFor(RecoveryStore.Copy copy) {
        return copy.id().matches("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}")
                ? UUID.fromString(copy.id())
                : UUID.randomUUID();
    }

    private void fill(OpenDocument document, RecoveryStore.Copy copy, List<RenamePart> renamed) {
        editors.editorOf(document).ifPresent(editor -> {
            ViewPosition position = editor.position();
            document.replaceText(copy.text());
            editor.goBackTo(position);
            if (!renamed.isEmpty()) {
                // Undo would take the rename out of this file alone.
                document.forgetUndoSteps();
            }
            renames.recover(document, renamed);
            copies.replace(copy, document);
            editors.focusEditor();
        });
    }
}
