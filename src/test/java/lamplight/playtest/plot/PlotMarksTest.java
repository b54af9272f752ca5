package lamplight.playtest.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lamplight.gruescript.Gruescript;
import lamplight.language.parsing.PlotMarks;
import lamplight.testing.Games;
import lamplight.testing.TrollGames;
import lamplight.text.TextEdit;
import org.junit.jupiter.api.Test;

class PlotMarksTest {
    private static Plot plotOf(String text) {
        return Plots.of(Games.build(new Gruescript(), text), "home");
    }

    private static String toggled(String text, Plot plot, int position) {
        DeadEnd end = plot.movedTo(List.of(Games.source(text))).deadEnds().get(position);
        return TextEdit.applied(
                text, List.of(PlotMarks.togglingIntended(end.source().orElseThrow(), end.command())));
    }

    @Test
    void aMarkGoesAboveItsLineAndNamesTheCommandOnlyIfTheLineDoesNot() {
        Plot plot = plotOf(TrollGames.GRUESCRIPT);

        String marked = toggled(toggled(TrollGames.GRUESCRIPT, plot, 0), plot, 1);

        assertThat(marked).contains("  #: intended\n  down bridge", "#: intended eat bread\nverb eat\n");
        assertThat(plotOf(marked).deadEnds()).hasSize(2).allMatch(DeadEnd::isIntended);
        assertThat(Games.problems(Games.analyse(new Gruescript(), marked)))
                .noneMatch(problem -> problem.contains("warning"));
        assertThat(toggled(toggled(marked, plot, 0), plot, 1)).isEqualTo(TrollGames.GRUESCRIPT);
    }

    @Test
    void aMarkForAnotherCommandHidesNothing() {
        Plot plot = plotOf(TrollGames.GRUESCRIPT.replace("verb eat\n", "#: intended eat cake\nverb eat\n"));

        assertThat(plot.deadEnds()).hasSize(2).noneMatch(DeadEnd::isIntended);
    }

    @Test
    void pickingAnotherWinReplacesTheLast() {
        String text = TrollGames.SCOTTKIT;
        for (String words : List.of("It is deep.", "You are home.")) {
            text = TextEdit.applied(text, PlotMarks.pickingWin(List.of(Games.source(text)), words));
        }

        assertThat(text).isEqualTo("#: win You are home.\n" + TrollGames.SCOTTKIT);
    }
}
