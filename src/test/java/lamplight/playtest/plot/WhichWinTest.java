package lamplight.playtest.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lamplight.testing.Games;
import lamplight.testing.TrollGames;
import lamplight.text.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which ending Plot takes for the win, and when it doubts that. */
class WhichWinTest {
    /** The troll and the well share a last line, through a rule. */
    private static final String SHARED_RULE = """
            game T
            room hall
              tags start
              verbs jump
            thing bread
              loc hall
              verbs eat
            thing troll
              loc hall
              verbs feed
            verb feed troll
              here bread
              say The troll stands aside.
              assign over 1
            verb eat bread
              hide bread
            verb jump
              say %s
              assign over 1
            rule
              eq $over 1
              die The End
            """;

    private static final String LOCKED_KEY = """
            room hall "hall"
            item key "Key" called key nowhere
            action open chest when carried key
              drop key
            action open door when carried key
              print "%s"
              game_over
            action %s
              game_over
            """;

    @ParameterizedTest
    @CsvSource({
        "I win., quit:",
        "Sunlight., quit:",
        "Sunlight., 'jump: print \"I fall.\"'",
        "I win., 'jump: print \"Whee.\"'",
        "Sunlight., jump: die"
    })
    void neitherQuitNorADeathStandsInForAWinThatIsOutOfReach(String win, String other) {
        Plot plot = Plots.of(LOCKED_KEY.formatted(win, other));

        assertThat(plot.win()).isEmpty();
        assertThat(plot.isExhaustive()).isFalse();
        assertThat(plot.summary()).contains("Nothing says which ending wins", win);
        assertThat(plot.endings().get(0).words()).isEqualTo(win);
    }

    @Test
    void aGuessProvesNothingUntilItIsPicked() {
        Plot guessed = Plots.of(TrollGames.SCOTTKIT);
        assertThat(guessed.reason()).isEqualTo("only a guess: You are home.");
        assertThat(guessed.deadEnds()).hasSize(2).noneMatch(DeadEnd::isCertain);

        String picked = pick(guessed.win().orElseThrow().ending(), TrollGames.SCOTTKIT);
        assertThat(picked).contains("#: win\naction cross bridge");
        assertThat(Plots.of(picked.replace("You are home.", "At last.")).deadEnds())
                .hasSize(2)
                .allMatch(DeadEnd::isCertain);
    }

    private static String pick(WinPick ending, String text) {
        return TextEdit.applied(text, ending.editsTo(List.of(Games.source(text))));
    }

    @Test
    void aGameWithNoDeadEndIsNotSafeOnAGuess() {
        assertThat(Plots.of(Games.sample("starter.sck")).isSafe()).isFalse();
    }

    @Test
    void aDeathThatSharesTheWinsLastLineIsAnotherEnding() {
        Plot plot = Plots.of(SHARED_RULE.formatted("You drown."), "win: feed troll");

        assertThat(plot.deadEnds())
                .singleElement()
                .matches(end -> end.isCertain() && end.command().equals("eat bread"));
    }

    @Test
    void anEndingThatSharesTheWinsLastLineAndMayBeAWinIsAskedAbout() {
        String text = SHARED_RULE.formatted("The far bank is soft.");
        Plot plot = Plots.of(text, "win: feed troll");

        assertThat(plot.doubt())
                .contains("The game can also end with \"The End\" after `jump`, which may or may not be a win.");
        assertThat(plot.deadEnds()).hasSize(1).noneMatch(DeadEnd::isCertain);
        assertThat(plot.endings())
                .map(ending -> ending.place().orElseThrow().lineText())
                .containsExactly("verb feed troll", "verb jump", "rule");
        assertThat(Plots.of(pick(plot.endings().get(0), text)).deadEnds())
                .hasSize(1)
                .allMatch(DeadEnd::isCertain);
        assertThat(Plots.of(pick(plot.endings().get(2), text)).isSafe()).isTrue();
    }

    @Test
    void aLastLineThatSaysTheGameIsWonIsTheWinHoweverItIsReached() {
        assertThat(Plots.of(SHARED_RULE.formatted("Splash.").replace("The End", "You win"), "win: feed troll")
                        .isSafe())
                .isTrue();
    }

    @Test
    void wordsThatAVariableFillsInTellEndingsApart() {
        String text = SHARED_RULE
                .formatted("Splash.")
                .replace("say The troll stands aside.", "write fate Home")
                .replace("say Splash.", "write fate You drown")
                .replace("The End", "{$fate}");

        assertThat(Plots.fatalCommands(Plots.of(text, "win: feed troll"))).containsExactly("eat bread");
        assertThat(Plots.fatalCommands(Plots.of("#: win home\n" + text))).containsExactly("eat bread");
    }

    @Test
    void theWinMayComeSomeTurnsBeforeAnEndThatNothingCanStop() {
        String text = """
                room hall "hall"
                item bread "Bread"
                occur when flag 2
                  game_over
                occur when flag 1
                  set_flag 2
                action feed troll when here bread and !flag 1
                  print "I am through."
                  set_flag 1
                action eat bread when here bread destroy bread
                action jump when !flag 1
                  print "I drown."
                  set_flag 1
                """;

        for (Plot plot : List.of(Plots.of("#: win through\n" + text), Plots.of(text, "win: feed troll, look"))) {
            assertThat(plot.win().orElseThrow().commands()).hasSize(2).startsWith("feed troll");
            assertThat(plot.deadEnds()).anyMatch(end -> end.command().equals("eat bread"));
        }
    }

    @Test
    void aWalkthroughThatDiesIsNotTheWin() {
        assertThat(Plots.of(SHARED_RULE.formatted("You drown."), "well: jump").reason())
                .startsWith("only a guess");
        assertThat(Plots.of(SHARED_RULE.formatted("You drown."), "win: jump").doubt())
                .isPresent();
    }

    @Test
    void walkthroughsThatEndDifferentlyAreAllWinsOnlyIfTheirNamesSaySo() {
        String text = SHARED_RULE.formatted("Splash.").replace("Splash.\n  assign over 1", "Splash.\n  die Afloat");

        assertThat(Plots.of(text, "win-dry: feed troll", "win-wet: jump").isSafe())
                .isTrue();
        assertThat(Plots.of(text, "dry: feed troll", "wet: jump").doubt()).isPresent();
    }

    @Test
    void wordsThatTheGameNoLongerHasDoNotMakeItUnwinnable() {
        assertThat(Plots.of("#: win Hurrah\n" + TrollGames.SCOTTKIT).summary())
                .isEqualTo("No win was found. No line of the game has the words \"Hurrah\".");
        assertThat(Plots.of("#: win I win\n" + LOCKED_KEY.formatted("I win.", "quit:"))
                        .summary())
                .startsWith("The game cannot be won");
    }

    @Test
    void aMarkOnTheScoreMeansTheTreasuresAndOneOnNothingIsToldOf() {
        String text = "treasury hall\nroom hall \"hall\"\nitem gold \"*Gold*\" called gold carried\n";

        assertThat(Plots.arrows(Plots.of(text + "#: win\naction score: score\n")))
                .containsExactly("drop gold", "score < drop gold");
        assertThat(Plots.of("#: win\n" + text + "action score: score\n").doubt().orElseThrow())
                .contains("on no action or block");
    }

    @Test
    void aWalkthroughThatIsNotNamedAsAWinIsInDoubtIfTheGameHasOtherEndings() {
        String text = SHARED_RULE.formatted("Splash.\n  die The water closes over you");

        assertThat(Plots.of(text, "well: jump").doubt().orElseThrow()).contains("not named as a win");
        assertThat(Plots.of(text, "cannot-win: jump").reason()).startsWith("only a guess");
    }

    @ParameterizedTest
    @CsvSource({"die You are dead, true, 1", "die The guards take you, false, 0"})
    void aMarkedLeadUpDoesNotWinByADeathAndIsDoubtedIfItEndsInTwoWays(String line, boolean isProved, int deadEnds) {
        Plot plot = Plots.of(SHARED_RULE
                .formatted("Splash.")
                .replace("verb feed troll\n  here bread\n", "#: win\nverb feed troll\n")
                .replace("rule\n", "rule\n  eq $over 1\n  !here bread\n  " + line + "\nrule\n"));

        assertThat(plot.doubt().isEmpty()).isEqualTo(isProved);
        assertThat(plot.deadEnds()).hasSize(deadEnds);
    }

    @Test
    void aMarkedWinMaySoundSadAndOneThatDoesNotEndTheGameIsToldOf() {
        String marked = SHARED_RULE.formatted("Splash.").replace("verb jump", "#: win\nverb jump");

        assertThat(Plots.of(marked.replace("The End", "You die old and happy")).isSafe())
                .isTrue();
        assertThat(Plots.of(marked.replace("Splash.\n  assign over 1", "Splash."))
                        .summary())
                .startsWith("No win was found. What was picked");
    }

    @Test
    void wordsAreNotFoundInsideOthers() {
        String text =
                SHARED_RULE.formatted("The rope won't hold.").replace("stands aside.", "stands aside. You have won.");

        assertThat(Plots.fatalCommands(Plots.of("#: win won\n" + text))).containsExactly("eat bread");
    }

    @Test
    void aLastLineWithOtherNumbersOrWordsInItIsAskedAbout() {
        String text = SHARED_RULE
                .formatted("Splash.")
                .replace("say The troll stands aside.", "add points 10")
                .replace("say Splash.", "add points 0")
                .replace("The End", "{$points} of 10");

        assertThat(Plots.of(text.replace("add points 0", "assign points 1"), "win: feed troll")
                        .doubt())
                .isPresent();
        assertThat(Plots.of(text.replace("add points 0", "write points None").replace("rule\n", "#: win\nrule\n"))
                        .doubt())
                .isPresent();
    }
}
