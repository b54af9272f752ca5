package lamplight.ide.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lamplight.ide.documents.SourceNavigator;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.StatusMessages;
import lamplight.language.parsing.PlotMarks;
import lamplight.playtest.plot.DeadEnd;
import lamplight.playtest.plot.Plot;
import lamplight.playtest.plot.WinPick;
import lamplight.project.GameProject;
import lamplight.project.play.PlayRecord;
import lamplight.text.MovedLines;
import lamplight.text.Span;

/**
 * What the author can do about one game's plot.
 *
 * @param player takes a play up in the Play panel
 * @param keeper saves a play as a walkthrough
 */
public record PlotActions(
        GameProject game,
        SourceNavigator navigator,
        Picker picker,
        Dialogs dialogs,
        StatusMessages status,
        Consumer<PlayRecord> player,
        Consumer<PlayRecord> keeper) {

    void play(Plot plot, Plot.Win win) {
        player.accept(game.plotting().routeOf(plot.seed(), win.commands()));
    }

    void keep(Plot plot, Plot.Win win) {
        keeper.accept(game.plotting().routeOf(plot.seed(), win.commands()));
    }

    /** The fatal move is kept as the next step. */
    void playUpTo(DeadEnd end, long seed) {
        player.accept(game.plotting()
                .routeOf(seed, end.commands())
                .atTurn(Math.max(0, end.commands().size() - 1)));
    }

    void show(Span source) {
        navigator.show(source);
    }

    void toggleIntended(DeadEnd end) {
        game.scheduler()
                .whenCurrent(analysis -> end.source()
                        .flatMap(source -> MovedLines.find(source, analysis.sources()))
                        .ifPresentOrElse(
                                source -> {
                                    navigator.reveal(source);
                                    navigator.apply(List.of(PlotMarks.togglingIntended(source, end.command())));
                                },
                                () -> status.say("That line has changed since. Plot the game again.")));
    }

    void pickWin(Plot plot, Runnable then) {
        List<Picker.Option> options = new ArrayList<>();
        plot.endings()
                .forEach(ending -> options.add(new Picker.Option(
                        new Row(
                                null,
                                ending.words(),
                                "",
                                ending.place().map(Span::place).orElse("")),
                        () -> setWin(ending, then))));
        options.add(new Picker.Option(Row.of("Other words…"), () -> askForWin(then)));
        picker.show("The ending that wins says", options);
    }

    private void askForWin(Runnable then) {
        dialogs.askForText(
                        "The Winning Ending",
                        "Some words from its last turn:",
                        "",
                        words -> Optional.of("Type some words.").filter(plea -> words.isBlank()))
                .ifPresent(words -> setWin(new WinPick(words.strip(), Optional.empty()), then));
    }

    void setWin(WinPick ending, Runnable then) {
        game.scheduler().whenCurrent(analysis -> {
            navigator.apply(ending.editsTo(analysis.sources()));
            then.run();
        });
    }
}
