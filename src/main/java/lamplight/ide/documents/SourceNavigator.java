package lamplight.ide.documents;

import static java.util.stream.Collectors.groupingBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import lamplight.ide.editor.Editor;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.workspace.Navigator;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.project.GameProject;
import lamplight.text.Origin;
import lamplight.text.Span;
import lamplight.text.TextChange;
import lamplight.text.TextEdit;

/** Goes to places in a game's files, and edits them, opening each file that has no tab. */
public final class SourceNavigator implements Navigator {
    private final Workspace workspace;
    private final EditorTabs editors;
    private final DocumentOpener opener;

    public SourceNavigator(Workspace workspace, EditorTabs editors, DocumentOpener opener) {
        this.workspace = workspace;
        this.editors = editors;
        this.opener = opener;
    }

    @Override
    public void show(Span span) {
        withEditorOf(span.origin(), editor -> {
            select(editor, span);
            editors.showAndFocus();
        });
    }

    @Override
    public void reveal(Span span) {
        withEditorOf(span.origin(), editor -> select(editor, span));
    }

    /** The span may be of an older text, as in a game that is still being played, so it is moved past the edit. */
    private void select(Editor editor, Span span) {
        workspace.activate(editor.document());
        TextChange change =
                TextChange.between(span.source().text(), editor.document().text());
        int shift = span.start() >= change.oldEnd() ? change.growth() : 0;
        editor.jumpTo(span.start() + shift, Math.min(span.end(), span.source().endOfLine(span.start())) + shift);
    }

    /** A file that two games share counts from now on as part of the active one. */
    public void withEditorOf(Origin origin, Consumer<Editor> work) {
        workspace
                .games()
                .gameContaining(origin, workspace.activeGame().get())
                .ifPresentOrElse(game -> withEditorOf(game, origin, work), () -> withEditorOutsideGames(origin, work));
    }

    /** A list that is on show may lead to a game that has been closed since. */
    private void withEditorOutsideGames(Origin origin, Consumer<Editor> work) {
        Consumer<OpenDocument> withDocument =
                document -> editors.editorOf(document).ifPresent(work);
        workspace.find(origin).ifPresentOrElse(withDocument, () -> opener.open(Path.of(origin.path()), withDocument));
    }

    private void withEditorOf(GameProject game, Origin origin, Consumer<Editor> work) {
        Consumer<OpenDocument> withDocument = document -> {
            workspace.games().prefer(game, document);
            editors.editorOf(document).ifPresent(work);
        };
        workspace
                .find(origin)
                .ifPresentOrElse(withDocument, () -> opener.openIn(game, Path.of(origin.path()), withDocument));
    }

    /** Takes the author to one of a game's files. */
    public void show(GameProject game, Origin origin) {
        withEditorOf(game, origin, editor -> {
            workspace.activate(editor.document());
            editors.showAndFocus();
        });
    }

    /** Makes edits, in whichever files they belong to. Each file's are one step for Undo. */
    public void apply(List<TextEdit> edits) {
        edits.stream()
                .collect(groupingBy(edit -> edit.span().source()))
                .forEach((source, own) -> withEditorOf(source.origin(), editor -> {
                    if (editor.document().text().equals(source.text())) {
                        editor.apply(own);
                    }
                }));
    }
}
