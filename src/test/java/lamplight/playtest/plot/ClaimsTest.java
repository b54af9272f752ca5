package lamplight.playtest.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import lamplight.language.PuzzleChart;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Timeline;
import lamplight.text.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small games in which it is easy to say something false about the chart, the dice or a reason. */
class ClaimsTest {
    private static final String CANDLES = """
            #: win got out
            game T
            room crypt
              tags start
              verbs leave
            thing red
              loc crypt
            thing blue
              loc crypt
            thing green
              loc crypt
            setverb light
              !has $this lit
            verb light
              tag $this lit
              add burning 1
            """;

    @Test
    void stepsThatAddToOneCountAreInNoOrder() {
        assertThat(Plots.arrows(Plots.of(CANDLES + "verb leave\n  eq $burning 3\n  die You got out\n")))
                .containsExactlyInAnyOrder(
                        "light red", "light blue", "light green", "leave < light blue < light green < light red");
    }

    @Test
    void aStepThatOnlyHappensToComeLastIsNotTheWin() {
        assertThat(Plots.arrows(Plots.of(CANDLES + "rule\n  eq $burning 3\n  die You got out\n")))
                .containsExactlyInAnyOrder(
                        "light red", "light blue", "light green", "the win < light blue < light green < light red");
    }

    @Test
    void anyTwoOfThreeAreStepsWithAlternativesAndNoArrow() {
        List<PuzzleChart.Step> steps = Plots.of(CANDLES + "verb leave\n  gt $burning 1\n  die You got out\n")
                .chart()
                .steps();

        assertThat(steps.subList(0, steps.size() - 1))
                .hasSize(2)
                .allMatch(
                        step -> step.alternatives().size() == 2 && step.needs().isEmpty());
    }

    @Test
    void aCommandThatEveryWinGivesIsAStepWhereverItIsGiven() {
        assertThat(Plots.arrows(Plots.of("""
                #: win I win
                #: rules scottfree
                room cabin "cabin" exit down cave
                item barrel "Barrel" called barrel
                item salt "Salt" called salt nowhere
                room cave "cave" exit up cabin
                action look barrel when present barrel and !exists salt drop salt
                action climb rope when at cave and carried salt goto loft
                room loft "loft"
                action salt slugs when at loft
                  print "I win."
                  game_over
                """)))
                .containsExactly(
                        "look barrel", "get salt < look barrel", "climb rope < get salt", "salt slugs < climb rope");
    }

    @Test
    void aPrecautionIsNoStepAndADeathByTheDiceNoDeadEnd() {
        Plot plot = Plots.of("""
                #: win Breakfast
                room yard "yard" exit north pen
                item stick "Stick" called stick
                room pen "pen" exit south yard
                item egg "Egg" called egg
                occur 90% when at pen and !carried stick game_over
                action cook egg when at yard and carried egg
                  print "Breakfast!"
                  game_over
                """);

        assertThat(Plots.arrows(plot)).containsExactly("get egg", "cook egg < get egg");
        assertThat(plot.isSafe()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void anOpeningThatCannotBeWonIsFoundWithAnySeed(long seed) {
        TurnBasedGame game = Plots.game("""
                game T
                  pick spot these hall vault
                  put key $spot
                room hall
                  tags start
                room vault
                thing key
                  verbs turn
                verb turn key
                  die You got out
                """);
        Plot plot = new Plotter(game, Plots.picking(game, "got out"), seed, Plots.seconds(10)).run(1);

        DeadEnd lost = plot.deadEnds().get(0);
        assertThat(lost.why()).isEqualTo("The dice can lose the game before the first command: the key is in vault.");
        assertThat(Timeline.begin(game, lost.seed().orElseThrow()).offers("turn key"))
                .isFalse();
        assertThat(Timeline.begin(game, plot.seed()).offers("turn key")).isTrue();
    }

    private static final String MARKET = """
            #: win sail away
            game T
            var coins 100
            room market
              tags start
              east quay
            room quay
              west market
            thing hat
              loc market
              verbs buy
            thing ticket
              loc quay
              verbs buy
            verb buy hat
              gt $coins 29
              add coins -30
            verb buy ticket
              gt $coins 79
              lt $tide 6
              die You sail away
            """;

    @ParameterizedTest
    @ValueSource(strings = {"", "verb wait\n  say Gulls cry.\n"})
    void timeIsBlamedOnlyForWhatAClockDoesAndOnlyOnce(String waiting) {
        String spent = "After `buy hat`, $coins is 70, and `buy ticket` can no longer lead to the win.";

        assertThat(Plots.reasons(Plots.of(MARKET + waiting))).containsExactly(spent);
        assertThat(Plots.reasons(Plots.of(MARKET + waiting + "rule\n  lt $tide 6\n  add tide 1\n")))
                .containsExactly(spent, "Time runs out. After one turn too many, it is too late for `buy ticket`.");
    }

    @Test
    void aReasonNamesWhatShutsTheWayBackAndSaysWhenThePlayerIsDead() {
        assertThat(Plots.reasons(Plots.of("""
                #: win I win
                room yard "yard"
                item cloak "Cloak" called cloak carried
                room keep "keep" exit south yard
                item hammer "Hammer" called hammer
                room limbo "limbo"
                action go arch when at yard and carried cloak goto keep
                action pet snake when at keep die
                action smash lock when at yard and carried hammer
                  print "I win."
                  game_over
                """)))
                .containsExactly(
                        "After `pet snake`, the player is dead, but the game goes on.",
                        "After `go south`, there is no way back for the cloak, which `go arch` needs.");
    }

    @Test
    void aGambleThatTheSeedWinsIsStillADeadEndInAGameWithoutEnd() {
        Plot plot = Plots.of(MARKET.replace("var coins 100", "var coins 1")
                .replace("79", "1")
                .replace("gt $coins 29\n  add coins -30", "gt $coins 0\n  add coins -1\n  chance 9 10\n  add coins 2"));

        assertThat(plot.deadEnds())
                .singleElement()
                .matches(end -> end.isCertain() && end.why().startsWith("The dice can lose"));
    }

    @Test
    void getAllIsAStepWhereNothingElseTakesTheThing() {
        assertThat(Plots.arrows(Plots.of("""
                #: win I win
                #: rules scottfree
                room hall "hall"
                item lamp "Lamp" called lamp
                item key "Key" called key
                action get lamp: print "It is too hot."
                action leave when carried lamp and carried key print "I win" game_over
                """)))
                .containsExactlyInAnyOrder("get all", "get key", "leave < get all < get key");
    }

    @Test
    void aReasonNamesNoneOfSeveralChangesIfItCannotTellWhichIsToBlame() {
        TurnBasedGame game = Plots.game("""
                #: rules scottfree
                maxload 2
                room hall "hall"
                item lamp "Lamp" called lamp
                item key "Key" called key nowhere
                action push key: superget key set_dark
                action get lamp:
                action rub lamp when carried lamp print "I win" game_over
                """);

        Plot sampled = new Plotter(game, Plots.picking(game, "I win"), 1, Plots.seconds(10), 0).run(1);

        assertThat(Plots.reasons(sampled))
                .containsExactly("After `push key`, `get all` can no longer lead to the win.");
    }

    @Test
    void anEmptyLineThatSavesTheLampIsShownInARoute() {
        Plot plot = Plots.of("""
                #: win I win
                lightsource lamp
                lighttime 3
                room hall "hall"
                item lamp "Lamp" called lamp
                occur when !flag 1 set_flag 1 set_counter 8
                occur when counter_gt 0 dec_counter
                action rub lamp when counter_eq 0 and !flag 16 and carried lamp print "I win" game_over
                """);

        assertThat(Wording.withRepeatsCounted(plot.win().orElseThrow().commands()))
                .contains("(Enter) ×");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aSingleThrowIsPlottedWhicheverFaceWins(int face) {
        Plot plot = Plots.of("""
                #: win goldfish
                game T
                room fair
                  tags start
                  verbs toss leave
                verb toss
                  eq $tossed 0: Only one go.
                  assign tossed 1
                  random face 3
                  eq $face %d: Bad luck.
                  assign prize 1
                verb toss
                verb leave
                  eq $prize 1: Not without a prize.
                  die You go home with a goldfish
                """.formatted(face));

        assertThat(plot.summary()).isEqualTo("Found 1 dead end. Every state was tried.");
        assertThat(plot.deadEnds().get(0).why()).startsWith("The dice can lose the game.");
        assertThat(plot.deadEnds().get(0).seed()).isPresent().isNotEqualTo(OptionalLong.of(plot.seed()));
    }

    @Test
    void nothingIsProvedByTheModelOnceAScriptMayHaveOpenedAWay() {
        TurnBasedGame game = Plots.game("""
                game T
                room hall
                  tags start
                  verbs jump
                room yard
                  north hall
                  verbs finish
                verb jump
                  eq $jumped 0
                  assign jumped 1
                  js open('hall', 'east', 'yard')
                  goto yard
                verb finish
                  die You got out
                """);

        Plot sampled = new Plotter(game, Plots.picking(game, "got out"), 1, Plots.seconds(10), 0).run(1);

        assertThat(sampled.win()).isPresent();
        assertThat(sampled.deadEnds()).isEmpty();
    }

    @Test
    void aClockIsBlamedThoughWaitingMayAlsoKill() {
        Plot plot = Plots.of("""
                #: win I win
                room yard "yard"
                  exit north cellar
                room cellar "cellar"
                item lamp "lamp"
                  called lamp
                item key "key"
                  called key
                occur 50% when !carried lamp game_over
                occur when counter_le 7 add_to_counter 1
                occur when counter_gt 7 destroy key
                action turn key when carried key set_flag 2
                action finish when carried lamp and flag 2 print "I win" game_over
                """);

        assertThat(Plots.reasons(plot))
                .hasSize(2)
                .anyMatch(why -> why.startsWith("The dice can lose the game before"))
                .anyMatch(why -> why.startsWith("Time runs out."));
    }

    @Test
    void anActionWithNoNounIsAStepThoughAnotherStepsCommandGivesItToo() {
        Plot plot = Plots.of("""
                #: win I win
                room hall "hall"
                  exit north yard
                room yard "yard"
                room cellar "cellar"
                item lamp "lamp"
                  carried
                action push lamp when at hall set_flag 1
                action push when at yard goto cellar
                action finish when at cellar and flag 1 print "I win" game_over
                """);

        assertThat(plot.chart().steps())
                .extracting(PuzzleChart.Step::command)
                .containsExactly("push lamp", "push", "finish");
    }

    @Test
    void aThingThatIsDestroyedCannotBeBroughtBackEvenIfItWasOnlyOffstage() {
        Plot plot = Plots.of("""
                #: win got out
                game T
                room hall
                  tags start
                  verbs curse leave
                thing troll
                verb curse
                  destroy troll
                verb leave
                  !carried troll
                  die You got out
                """);

        assertThat(Plots.reasons(plot))
                .containsExactly("After `curse`, nothing can bring back the troll, which `leave` needs.");
    }
}
