package lamplight.ide.commands;

import com.formdev.flatlaf.util.SystemInfo;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lamplight.files.Sample;
import lamplight.ide.Shell;
import lamplight.ide.documents.DocumentOpener;
import lamplight.ide.documents.DocumentSaver;
import lamplight.ide.documents.Exporter;
import lamplight.ide.documents.VersionsDialog;
import lamplight.ide.settings.Settings;
import lamplight.ide.settings.SettingsDialog;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.ide.window.Menus;
import lamplight.language.Languages;
import lamplight.text.Encoding;

/** The File menu. */
public final class FileCommands {
    public final List<Command> newGames;
    public final Command open;
    public final Command save;
    public final Command export;
    public final Command settings;

    public final Command newGame;

    private final Shell shell;
    private final Command close;
    private final Command quit;

    public FileCommands(Shell shell, Languages languages, DocumentOpener opener, DocumentSaver saver, Runnable leave) {
        this.shell = shell;
        close = shell.onActive("Close Tab", saver::close).key("menu W");
        quit = new Command("Quit", leave).key("menu Q");
        newGame = new Command("New…", this::chooseLanguage).key("menu N").icon(Icons.NEW);
        Menus menus = shell.menus();
        Exporter exporter = new Exporter(shell);
        newGames = languages.all().stream()
                .map(language ->
                        new Command("New " + language.name() + " Game", () -> opener.newGame(language)).icon(Icons.NEW))
                .toList();
        open = new Command("Open…", opener::choose).key("menu O").icon(Icons.OPEN);
        save = shell.onActive("Save", document -> saver.save(document, () -> {}))
                .key("menu S")
                .icon(Icons.SAVE);
        export = shell.onActive("Export…", exporter::exportGame)
                .key("menu shift E")
                .icon(Icons.EXPORT);
        settings = new Command(
                        "Settings…",
                        () -> SettingsDialog.show(
                                shell.settings(),
                                shell.dialogs(),
                                shell.workers().queries()))
                .key("menu COMMA");

        menus.addGroup(
                Menus.Title.FILE,
                Stream.concat(Stream.of(newGame), newGames.stream()).toArray(Command[]::new));
        menus.addGroup(Menus.Title.FILE, open, new Command("Open a Compiled Game's Folder…", opener::chooseFolder));
        menus.addSubmenu(Menus.Title.FILE, "Open Recent", () -> recent(shell.settings(), opener));
        menus.addSubmenu(
                Menus.Title.FILE,
                "Open a Sample",
                () -> Sample.all().stream()
                        .map(sample -> new Command(sample.title(), () -> opener.openSample(sample)))
                        .toList());
        menus.addGroup(
                Menus.Title.FILE,
                save,
                shell.onActive("Save As…", document -> saver.saveAs(document, () -> {}))
                        .key("menu shift S"),
                new Command("Save All", saver::saveAll).availableWhen(shell.workspace()::hasActive),
                shell.editors().command("Earlier Versions…", editor -> VersionsDialog.show(shell, editor)));
        menus.addSubmenu(Menus.Title.FILE, "Encoding", () -> encodings(shell));
        shell.status().offerEncodings(() -> encodings(shell));
    }

    /** Adds the rest, once the other things that can be exported are known. */
    public void finishMenu(List<Command> otherExports) {
        Menus menus = shell.menus();
        menus.addGroup(
                Menus.Title.FILE,
                Stream.concat(Stream.of(export), otherExports.stream()).toArray(Command[]::new));
        menus.addGroup(Menus.Title.FILE, close);
        // A Mac has these in the application's own menu.
        if (!SystemInfo.isMacOS) {
            menus.addGroup(Menus.Title.FILE, settings, quit);
        }
    }

    private void chooseLanguage() {
        shell.picker()
                .show(
                        "Which language?",
                        newGames.stream()
                                .map(each ->
                                        new Picker.Option(new Row(Icons.NEW.icon(), each.title(), "", ""), each::run))
                                .toList());
    }

    private static List<Command> recent(Settings settings, DocumentOpener opener) {
        List<Command> files = settings.recentFiles.get().stream()
                .map(file -> new Command(file.toString(), () -> opener.open(file)))
                .toList();
        return files.isEmpty() ? List.of(new Command("No Recent Files", () -> {}).availableWhen(() -> false)) : files;
    }

    private static List<Command> encodings(Shell shell) {
        return Arrays.stream(Encoding.values())
                .map(encoding -> shell.onActive(
                                encoding.label(),
                                document -> document.encoding().set(encoding))
                        .checkedWhen(() -> shell.workspace()
                                .active()
                                .get()
                                .filter(document -> document.encoding().get() == encoding)
                                .isPresent()))
                .toList();
    }
}
