package lamplight.ide.commands;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.workspace.Workspace;
import lamplight.project.saving.AfterSaving;
import lamplight.project.saving.GameSaver;
import lamplight.text.Encoding;
import lamplight.text.Wording;

/** The part of the File menu that saves texts. */
public final class SaveCommands {
    public final Command save;

    private final Workspace workspace;
    private final GameSaver saver;
    private final StatusMessages status;

    public SaveCommands(Workspace workspace, GameSaver saver, StatusMessages status) {
        this.status = status;
        this.workspace = workspace;
        this.saver = saver;
        save = workspace
                .documentCommand("Save", document -> saver.save(document, AfterSaving.NOTHING))
                .key("menu S")
                .icon(Icons.SAVE);
    }

    public void install(Menus menus, Command earlierVersions, Command recover) {
        menus.addGroup(
                Menus.Title.FILE,
                save,
                workspace
                        .documentCommand("Save As…", document -> saver.saveAs(document, AfterSaving.NOTHING))
                        .key("menu shift S"),
                new Command("Save All", () -> saver.saveAll(AfterSaving.only(this::reportAllSaved)))
                        .key("menu alt shift S")
                        .availableWhen(workspace::hasActive),
                earlierVersions,
                recover);
        menus.addSubmenu(Menus.Title.FILE, "Encoding", this::encodings);
    }

    private void reportAllSaved() {
        long left = workspace.documents().stream()
                .filter(document -> document.modified().get())
                .count();
        status.say(left == 0 ? "All files are saved." : "Left " + Wording.count(left, "file") + " unsaved.");
    }

    public List<Command> encodings() {
        Optional<Encoding> present =
                workspace.active().get().map(document -> document.stored().encoding());
        return Arrays.stream(Encoding.values())
                .filter(encoding -> !encoding.isRare() || present.equals(Optional.of(encoding)))
                .map(this::switchTo)
                .toList();
    }

    private Command switchTo(Encoding encoding) {
        return workspace
                .documentCommand(
                        encoding.label(), document -> document.encoding().set(encoding))
                .checkedWhen(() -> workspace
                        .active()
                        .get()
                        .filter(document -> document.encoding().get() == encoding)
                        .isPresent());
    }
}
