package lamplight.playtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lamplight.Main;
import lamplight.gruescript.Gruescript;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Scene;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.Tweak;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;
import lamplight.text.Origin;
import lamplight.text.Span;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayTest {
    private static TurnBasedGame sample(String name) {
        return Games.build(
                Main.languages().byExtension(new Origin(name)).orElseThrow().language(), Games.sample(name));
    }

    private static Step anyStep(Timeline timeline, Random random) {
        List<String> rooms = timeline.inspector().rooms();
        List<String> items = timeline.inspector().items();
        List<String> moves =
                timeline.scene().choices().stream().map(Scene.Choice::command).toList();
        return switch (timeline.isOver() || moves.isEmpty() ? 0 : random.nextInt(14)) {
            case 0 -> new Step.Command(Timeline.UNDO);
            case 1 -> new Step.Change(new Tweak.Teleport(rooms.get(random.nextInt(rooms.size()))));
            case 2 -> new Step.Change(new Tweak.Fetch(items.get(random.nextInt(items.size()))));
            case 3 ->
                new Step.Restore(timeline.history().get(timeline.number() / 2).save());
            default -> new Step.Command(moves.get(random.nextInt(moves.size())));
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"last-keeper.sck", "moon-is-late.gru"})
    void rewindingAndReplayingGivesTheSameStateAndTheSameLuck(String name) throws UnreadableException {
        Random random = new Random(3);
        for (int seed = 0; seed < 10; seed++) {
            Timeline played = Timeline.begin(sample(name), seed);
            for (int turn = 0; turn < 120; turn++) {
                played = played.take(anyStep(played, random), EngineListener.NONE);
            }
            int back = random.nextInt(played.number());
            Walkthrough kept = WalkthroughFormat.read(
                    Games.source(WalkthroughFormat.write(Walkthrough.of(new ScottKit(), played))), new ScottKit());

            Timeline rewound = Replay.from(
                            played.history().get(back),
                            played.steps().subList(back, played.number()),
                            EngineListener.NONE,
                            () -> false)
                    .timeline();
            Verdict rebuilt = kept.check(sample(name), new Coverage(), () -> false);

            assertThat(rebuilt.differences()).isEmpty();
            for (Timeline again : List.of(rewound, rebuilt.replay().timeline())) {
                assertThat(again.firstDifferenceFrom(played)).isEmpty();
                assertThat(again.save()).isEqualTo(played.save());
            }
        }
    }

    @Test
    void replayStopsAtACommandThatIsNotOnOfferAndKeepsTheRest() {
        List<Step> steps = Stream.of("go north", "take ruby", "go east")
                .<Step>map(Step.Command::new)
                .toList();

        Replay replay = Replay.of(sample("starter.gru"), 1, steps);

        assertThat(replay.waiting()).isEqualTo(steps.subList(1, 3));
        assertThat(replay.obstacle()).contains("It is not on offer.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            starter.sck | set item key = study      | item key
            starter.sck | set flag 1 = clear        | flag 1
            starter.sck | set counter = 12          | counter
            starter.sck | teleport study            | room
            starter.gru | set place of key = study  | place of key
            starter.gru | set tags of chest = a b   | tags of chest
            starter.gru | set chest.weight = 3      | chest.weight
            starter.gru | set hall.dir.east = porch | hall.dir.east
            starter.gru | run add score 2           | $score
            """)
    void aChangeByHandChangesOneFact(String name, String tweak, String key) throws UnreadableException {
        Timeline changed =
                Games.play(sample(name)).take(new Step.Change(Tweak.parse(tweak).orElseThrow()), EngineListener.NONE);

        assertThat(GameState.of(changed).changed()).containsExactly(key);
    }

    @Test
    void aChangeThatCannotBeMadeSaysWhy() {
        assertThatThrownBy(() -> Games.play(sample("starter.gru"))
                        .take(new Step.Change(new Tweak.Execute("give moon")), EngineListener.NONE))
                .hasMessage("There is no thing \"moon\".");
    }

    private static List<String> lines(List<Trace> traces) {
        return traces.stream()
                .flatMap(trace -> Stream.concat(
                        Stream.of(trace.kind() + " " + trace.text() + " (" + trace.detail() + ")"),
                        lines(trace.children()).stream()))
                .toList();
    }

    @Test
    void theTraceNamesTheConditionThatFailedAndItsValues() {
        assertThat(lines(Trace.ofTurn(Games.play(sample("starter.sck"), "n", "e", "open chest"))))
                .containsSequence(
                        "FAILED action open chest ()",
                        "CONDITION carried key (key is in hall)",
                        "SUCCEEDED action open chest ()");
    }

    @Test
    void aMissingButtonIsExplained() {
        Timeline unlocked = Games.play(sample("starter.gru"), "go north", "take key", "go east", "unlock chest");

        assertThat(unlocked.inspector().withheld()).contains("unlock chest");
        assertThat(lines(Trace.ofOffer(unlocked, "unlock chest")))
                .containsExactly("FAILED setverb unlock chest ()", "CONDITION has chest locked (chest has no tags)");
        assertThat(lines(Trace.ofOffer(unlocked.history().get(0), "unlock chest")))
                .containsExactly("REMARK chest is in study, and the player is in porch. ()");
    }

    @Test
    void coverageListsTheLinesThatNoPlayReached() {
        TurnBasedGame game = sample("starter.gru");
        Coverage coverage = new Coverage();

        Walkthrough.of(new Gruescript(), Games.play(game, "go north", "go east", "unlock chest"))
                .check(game, coverage, () -> false);

        assertThat(coverage.unreachedIn(game))
                .map(Span::text)
                .contains("bring ruby")
                .doesNotContain("held key");
    }
}
