package lamplight.playtest.plot;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lamplight.Main;
import lamplight.gruescript.Gruescript;
import lamplight.language.Language;
import lamplight.language.PuzzleChart;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.playtest.win.WinChoice;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;
import lamplight.testing.TrollGames;
import lamplight.text.Origin;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotTest {
    private static TurnBasedGame scott(String text) {
        return Games.build(new ScottKit(), text);
    }

    private static TurnBasedGame grue(String text) {
        return Games.build(new Gruescript(), text);
    }

    private static List<String> reasons(Plot plot) {
        return plot.deadEnds().stream()
                .map(end -> end.source().orElseThrow().lineText() + " | " + end.certainty() + " | " + end.why())
                .toList();
    }

    @Test
    void saysWhatIsUsedUpOrLeftBehindAndWhere() {
        assertThat(reasons(Plots.of(scott(TrollGames.SCOTTKIT), "home")))
                .containsExactly(
                        "exit down bridge | certain | After `go down`, there is no way back for the bread, which `feed troll` needs. The same goes for the lamp.",
                        "action eat bread when carried bread | certain | After `eat bread`, nothing can bring back the bread, which `feed troll` needs.");
        assertThat(reasons(Plots.of(grue(TrollGames.GRUESCRIPT), "home")))
                .containsExactly(
                        "down bridge | certain | After `go down`, there is no way back for the bread, which `feed troll` needs. The same goes for the lamp.",
                        "verb eat | certain | After `eat bread`, nothing can bring back the bread, which `feed troll` needs.");
    }

    @Test
    void chartsWhatAnyWinMustDoFirstAndHangsDeadEndsOnTheStepThatTheyRuin() {
        Plot plot = Plots.of(scott(TrollGames.SCOTTKIT), "home");

        assertThat(Plots.arrows(plot))
                .containsExactlyInAnyOrder(
                        "get bread", "get lamp", "feed troll < get bread < get lamp", "cross bridge < feed troll");
        assertThat(plot.chart().mistakes())
                .extracting(PuzzleChart.Mistake::ruins)
                .containsExactly(3, 3);
    }

    @Test
    void whatARuleSetsAfterTheLastOfSeveralStepsPutsThemInNoOrder() {
        Plot plot = Plots.of(scott("""
                room hall "hall"
                action pull lever: set_flag 1
                action turn wheel: set_flag 2
                occur when flag 1 and flag 2
                  set_flag 3
                action leave when flag 3
                  print "Out."
                  game_over
                """), "Out");

        assertThat(Plots.arrows(plot)).containsExactly("pull lever", "turn wheel", "leave < pull lever < turn wheel");
    }

    @Test
    void getAllIsChartedAsWhatItStandsFor() {
        Plot plot = Plots.of(scott("#: rules scottfree\n" + TrollGames.SCOTTKIT), "home");

        assertThat(plot.win().orElseThrow().commands()).contains("get all");
        assertThat(Plots.arrows(plot)).contains("get bread", "get lamp");
    }

    @Test
    void whatOnlyBadLuckLosesIsListedOnce() {
        TurnBasedGame game = scott(
                TrollGames.SCOTTKIT + "occur 50%\n  print \"Drip.\"\noccur 20% when carried lamp\n  destroy lamp\n");

        assertThat(Plots.of(game, "home").deadEnds())
                .filteredOn(end -> end.why().contains("nothing can bring back the lamp"))
                .singleElement()
                .matches(end -> end.why().startsWith("The dice can lose the game."));
    }

    @Test
    void aStepThatCanBeDoneInTwoWaysNeedsTheMeansOfNeither() {
        Plot plot = Plots.of(
                scott(TrollGames.SCOTTKIT + "action scare troll when here troll and carried lamp\n  destroy troll\n"),
                "home");

        assertThat(Plots.arrows(plot))
                .containsExactly("get lamp", "scare troll or feed troll < get lamp", "cross bridge < scare troll");
        assertThat(Plots.fatalCommands(plot)).containsExactly("go down");
    }

    @Test
    void aWayThatIsShutForGoodIsADeadEnd() {
        Plot plot = Plots.of(grue(TrollGames.GRUESCRIPT + """
                thing lever
                  loc kitchen
                  verbs pull
                verb pull lever
                  close kitchen down
                """), "home");

        assertThat(plot.deadEnds())
                .extracting(DeadEnd::why)
                .contains(
                        "After `pull lever`, nothing can open the way down from kitchen to bridge, which `go down` needs.");
    }

    @Test
    void allTheWaysOfWastingATurnAreOneDeadEnd() {
        Plot plot = Plots.of(grue("""
                game Late
                var clock 0
                room hall
                  tags start
                  north yard
                room yard
                  south hall
                  verbs leave
                thing ball
                  loc hall
                  tags portable
                verb leave intransitive
                  lt $clock 5
                  die Made it
                rule
                  lt $clock 5
                  add clock 1
                """), "Made it");

        assertThat(reasons(plot))
                .containsExactly(
                        "rule | certain | Time runs out. After one turn too many, it is too late for `leave`.");
        assertThat(plot.deadEnds().get(0).commands()).hasSize(4);
    }

    @Test
    void stateThatNothingReadsDoesNotStopAProofOfSafety() {
        String junk = IntStream.range(0, 12)
                .mapToObj(number -> "thing pebble" + number + "\n  loc hall\n  tags portable\n")
                .collect(joining());
        String clock = "rule\n  add turns 1\n  chance 1 3\n  say The clock strikes {$turns}.\n";

        assertThat(Plots.of(grue(Games.sample("starter.gru") + junk + clock), "got away")
                        .isSafe())
                .isTrue();
    }

    @Test
    void aGameThatTheDiceDecideIsNotCalledSafe() {
        Plot plot = Plots.of(
                grue(Games.sample("starter.gru") + "rule\n  chance 1 1000000\n  hide key\n"),
                Plots.picking(grue(Games.sample("starter.gru")), "got away"),
                3);

        assertThat(plot.isSafe()).isFalse();
        assertThat(plot.deadEnds())
                .singleElement()
                .matches(end ->
                        end.isCertain() && end.seed().isEmpty() && end.why().startsWith("The dice can lose"));
    }

    @Test
    void aScriptThatCouldDoAnythingLeavesNothingProvedByTheModel() {
        TurnBasedGame game = grue(TrollGames.GRUESCRIPT + """
                thing oven
                  loc bridge
                  verbs bake
                verb bake oven
                  js bring('br' + 'ead')
                """);

        assertThat(Plots.fatalCommands(Plots.of(game, "home"))).containsExactly("go down");
    }

    @Test
    void saysWhenTheGameCannotBeWon() {
        Plot plot = Plots.of(scott(TrollGames.SCOTTKIT.replace("exit down bridge", "")), "home");

        assertThat(plot.win()).isEmpty();
        assertThat(plot.isSafe()).isFalse();
        assertThat(plot.summary()).startsWith("The game cannot be won");
    }

    /** A corridor of locked doors, with a one-way drop half way, and too many keys to try every state. */
    private static String corridor(int doors) {
        StringBuilder text = new StringBuilder("start room0\nwordlen 8\n");
        for (int i = 0; i < doors; i++) {
            text.append("""
                    room room%1$d "room"
                    %3$s
                    item key%1$d "Key" called key%1$d at room%4$d
                    item door%1$d "Door" at room%1$d
                    action unlock door%1$d when here door%1$d and carried key%1$d
                      destroy door%1$d
                    action go on when at room%1$d and !here door%1$d
                      goto room%2$d
                    """.formatted(
                            i, i + 1, i == 0 || i == doors / 2 ? "" : "exit south room" + (i - 1), Math.max(0, i - 1)));
        }
        return text + """
                room room%d "garden"
                action rest when at room%1$d
                  print "Home."
                  game_over
                action burn key1 when carried key1
                  destroy key1
                action order key1 when at room0 and !exists key1
                  get key1
                action burn key2 when carried key2
                  destroy key2
                action order key2 when at room%1$d and !exists key2
                  get key2
                """.formatted(doors);
    }

    @Test
    void provesDeadEndsInAGameThatIsTooLargeToSearch() {
        Plot plot = Plots.of(scott(corridor(12)), "Home");

        assertThat(plot.isExhaustive()).isFalse();
        assertThat(plot.deadEnds()).allMatch(DeadEnd::isCertain);
        assertThat(Plots.fatalCommands(plot)).containsExactly("burn key2", "go on");
        assertThat(Plots.arrows(plot))
                .contains("unlock door3 < get key3 < unlock door2")
                .hasSize(25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"starter.sck", "starter.gru", "last-keeper.sck", "moon-is-late.gru"})
    void noSampleHasADeadEndThatIsNotMeant(String name) throws UnreadableException {
        Language language =
                Main.languages().byExtension(new Origin(name)).orElseThrow().language();
        TurnBasedGame game = Games.build(language, Games.sample(name));
        String walkthrough = Map.of("starter.sck", "starter.ruby", "starter.gru", "starter.escape")
                .getOrDefault(name, name.replaceFirst("\\..*", ".win"));
        Walkthrough win = WalkthroughFormat.read(Games.source(Games.sample(walkthrough + ".walkthrough")), language);

        Plot plot =
                Plots.of(game, WinChoice.of(game, List.of(Games.source(Games.sample(name))), Map.of("win", win)), 4);

        assertThat(plot.win()).isPresent();
        assertThat(plot.deadEnds()).allMatch(DeadEnd::isIntended);
        assertThat(plot.isSafe()).isEqualTo(name.startsWith("starter"));
    }

    @Test
    void theSamplesOnlyLightCannotBeLostInTheDark() {
        String toTheBelfry = "go west, go west, take jar, go east, go east, go east, go east, go up, drop jar";

        assertThat(Games.said(Games.play(grue(Games.sample("moon-is-late.gru")), toTheBelfry.split(", ", -1))))
                .contains("You would never find it again.");
    }
}
