package lamplight.ide.walkthroughs;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.swing.JComponent;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.documents.SourceNavigator;
import lamplight.ide.layout.Workbench;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.workspace.PerGamePanel;
import lamplight.ide.workspace.TurnsRequirement;
import lamplight.ide.workspace.Workspace;
import lamplight.playtest.Verdict;
import lamplight.project.GameProject;
import lamplight.project.play.PlayRecord;
import lamplight.project.walkthroughs.WalkthroughResult;
import lamplight.tasks.Property;

/** The commands for the active game's walkthroughs, which the Game menu and the panel share. */
public final class WalkthroughCommands {
    public final Command save;

    final Command runAll;
    final Command accept;
    final Command switchRules;
    final Command openInPlay;
    final Command rename;
    final Command delete;
    final Command insertStep;
    final Command removeStep;

    private final Workspace workspace;
    private final WalkthroughFileActions files;
    private final StatusMessages status;
    private final PerGamePanel<WalkthroughsPanel> panels;
    private final Command replace;
    private final Command openAsText;
    private final Command bringBack;

    /** {@code play} opens a play in a game's Play panel. */
    public WalkthroughCommands(
            Workspace workspace,
            Workbench workbench,
            WalkthroughFileActions files,
            WalkthroughEdits edits,
            SourceNavigator navigator,
            BiConsumer<GameProject, PlayRecord> play,
            StatusMessages status) {
        this.workspace = workspace;
        this.files = files;
        this.status = status;
        panels = new PerGamePanel<>(workspace, workbench, (game, tab) -> new WalkthroughsPanel(game, this, tab));
        panels.alsoMakeWhen(
                game -> game.walkthroughs().results(),
                results -> results.filter(each -> each.failures() > 0).isPresent());
        save = workspace
                .gameCommand("Save Walkthrough…", files::savePlay)
                .key("menu alt S")
                .icon(Icons.WALKTHROUGH)
                .availableWhen(this::isPlaying);
        runAll = workspace
                .gameCommand("Run All Walkthroughs", TurnsRequirement.guarding(this::runAll, status))
                .key("menu F5");
        accept = onItsFile("Accept the Changes", edits::accept)
                .availableWhen(() -> verdict().filter(Verdict::canBeAccepted).isPresent());
        switchRules = onItsFile("Switch to the Game's Rules", edits::switchRules)
                .availableWhen(
                        () -> selected().flatMap(WalkthroughResult::gameRules).isPresent());
        openInPlay = onSelected(
                "Open in Play",
                (game, result) -> result.verdict()
                        .ifPresentOrElse(
                                verdict -> play.accept(game, playOf(verdict)), () -> status.say(result.problem())));
        openAsText =
                onItsFile("Open as Text", (game, result) -> navigator.show(game, TextFiles.originOf(result.file())));
        replace = onItsFile("Replace with the Current Play…", edits::replaceWithPlay)
                .availableWhen(() -> isPlaying() && selected().isPresent());
        rename = onSelected("Rename Walkthrough…", (game, result) -> files.rename(game, result.file()))
                .availableWhen(this::hasSelectedFile);
        delete = onSelected("Delete Walkthrough…", (game, result) -> files.delete(game, result.file()))
                .availableWhen(this::hasSelectedFile);
        insertStep = onSelected(
                        "Insert a Step After This…",
                        (game, result) -> edits.insertStep(game, result, turn().orElseThrow()))
                .availableWhen(() -> hasSelectedFile() && turn().isPresent());
        removeStep = onSelected(
                        "Remove This Step", (game, result) -> edits.removeStep(game, result, turn().orElseThrow()))
                .availableWhen(() ->
                        hasSelectedFile() && turn().filter(turn -> turn > 0).isPresent());
        bringBack = workspace.gameCommand(
                "Bring Back a Deleted Walkthrough…", TurnsRequirement.guarding(files::bringBack, status));
        workspace.games().opened().listen(game -> game.walkthroughs().failures().listen(status::say));
    }

    public JComponent panel() {
        return panels;
    }

    public void install(Menus menus, Command playCommands) {
        Command unreached = workspace
                .gameCommand(
                        "Mark Unreached Lines",
                        TurnsRequirement.guarding(
                                game -> showsUnreached(game)
                                        .set(!showsUnreached(game).get()),
                                status))
                .checkedWhen(() -> workspace
                        .activeGame()
                        .get()
                        .filter(game -> showsUnreached(game).get())
                        .isPresent());
        menus.addGroup(Menus.Title.GAME, save, runAll, playCommands, unreached, bringBack);
        menus.addSubmenu(Menus.Title.GAME, "Selected Walkthrough", this::onSelected);
    }

    private static Property<Boolean> showsUnreached(GameProject game) {
        return game.walkthroughs().showsUnreached();
    }

    List<Command> onSelected() {
        return List.of(accept, switchRules, openInPlay, openAsText, insertStep, removeStep, replace, rename, delete);
    }

    List<Command> onStep() {
        return List.of(insertStep, removeStep, openInPlay);
    }

    private Command onSelected(String title, BiConsumer<GameProject, WalkthroughResult> work) {
        return workspace
                .gameCommand(title, game -> selected().ifPresent(result -> work.accept(game, result)))
                .availableWhen(() -> selected().isPresent());
    }

    /** A sample's walkthrough has no file until its game is saved. */
    private Command onItsFile(String title, BiConsumer<GameProject, WalkthroughResult> work) {
        return onSelected(
                title,
                (game, result) -> files.onceSaved(
                        game,
                        location ->
                                work.accept(game, result.movedTo(WalkthroughFiles.named(location, result.name())))));
    }

    private boolean hasSelectedFile() {
        return selected().isPresent()
                && workspace.activeGame().get().flatMap(GameProject::location).isPresent();
    }

    /** Only a selection that the author can see counts. */
    private Optional<WalkthroughResult> selected() {
        return panels.active().filter(JComponent::isShowing).flatMap(WalkthroughsPanel::selected);
    }

    private Optional<Verdict> verdict() {
        return selected().flatMap(WalkthroughResult::verdict);
    }

    private Optional<Integer> turn() {
        return verdict().flatMap(shown -> panels.active()).flatMap(WalkthroughsPanel::selectedTurn);
    }

    private boolean isPlaying() {
        return workspace
                .activeGame()
                .get()
                .filter(game -> game.controller().isPlaying())
                .isPresent();
    }

    /** At the selected step, or else the first that changed, or else the last. */
    private PlayRecord playOf(Verdict verdict) {
        PlayRecord whole = PlayRecord.of(
                verdict.walkthrough().seed(), verdict.walkthrough().steps());
        return turn().or(() -> verdict.differences().stream()
                        .map(Verdict.Difference::turn)
                        .findFirst())
                .map(whole::atTurn)
                .orElse(whole);
    }

    private void runAll(GameProject game) {
        panels.of(game).reveal();
        game.walkthroughs()
                .runAll(results -> status.say(
                        results.all().isEmpty()
                                ? game.title() + " has no walkthroughs."
                                : (results.all().size() - results.failures()) + " passed, " + results.failures()
                                        + " failed."));
    }
}
