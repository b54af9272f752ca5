package lamplight.language.reach;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lamplight.gruescript.Gruescript;
import lamplight.language.ending.Firing;
import lamplight.language.ending.TurnEvents;
import lamplight.language.model.Fact;
import lamplight.language.model.GameModel;
import lamplight.language.model.Node;
import lamplight.language.model.StatePart;
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.random.RandomGame;
import lamplight.playtest.random.RandomGames;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A model must allow all that its game does. */
class ModelTest {
    private static final int MOST_STATES = 500;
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
        GameModel model = start.probe().model(List.of(), () -> false);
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
        return fact.is(StatePart.Role.FLEETING) && fact.value() == 0;
    }

    @ParameterizedTest
    @EnumSource(RandomGames.class)
    void allowsAndReadsAllThatRandomGamesDo(RandomGames games) {
        int first = Integer.getInteger("model.first", 0);
        int whole = 0;
        for (int seed = first; seed < first + Integer.getInteger("model.games", RandomGames.QUICK_SHARE); seed++) {
            RandomGame game = games.game(seed);
            try {
                whole += new ModelCheck(game.build()).run(MOST_STATES) ? 1 : 0;
            } catch (AssertionError e) {
                throw new AssertionError("Seed " + seed + ": " + e.getMessage() + "\n" + game.text(), e);
            }
        }
        assertThat(whole).isPositive();
    }

    private static ModelCheck check(String opening, String blocks) {
        return new ModelCheck(
                Games.build(new Gruescript(), """
                game Test
                %s
                room hall A hall.
                  tags start
                  verbs push pull
                room yard A yard.
                  south hall
                thing key a key
                  loc hall
                  tags portable
                thing hat a hat
                  carried
                  tags portable wearable
                %s
                """.formatted(opening.replace(';', '\n'), blocks.replace(';', '\n'))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chance 1 2; open hall north yard | rule; at yard; die Out
            chance 1 2; destroy key          | verb push; carried key; die Out
            chance 1 2; goto yard; tag key x | verb push; has key x; die Out
            pick n these 70 90               | verb push; gt $n 80; die Out
            pick w these red blue            | verb push; tag key $w; verb pull; has key blue; die Out
            pick n these 0 1                 | verb push; chance $n 2; die Out
            | setverb shake key; chance 1 2; verb shake key; die Out
            | verb push; assign to yard; verb pull; log $to.desc; die Out
            | verb push; assign to yard; verb pull; sayat $to Hello; goto yard; sayat $to There
            | verb push; try mark; proc mark; tag key x; continue
            | verb push; !try leave; verb push; at yard; proc leave; die Out
            | verb push; assign stuck 1; rule; eq $stuck 1; run again; rule; at hall; say Tick; proc again; run again
            | verb push; held hat; die Out; rule; eq $verb push; say Pushed
            | verb push; swap key hat; verb pull; select carried; eq $this key; die Out
            | verb push; open hall a yard; verb pull; open hall b hall; rule; select dirs hall; assign w $this; rule; is w b; say B
            | verb push; all carried; goto yard; bring key; rule; at yard; here key; die Out
            | verb push; assign Name 0; verb pull; assign name key; carried $name; eq $Name Key; die Out
            | verb push; write key.name {$lost.name}; verb pull; say {the key}; die Out
            | verb push; give hat; tag hat worn; verb pull; held hat; has hat worn; die Out
            | verb push; tag key hot; rule; has key hot; die Burnt; rule; say Tick
            """)
    void allowsAndReadsAllThatAnAwkwardGameDoes(@Nullable String opening, String blocks) {
        assertThat(check(opening == null ? "" : opening, blocks).run(6 * MOST_STATES))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"chance 1 2; create cup", "chance 1 2; destroyroom yard"})
    void givesUpOnStartsWithDifferentThingsOrRooms(String opening) {
        assertThat(check(opening, "").model.isComplete()).isFalse();
    }

    @Test
    void tellsWhatLinesSayFromWhatElseCanBePrinted() {
        GameModel model = check("", "verb push; write fate Rich; held key: No key; say Hello; die {$fate}").model;

        assertThat(model.sayings()).extracting(GameModel.Saying::words).containsOnly("No key", "Hello", "{$fate}");
        assertThat(model.otherTexts())
                .contains("Rich", "A yard.", "a key", "Taken.", "OK")
                .doesNotContain("Hello", "No key");
    }

    @Test
    void describesValuesThatItDoesNotFollow() {
        Session session = Games.build(new Gruescript(), """
                game Test
                var coins 100
                room hall
                  verbs buy
                verb buy
                  add coins -30
                  write bill {$coins} left
                  freeze bill
                """).newSession(Games.SEED);
        session.begin();
        GameModel model = session.probe().model(List.of(), () -> false);
        session.play("buy");

        assertThat(model.facts().keySet().stream().map(part -> part.describe(part.valueIn(session))))
                .contains("$coins is 70", "$bill is 70 left");
    }

    @Test
    void givesUpWhenItIsStopped() {
        Session session =
                Games.build(new Gruescript(), Games.sample("moon-is-late.gru")).newSession(Games.SEED);
        session.begin();

        assertThat(session.probe().model(List.of(), () -> true).isComplete()).isFalse();
    }
}
