package lamplight.ide.commands;

import java.util.function.Consumer;
import lamplight.ide.documents.Exporter;
import lamplight.ide.documents.Opener;
import lamplight.ide.documents.Saver;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.window.Menus;
import lamplight.ide.workspace.GameDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Languages;

/** The File menu. */
public final class FileCommands {
    public final Command newGame;
    public final Command open;
    public final Command save;
    public final Command export;

    private final Workspace workspace;

    public FileCommands(
            Menus menus,
            Workspace workspace,
            Languages languages,
            Opener opener,
            Saver saver,
            Exporter exporter,
            Runnable quit) {
        this.workspace = workspace;
        newGame = new Command("New", () -> opener.newGame(languages.all().get(0)))
                .key("menu N")
                .icon(Icons.NEW);
        open = new Command("Open…", opener::choose).key("menu O").icon(Icons.OPEN);
        save = onActive("Save", document -> saver.save(document, () -> {}))
                .key("menu S")
                .icon(Icons.SAVE);
        export = onActive("Export…", exporter::exportCompiled).key("menu E").icon(Icons.EXPORT);

        menus.addGroup(Menus.Title.FILE, newGame, open);
        menus.addGroup(
                Menus.Title.FILE,
                save,
                onActive("Save As…", document -> saver.saveAs(document, () -> {}))
                        .key("menu shift S"),
                new Command("Save All", saver::saveAll).availableWhen(workspace::hasActive));
        menus.addGroup(Menus.Title.FILE, export);
        menus.addGroup(
                Menus.Title.FILE,
                onActive("Close Tab", saver::close).key("menu W"),
                new Command("Quit", quit).key("menu Q"));
    }

    private Command onActive(String title, Consumer<GameDocument> work) {
        return new Command(title, () -> workspace.active().get().ifPresent(work)).availableWhen(workspace::hasActive);
    }
}
