package lamplight.scottkit.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lamplight.language.model.GameModel;
import lamplight.language.model.Node;
import lamplight.language.model.StatePart;
import lamplight.language.play.Fate;
import lamplight.language.play.Probe;
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.Tweak;
import lamplight.language.play.WrittenEnding;
import lamplight.language.reach.ModelGraph;
import lamplight.language.reach.RoughPlan;
import lamplight.scottkit.ScottKit;
import lamplight.scottkit.data.ScottRules;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;

/** What the model sees in a game, beyond allowing all that the engine does. */
class ScottModelTest {
    private static final String ROOMS = """
            room hall "hall"
              exit north yard
            room yard "yard"
            room vault "vault"
            """;

    private static Session start(String source) {
        return start(Games.build(new ScottKit(), source));
    }

    private static Session start(TurnBasedGame game) {
        Session session = game.newSession(Games.SEED);
        session.begin();
        return session;
    }

    private static GameModel modelOf(String source) {
        return start(source).probe().model(List.of(), () -> false);
    }

    /** The length of a plan for the game's first ending, if there is one. */
    private static OptionalInt planFor(String source) {
        Session start = start(source);
        GameModel model = start.probe().model(List.of(), () -> false);
        if (model.endings().isEmpty()) {
            return OptionalInt.empty();
        }
        Node ending = model.endings().get(0).when();
        ModelGraph graph = new ModelGraph(model, start, List.of(ending));
        RoughPlan plan = new RoughPlan(graph);
        return plan.make(graph.state.read(start), graph.numberOf(ending))
                ? OptionalInt.of(plan.moveCount())
                : OptionalInt.empty();
    }

    private static StatePart partCalled(String name, GameModel model) {
        return model.facts().keySet().stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static String digging(int storeThatWins) {
        return ROOMS + """
                action dig:
                  select_counter 1
                  add_to_counter 1
                  select_counter 1
                action pray:
                  select_counter %1$d
                  continue
                occur 0%% when counter_eq 3
                  game_over
                occur 0%%
                  select_counter %1$d
                """.formatted(storeThatWins);
    }

    @Test
    void followsEachStoredCounterApart() {
        assertThat(planFor(digging(1))).hasValue(2);
        assertThat(planFor(digging(2))).isEmpty();
        assertThat(modelOf(digging(1)).facts().get(partCalled("the counter", modelOf(digging(1)))))
                .hasSize(1);
    }

    @Test
    void seesThatARoomWhichIsSwappedBackIsNotVisited() {
        assertThat(planFor(ROOMS + """
                occur when !flag 1
                  set_flag 1
                  goto vault
                  swap_room
                  goto hall
                action peek:
                  swap_room
                  look
                  swap_room
                action pray when at vault
                  game_over
                """)).isEmpty();
    }

    @Test
    void seesThatOneOfTwoOppositeContinuationsRunsAndNotBoth() {
        String source = ROOMS + """
                action jump:
                  set_flag 1
                action breathe:
                  select_counter 1
                  continue
                occur 0% when flag 1
                  set_counter 8
                  select_counter 1
                occur 0% when !flag 1
                  set_counter 3
                  select_counter 1
                action dive when counter_eq 8
                  game_over
                """;

        assertThat(planFor(source)).isEmpty();
        assertThat(planFor(source.replace("set_counter 8", "set_counter 8\n  clear_flag 1")))
                .isPresent();
    }

    @Test
    void seesThatTwoRefusalsCannotBeAvoidedByOppositeConditions() {
        assertThat(planFor(ROOMS + """
                action whistle:
                  set_flag 1
                action sail when flag 1 and !flag 2
                  print "The engine is off."
                action sail when !flag 1
                  print "There is no crew."
                action sail:
                  game_over
                """)).isEmpty();
    }

    @Test
    void aContinuationDropsOnlyWhereItsConditionsHold() {
        assertThat(planFor(ROOMS + """
                item hole "hole" nowhere
                action dig:
                  continue
                occur 0% when at yard
                  drop hole
                action jump when at hall and here hole
                  game_over
                """)).isEmpty();
    }

    @Test
    void plansAroundWhatOnlyAFatalActionChanges() {
        assertThat(planFor(ROOMS + """
                action jump:
                  set_flag 1
                  die
                action climb when at yard
                  set_flag 1
                action rest when flag 1
                  game_over
                """)).hasValue(3);
    }

    @Test
    void anEndingHasTheWordsOnItsOwnWayAlone() {
        TurnBasedGame game = Games.build(new ScottKit(), ROOMS + """
                action jump:
                  print "One."
                  print "Two."
                  print "Three."
                  print "Four."
                  continue
                occur 0% when at hall
                  die
                  game_over
                occur 0%
                  print "You fly."
                  game_over
                """);

        assertThat(game.endings())
                .extracting(WrittenEnding::words, WrittenEnding::fate)
                .containsOnly(
                        tuple("One.\nTwo.\nThree.\nFour.", Optional.of(Fate.DEAD)),
                        tuple("One.\nTwo.\nThree.\nFour.\nYou fly.", Optional.empty()));
    }

    @Test
    void aFallInTheDarkIsAnEnding() {
        assertThat(modelOf(ROOMS + "action blink:\n  set_dark\n").endings())
                .extracting(GameModel.Ending::behaviour)
                .containsOnly(GameModel.BUILT_IN);
        assertThat(modelOf(ROOMS).endings()).isEmpty();
    }

    @Test
    void aPartSaysAnExactValue() {
        GameModel model = modelOf("lighttime 90\n" + digging(1));

        assertThat(partCalled("counter 1", model).describe(70)).isEqualTo("counter 1 is 70");
        assertThat(partCalled("the light that is left", model).describe(70)).isEqualTo("the light has 70 turns left");
    }

    @Test
    void aLightThatTheAuthorHasSetBurningRunsOut() {
        Session start =
                start("lightsource lamp\n" + ROOMS + "item lamp \"lamp\"\naction pray when flag 16\n  game_over\n");
        Session tweaked = start.copy();
        tweaked.tweak(new Tweak.Assign("light", "3"));

        assertThat(start.probe().model(List.of(), () -> false).endings()).isEmpty();
        assertThat(start.probe().model(List.of(tweaked), () -> false).endings()).isNotEmpty();
    }

    @Test
    void followsAChainOfAThousandPuzzlesThatIsWrittenBackwards() {
        StringBuilder source = new StringBuilder("wordlen 8\n" + ROOMS + "action pray when flag 1000\n  game_over\n");
        for (int flag = 999; flag >= 20; flag--) {
            source.append(
                    "action v%d n%d when flag %d\n  set_flag %d\n".formatted(flag / 100, flag % 100, flag, flag + 1));
        }

        assertThat(planFor(source + "action begin:\n  set_flag 20\n")).hasValue(982);
    }

    @Test
    void allStandsForOtherCommandsOnlyByScottFreesRules() {
        TurnBasedGame game = Games.build(new ScottKit(), ROOMS + """
                item key "key" called key at hall
                action get all:
                  print "It is too heavy."
                """).playedBy(ScottRules.SCOTTFREE);
        Probe probe = start(game).probe();

        assertThat(probe.standsFor("get all", "get key")).isTrue();
        assertThat(probe.standsFor("get all", "drop key")).isFalse();
        assertThat(start(game.playedBy(ScottRules.SCOTTKIT)).probe().standsFor("get all", "get key"))
                .isFalse();
    }

    @Test
    void goingIsRoutineOnlyIfItLeadsSomewhere() {
        Probe probe = start(ROOMS + """
                action go door:
                  goto vault
                action go tree:
                  set_flag 1
                """).probe();

        assertThat(List.of("go north", "go door", probe.idling().orElseThrow())).allMatch(probe::isRoutine);
        assertThat(probe.isRoutine("go tree")).isFalse();
    }
}
