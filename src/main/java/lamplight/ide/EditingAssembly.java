package lamplight.ide;

import lamplight.files.NearbyGames;
import lamplight.ide.assist.AnalysisQueries;
import lamplight.ide.assist.Completer;
import lamplight.ide.assist.Hover;
import lamplight.ide.assist.SymbolCommands;
import lamplight.ide.commands.EditCommands;
import lamplight.ide.commands.LineCommands;
import lamplight.ide.commands.NavigateCommands;
import lamplight.ide.editor.ColourPicker;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.editor.JumpHistory;
import lamplight.ide.problems.ProblemCommands;
import lamplight.ide.problems.ProblemsPanel;
import lamplight.ide.rename.RenameCommand;
import lamplight.ide.rename.Renamer;
import lamplight.ide.spelling.SpellingCommands;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.workspace.Workspace;
import lamplight.prose.EnglishWords;

/** Wires what helps with writing: the Edit and Navigate menus, completion and hover help. */
final class EditingAssembly {
    private final WindowParts parts;
    private final Workspace workspace;
    private final EditorTabs editors;
    private final Menus menus;
    private final Dialogs dialogs;
    private final StatusMessages status;

    EditingAssembly(WindowParts parts) {
        this.parts = parts;
        workspace = parts.workspace;
        editors = parts.editors;
        menus = parts.menus;
        dialogs = parts.dialogs;
        status = parts.status;
    }

    /** Returns the command that renames. */
    RenameCommand install(Command goTo, SpellingCommands spelling, ProblemsPanel problemList) {
        AnalysisQueries queries = new AnalysisQueries(workspace, parts.queryWorker);
        ProblemCommands problems =
                new ProblemCommands(queries, problemList, spelling, parts.navigator, editors, status);
        workspace
                .games()
                .opened()
                .listen(game -> game.builder().refusals().listen(error -> {
                    parts.workbench.reveal(problemList);
                    problems.showObstacle(error);
                }));
        SymbolCommands symbols =
                new SymbolCommands(queries, parts.navigator, editors, parts.workbench, parts.findPanel, status);
        Renamer renamer = new Renamer(
                workspace,
                editors,
                parts.opener,
                parts.unsavedRenames,
                new NearbyGames(parts.languages),
                parts.queryWorker,
                status);
        RenameCommand rename = new RenameCommand(queries, renamer, dialogs, status);
        Hover hover = new Hover(queries);
        NavigateCommands navigate = new NavigateCommands(editors, symbols, dialogs);
        navigate.installHistory(menus, new JumpHistory(workspace, editors), parts.focus);
        navigate.install(menus, goTo, hover, problems);
        new EditCommands(menus, editors, parts.focus, renamer, status)
                .install(parts.find, rename, problems, spelling, new ColourPicker(dialogs, status), navigate.jumps());
        menus.addSubmenu(Menus.Title.EDIT, "Lines", new LineCommands(editors, status).editing());
        spelling.install(menus, parts.picker);
        EnglishWords english = new EnglishWords();
        editors.created().listen(editor -> {
            hover.install(editor);
            new Completer(editor, queries, english);
        });
        return rename;
    }
}
