package lamplight.ide.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import lamplight.files.Sample;
import lamplight.ide.documents.DocumentOpener;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.language.Languages;
import lamplight.tasks.Property;

/** The part of the File menu that makes and opens games. */
public final class OpenCommands {
    public final List<Command> newGames;
    public final Command newGame;
    public final Command open;

    private final DocumentOpener opener;
    private final Picker picker;

    public OpenCommands(Languages languages, DocumentOpener opener, Picker picker) {
        this.opener = opener;
        this.picker = picker;
        newGame = new Command("New…", this::chooseLanguage).key("menu N").icon(Icons.NEW);
        newGames = languages.all().stream()
                .map(language ->
                        new Command("New " + language.name() + " Game", () -> opener.newGame(language)).icon(Icons.NEW))
                .toList();
        open = new Command("Open…", opener::choose).key("menu O").icon(Icons.OPEN);
    }

    public void install(Menus menus, Property<List<Path>> recentFiles) {
        menus.addGroup(
                Menus.Title.FILE,
                Stream.concat(Stream.of(newGame), newGames.stream()).toArray(Command[]::new));
        menus.addGroup(Menus.Title.FILE, open, new Command("Open an AGI Game's Folder…", opener::chooseFolder));
        menus.addSubmenu(Menus.Title.FILE, "Open Recent", () -> recent(recentFiles.get()));
        menus.addSubmenu(
                Menus.Title.FILE,
                "Open a Sample",
                () -> Sample.all().stream()
                        .map(sample -> new Command(sample.title(), () -> opener.openSample(sample)))
                        .toList());
    }

    private void chooseLanguage() {
        picker.show(
                "Which language?",
                newGames.stream()
                        .map(each -> new Picker.Option(new Row(Icons.NEW.icon(), each.title(), "", ""), each::run))
                        .toList());
    }

    private List<Command> recent(List<Path> files) {
        if (files.isEmpty()) {
            return List.of(new Command("No Recent Files", () -> {}).availableWhen(() -> false));
        }
        return files.stream()
                .map(file -> new Command(file.toString(), () -> opener.open(file)))
                .toList();
    }
}
