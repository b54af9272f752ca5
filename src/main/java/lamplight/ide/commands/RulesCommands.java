package lamplight.ide.commands;

import java.util.List;
import java.util.Optional;
import lamplight.ide.documents.SourceNavigator;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Analysis;
import lamplight.language.play.RuleChoice;
import lamplight.language.play.Rules;
import lamplight.project.GameProject;

/** Changes the rules that the active game is played by. They are a line of its source, so the change is an edit. */
public record RulesCommands(Workspace workspace, SourceNavigator navigator, Picker picker, StatusMessages status) {
    public Command choose() {
        return workspace
                .gameCommand(
                        "Choose the Rules…",
                        game -> picker.show(
                                "Play this game by",
                                choicesOf(game).stream()
                                        .map(rules -> option(game, rules))
                                        .toList()))
                .availableWhen(() -> !choices().isEmpty());
    }

    /** A switch for each set of rules that the active game could have. */
    public List<Command> choices() {
        return workspace.activeGame().get().stream()
                .flatMap(game -> choicesOf(game).stream()
                        .map(rules -> new Command(rules.title() + ", " + rules.purpose(), () -> change(game, rules))
                                .checkedWhen(() -> isPlayedBy(game, rules))))
                .toList();
    }

    private Picker.Option option(GameProject game, Rules rules) {
        Row row = new Row(Icons.PLAY.icon(), rules.title(), rules.purpose(), isPlayedBy(game, rules) ? "in use" : "");
        return new Picker.Option(row, () -> change(game, rules));
    }

    private static List<Rules> choicesOf(GameProject game) {
        return game.language().ruleChoice().map(RuleChoice::all).orElse(List.of());
    }

    private static boolean isPlayedBy(GameProject game, Rules rules) {
        return game.analysis().get().flatMap(Analysis::rules).equals(Optional.of(rules));
    }

    private void change(GameProject game, Rules rules) {
        game.scheduler().resume();
        game.scheduler().whenCurrent(analysis -> {
            if (analysis.rules().equals(Optional.of(rules))) {
                status.say("The game is played by " + rules.title() + " already.");
            } else {
                navigator.apply(analysis.editForRules(rules).stream().toList());
                status.say("The game now has " + rules.title() + ". Walkthroughs keep their own.");
            }
        });
    }
}
