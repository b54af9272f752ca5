package lamplight.ide.play;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Consumer;
import javax.swing.Icon;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.Times;
import lamplight.language.Language;
import lamplight.playtest.Step;
import lamplight.project.GameProject;
import lamplight.project.play.PlayHistory;
import lamplight.project.play.PlayRecord;
import lamplight.text.Wording;

/** Lets the author go back to one of a game's earlier plays. */
public record RecentPlays(Picker picker, StatusMessages status) {
    private static final int LAST_STEPS_SHOWN = 4;

    public void choose(GameProject game, Consumer<PlayRecord> resume) {
        List<Picker.Option> options = game.plays().earlier().stream()
                .map(earlier ->
                        new Picker.Option(describe(earlier, game.language()), () -> resume.accept(earlier.play())))
                .toList();
        if (options.isEmpty()) {
            status.say(game.title() + " has no earlier plays yet. One is kept whenever you run or restart it.");
        } else {
            picker.show("Go back to which play of " + game.title() + "?", options);
        }
    }

    private static Row describe(PlayHistory.Earlier earlier, Language language) {
        PlayRecord play = earlier.play();
        Icon icon = (earlier.isBranch() ? Icons.BACK : Icons.PLAY).icon();
        String age = Times.ago(play.time());
        if (!language.isPlayedInTurns()) {
            return new Row(icon, Wording.capitalise(play.place()), "", age);
        }
        int turn = Math.min(play.turn(), play.steps().size());
        int all = play.steps().size();
        String extent = turn == all ? Wording.count(all, "turn") : "Turn " + turn + " of " + all;
        String lastSteps = play.steps().subList(Math.max(0, all - LAST_STEPS_SHOWN), all).stream()
                .map(Step::describe)
                .collect(joining(", "));
        return new Row(icon, extent + ", in " + play.place(), (all > LAST_STEPS_SHOWN ? "… " : "") + lastSteps, age);
    }
}
