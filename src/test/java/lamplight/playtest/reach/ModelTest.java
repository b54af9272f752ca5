package lamplight.playtest.reach;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lamplight.gruescript.Gruescript;
import lamplight.language.model.Fact;
import lamplight.language.model.GameModel;
import lamplight.language.model.Node;
import lamplight.language.model.StatePart;
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.ending.Firing;
import lamplight.playtest.ending.TurnEvents;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A model must allow all that its game does. */
class ModelTest {
    private static final String DYNAMIC = """
            game Dynamic
              conversation on
            var table 0
            room hall
              tags start
              verbs shuffle_all count_up spell vanish dig
              north yard
            room yard
              tags dark
              south hall
            thing cat
              loc hall
              tags alive conversation
              prop trick purr
            thing hat
              loc yard
              tags portable wearable lightsource
            thing cup
              loc hall
              tags portable
            setverb ask_cat
              carried $this
            verb ask_cat
              run $cat.trick $this
              run $conversation.trick $this
            proc purr gift
              swap $gift hat
              wear hat
            verb shuffle_all intransitive
              select shuffle things
              pick way dirs $room
              put $this $room.dir.$way
            verb count_up intransitive
              add table 20
              assign cat.$table $held
              gt cat.60 0
              tag cat counted
            verb spell intransitive
              run countdown 3
              write table {$room}
              freeze table
            proc countdown n
              gt $n 0
              add n -1
              run countdown $n
              eq $n 1
              clear dark
            verb vanish intransitive
              destroy cup
            verb dig intransitive
              open $room down yard
              assign room yard
            """;

    static Stream<TurnBasedGame> games() {
        return Stream.of(
                Games.build(new ScottKit(), Games.sample("last-keeper.sck")),
                Games.build(new Gruescript(), Games.sample("moon-is-late.gru")),
                Games.build(new Gruescript(), DYNAMIC));
    }

    @ParameterizedTest
    @MethodSource("games")
    void reachesWhateverARandomWalkDoes(TurnBasedGame game) {
        Session start = game.newSession(Games.SEED);
        start.begin();
        GameModel model = start.probe().model(List.of());
        List<Node> everything = new ArrayList<>(model.firings().values());
        model.facts().values().forEach(everything::addAll);
        ModelGraph graph = new ModelGraph(model, start, everything);
        Reach reach = new Reach(graph);
        Random random = new Random(Games.SEED);
        assertThat(model.isComplete()).isTrue();

        Session session = start.copy();
        for (int turn = 0; turn < 3000; turn++) {
            session = session.isOver() || turn % 150 == 0 ? start.copy() : session;
            reach.spread(graph.state.read(session), Reach.NO_GOAL);
            List<String> moves = session.probe().moves();
            String move = moves.get(random.nextInt(moves.size()));
            TurnEvents fired = new TurnEvents();
            session.watch(fired);
            session.play(move);

            assertThat(fired.firings().stream().map(Firing::behaviour))
                    .as(move)
                    .allMatch(behaviour ->
                            reach.isReached(graph.numberOf(model.firings().get(behaviour))));
            BitSet facts = graph.state.read(session).facts();
            assertThat(facts.cardinality()).as(move).isEqualTo(graph.state.partCount());
            assertThat(facts.stream().filter(fact -> !reach.isReached(fact)).mapToObj(graph::fact))
                    .as(move)
                    .allMatch(fact -> isEmptyHand(fact)
                            || model.facts().get(fact.part()).stream()
                                    .anyMatch(other -> other.value() == StatePart.ANY_VALUE
                                            && reach.isReached(graph.numberOf(other))));
        }
    }

    /** Nothing needs that of one thing, so the model does not say when it comes about. */
    private static boolean isEmptyHand(Fact fact) {
        return fact.is(StatePart.Role.HAND) && fact.value() == 0;
    }
}
