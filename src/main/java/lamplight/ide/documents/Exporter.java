package lamplight.ide.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.files.OutputNames;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.StatusMessages;
import lamplight.language.ExportContents;
import lamplight.language.ExportedPage;
import lamplight.language.Language;
import lamplight.language.play.Game;
import lamplight.project.GameProject;
import lamplight.project.analysis.BuiltGame;
import lamplight.project.analysis.MainFile;
import lamplight.prose.ProofPage;
import lamplight.tasks.Worker;
import lamplight.text.UnreadableException;
import lamplight.web.WebPage;

/** Writes a game in the forms that players get. */
public record Exporter(OutputWriter output, StatusMessages status, Dialogs dialogs, Picker picker, IdOffer idOffer) {
    /** Asks which form is wanted. */
    public void exportGame(GameProject game) {
        game.builder().build(built -> picker.show("Export as", formsOf(game, built)));
    }

    private List<Picker.Option> formsOf(GameProject game, BuiltGame built) {
        List<Picker.Option> forms = new ArrayList<>();
        Language language = game.language();
        ExportConfirmation confirmation = new ExportConfirmation(dialogs);
        language.webPage().ifPresent(format -> {
            Dialogs.FileType page = new Dialogs.FileType(format.name(), format.extensions());
            Dialogs.FileType zip = new Dialogs.FileType("Zip for itch.io", List.of(WebPage.ZIP_EXTENSION));
            forms.add(new Picker.Option(
                    rowFor(page, "to play in a browser"), () -> exportPage(game, built, page, WebPage::html)));
            forms.add(new Picker.Option(
                    rowFor(zip, "to upload as an HTML game"), () -> exportPage(game, built, zip, WebPage::zip)));
        });
        for (Game.CompiledFile form : built.game().compiled()) {
            Dialogs.FileType type = new Dialogs.FileType(form.name(), List.of(form.extension()));
            forms.add(new Picker.Option(
                    rowFor(type, form.purpose()),
                    () -> confirmation.run(
                            game,
                            built,
                            Optional.of(form),
                            remark -> export(
                                    game,
                                    type,
                                    "",
                                    form.content()::get,
                                    report(remark, ExportContents.ofCompiled(built.analysis()))))));
        }
        built.game().folder().ifPresent(folder -> {
            String purpose = language.name() + " games go to other interpreters, and cannot be web pages";
            forms.add(new Picker.Option(
                    new Row(Icons.EXPORT.icon(), "Game folder", purpose, ""),
                    () -> confirmation.run(
                            game,
                            folder,
                            () -> exportFolder(game, folder, ExportContents.ofFolder(built.analysis())))));
        });
        return forms;
    }

    /** A game with errors in it still has its prose. */
    public void exportProse(GameProject game, Worker worker) {
        game.scheduler().resume();
        game.scheduler()
                .whenCurrent(analysis -> worker.compute(() -> new ProofPage(analysis), page -> {
                    Dialogs.FileType type = new Dialogs.FileType("Web page", List.of(ProofPage.EXTENSION, "htm"));
                    String stem = game.main().get().origin().stem() + "-prose";
                    dialogs.chooseFileToExport("Export Prose", type, game.location(), stem)
                            .ifPresent(file -> output.write(
                                    game,
                                    file,
                                    page::bytes,
                                    () -> status.say("Exported " + page.length() + " to " + file)));
                }));
    }

    private interface PageForm {
        byte[] bytesOf(WebPage page) throws UnreadableException;
    }

    private void exportPage(GameProject game, BuiltGame asked, Dialogs.FileType type, PageForm form) {
        idOffer.beforeExport(game, asked, built -> {
            ExportedPage format = game.language().webPage().orElseThrow();
            WebPage page = new WebPage(
                    format, built.analysis(), built.game(), built.main().location(), game.movedFiles());
            new ExportConfirmation(dialogs)
                    .run(
                            game,
                            built,
                            Optional.empty(),
                            remark -> export(
                                    game,
                                    type,
                                    "",
                                    () -> form.bytesOf(page),
                                    report(remark, ExportContents.ofPage(built.analysis()))));
        });
    }

    private void exportFolder(GameProject game, Game.Folder content, ExportContents contents) {
        dialogs.chooseFolder("Export into a Folder", game.location())
                .ifPresent(folder -> OutputNames.objectionToFolder(folder)
                        .ifPresentOrElse(
                                objection -> dialogs.error("Not Written", objection),
                                () -> output.fill(
                                        game,
                                        folder,
                                        content,
                                        () -> status.say("Exported " + folder + ". " + contents.sentence()))));
    }

    private static String report(String remark, ExportContents contents) {
        return (remark + " " + contents.sentence()).strip();
    }

    private static Row rowFor(Dialogs.FileType type, String purpose) {
        return new Row(
                Icons.EXPORT.icon(),
                type.name(),
                purpose,
                "." + type.extensions().get(0));
    }

    /**
     * Asks where to put something made from a game, and makes and writes it in the background.
     *
     * @param suffix follows the game's name in the file name that is offered
     */
    public void export(GameProject game, Dialogs.FileType type, String suffix, Worker.Task<byte[]> content) {
        export(game, type, suffix, content, "");
    }

    private void export(
            GameProject game, Dialogs.FileType type, String suffix, Worker.Task<byte[]> content, String remark) {
        MainFile main = game.main().get();
        String stem = main.origin().stem() + (main.importedFrom().isPresent() ? "-new" : "") + suffix;
        dialogs.chooseFileToExport("Export", type, main.location(), stem)
                .ifPresent(file -> output.write(
                        game,
                        file,
                        content,
                        () -> status.say("Exported " + file + (remark.isEmpty() ? "" : ". " + remark))));
    }
}
