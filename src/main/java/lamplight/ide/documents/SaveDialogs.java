package lamplight.ide.documents;

import java.awt.Choice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.gruescript.syntax.Entry;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.TextFormat;
import lamplight.project.OpenText;
import lamplight.project.saving.SaveQuestions;

/** Puts the questions about saving in the window, with a tab that each is about in front. */
public record SaveDialogs(Workspace workspace, Dialogs dialogs, StatusMessages status) implements SaveQuestions {
    private static final String SAVE = "Save";
    private static final String DISCARD = "Don't Save";
    private static final String CANCEL = "Cancel";
    private static final String RELOAD = "Load Theirs";

    @Override
    public Optional<List<OpenText>> chooseWhatToSave(Choice choice) {
        bringToFront(choice.entries().stream().map(Entry::text).toList());
        SaveForm form = new SaveForm(choice);
        List<String> answers = new ArrayList<>(choice.isClosing() ? List.of(SAVE, DISCARD) : List.of(SAVE));
        // Enter must not be what saves half of a rename, or undoes another program's work.
        answers.add(
                form.warns() || choice.entries().stream().noneMatch(Entry::isSuggested) ? 0 : answers.size(), CANCEL);
        String title = choice.isClosing() ? "Unsaved Changes" : SAVE;
        return switch (dialogs.ask(title, form, answers.toArray(String[]::new)).orElse(CANCEL)) {
            case SAVE -> Optional.of(form.chosen());
            case DISCARD -> Optional.of(List.of());
            default -> Optional.empty();
        };
    }

    private void bringToFront(List<OpenText> texts) {
        if (workspace.active().get().filter(texts::contains).isEmpty()) {
            documentOf(texts.get(0)).ifPresent(workspace::activate);
        }
    }

    private Optional<OpenDocument> documentOf(OpenText text) {
        return workspace.find(text.origin().get());
    }

    @Override
    public Optional<Path> chooseWhereToSave(OpenText text) {
        TextFormat format = text.format();
        String kind = format.name() + (text.asMainFile().isPresent() ? " source" : "");
        return dialogs.chooseFileToWrite(
                "Save As",
                new Dialogs.FileType(kind, format.extensions()),
                documentOf(text).flatMap(OpenDocument::location),
                text.origin().get().stem());
    }

    @Override
    public boolean confirm(String title, String question, String proceed) {
        return dialogs.ask(title, question, proceed, CANCEL).equals(Optional.of(proceed));
    }

    @Override
    public boolean wantsTheirs(List<OpenText> texts, String question) {
        bringToFront(texts);
        return dialogs.ask("Changed Elsewhere", question, "Keep Mine", RELOAD).equals(Optional.of(RELOAD));
    }

    @Override
    public boolean isAsking() {
        return dialogs.isAsking();
    }

    @Override
    public void refuse(String reason) {
        dialogs.error("Not Saved", reason);
    }

    @Override
    public void tell(String news) {
        status.say(news);
    }
}
