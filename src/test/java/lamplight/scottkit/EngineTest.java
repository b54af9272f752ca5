package lamplight.scottkit;

import static lamplight.testing.Games.said;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import lamplight.language.play.Output;
import lamplight.language.play.RandomNumbers;
import lamplight.playtest.Timeline;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.Result;
import lamplight.testing.Games;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EngineTest {
    private static final String WORLD = """
            wordlen 5 maxload 2 lighttime 30 lightsource lamp treasury hall
            room hall "hall" exit north attic
            item key "key" called key
            item coin "*coin*" called coin carried
            item ghost "ghost" nowhere
            room attic "*Up in the attic" exit south hall
            item lamp "lamp" called lamp
            item box "box" called box
            room limbo "limbo"
            action inventory: inventory
            action look: look
            """;

    /** A condition, the results that make it true, and the results that make it false. */
    private static final String CONDITIONS = """
            carried key    | get key            | drop key
            here key       | drop key           | get key
            present key    | get key            | put key attic
            at attic       | goto attic         | goto hall
            !here key      | get key            | drop key
            !carried key   | drop key           | get key
            !at attic      | goto hall          | goto attic
            flag 3         | set_flag 3         | set_flag 4
            !flag 3        | set_flag 4         | set_flag 3
            loaded         | get key            | drop coin
            !loaded        | drop coin          | get key
            !present key   | put key attic      | drop key
            exists ghost   | put ghost attic    | destroy ghost
            !exists ghost  | destroy ghost      | get ghost
            counter_le 4   | set_counter 4      | set_counter 5
            counter_gt 4   | set_counter 5      | set_counter 4
            !moved key     | get key drop key   | get key
            moved coin     | drop coin          | superget coin
            counter_eq 4   | set_counter 4      | set_counter 3
            counter_ge 4   | set_counter 4      | set_counter 3
            """;

    /** Results, what they print, and a condition that holds only afterwards. */
    private static final String RESULTS = """
            print "a `b`\\nc"                                 | a "b" / c      |
            get key                                          |                | carried key
            get key get box print "on"                       | I've too much to carry! / on | carried key and !carried box
            drop ghost                                       |                | here ghost
            goto attic                                       |                | at attic
            destroy key                                      |                | !exists key
            destroy2 key                                     |                | !exists key
            set_dark look                                    | I can't see. It is too dark! | flag 15
            set_dark clear_dark get key                      |                | !flag 15 and carried key
            set_flag 9                                       |                | flag 9
            set_flag 9 set_flag 8 clear_flag 9               |                | !flag 9 and flag 8
            set_flag0                                        |                | flag 0
            set_flag0 clear_flag0 get key                    |                | !flag 0 and carried key
            set_dark die                                     | I am dead. / I'm in a limbo | at limbo and !flag 15
            put key attic goto attic                         |                | here key and at attic
            print "a" game_over print "b"                    | a / The game is now over. |
            goto attic look2                                 | Up in the attic / Obvious exits: South. / I can also see: box, lamp |
            score                                            | I've stored 0 treasures.  On a scale of 0 to 100, that rates 0. |
            drop coin score                                  | I've stored 1 treasures.  On a scale of 0 to 100, that rates 100. / Well done. / The game is now over. |
            get key inventory                                | I'm carrying: / key - *coin*. |
            set_flag 16 refill_lamp                          |                | carried lamp and !flag 16
            swap key ghost                                   |                | here ghost and !exists key
            get key superget box                             |                | carried box
            put_with ghost coin                              |                | carried ghost
            set_counter 1 dec_counter dec_counter dec_counter print_counter | -1 |
            set_counter 5 add_to_counter 3 print_counter subtract_from_counter 20 print_counter | 8 -1 |
            set_counter 5 select_counter 2 print_counter select_counter 2 print_counter | 0 5 |
            swap_room goto attic swap_room get key           |                | at hall and carried key
            swap_specific_room 3 goto attic swap_specific_room 3 swap_specific_room 3 | | at attic
            print_noun println_noun print_noun println print "." | KeYKeY / KeY / . |
            draw 3 print "drawn"                             | drawn          |
            continue occur 0% when flag 1 print "no" occur 0% print "yes" | yes |
            """;

    private static Stream<List<String>> rows(String table) {
        return table.lines()
                .map(line ->
                        Arrays.stream(line.split("\\|", -1)).map(String::strip).toList());
    }

    static Stream<List<String>> conditions() {
        return rows(CONDITIONS);
    }

    static Stream<List<String>> results() {
        return rows(RESULTS);
    }

    private static Timeline play(String more, String... commands) {
        return Games.play(Games.build(new ScottKit(), WORLD + more), commands);
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void aConditionHoldsOnlyWhenItShould(List<String> row) {
        String game = "action test when %s print \"held\"\naction make: %s\naction break: %s"
                .formatted(row.get(0), row.get(1), row.get(2));
        assertThat(said(play(game, "make", "test"))).isEqualTo("held");
        assertThat(said(play(game, "break", "test"))).isEqualTo("I can't do that yet.");
    }

    @ParameterizedTest
    @MethodSource("results")
    void aResultHasItsEffect(List<String> row) {
        boolean hasCondition = !row.get(2).isEmpty();
        String game = "action try: " + row.get(0)
                + (hasCondition ? "\naction test when " + row.get(2) + " print \"held\"" : "");
        assertThat(said(play(game, "try KeY"))).isEqualTo(row.get(1));
        if (hasCondition) {
            assertThat(said(play(game, "test"))).isNotEqualTo("held");
            assertThat(said(play(game, "try", "test"))).isEqualTo("held");
        }
    }

    @Test
    void pauseClearAndSaveAreLeftToTheView() {
        Timeline timeline = play("lighttime -1 action try: goto attic pause clear goto hall save_game", "try");
        List<Output> output = timeline.turn().output();
        assertThat(((Output.Pause) output.get(0)).scene().room()).isEqualTo("Up in the attic");
        assertThat(output.subList(1, 3))
                .containsExactly(new Output.ClearScreen(), new Output.SaveRequest(timeline.save()));
    }

    @Test
    void theTablesAboveCoverEveryKeyword() {
        assertThat(conditions()
                        .map(row ->
                                Condition.spelled(row.get(0).split(" ", 2)[0]).orElseThrow()))
                .containsAll(Condition.ALL);
        List<String> words = List.of((RESULTS + " pause clear save_game").split("\\s+"));
        assertThat(words).containsAll(Result.ALL.stream().map(Result::word).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            xyzzy          | You use word(s) I don't know!
            get xyzzy      | You use word(s) I don't know!
            ""             | I don't understand your command.
            key            | I don't understand your command.
            west           | I can't go in that direction.
            N              | Up in the attic / Obvious exits: South. / I can also see: box, lamp
            GO NORTHWARDS  | Up in the attic / Obvious exits: South. / I can also see: box, lamp
            get key please | O.K.
            get            | What ?
            get box        | It's beyond my power to do that.
            drop key       | It's beyond my power to do that.
            i              | I'm carrying: / *coin*.
            l              | I'm in a hall / Obvious exits: North. / I can also see: key
            """)
    void builtInCommands(String command, String answer) {
        assertThat(said(play("", command))).isEqualTo(answer);
    }

    @Test
    void theLampDimsAndRunsOut() {
        Timeline timeline = play("action wait: set_dark", "n", "get lamp");
        List<String> warnings = new ArrayList<>();
        for (int turn = 3; turn <= 31; turn++) {
            timeline = timeline.play("wait");
            if (!said(timeline).isEmpty()) {
                warnings.add(turn + " " + said(timeline));
            }
        }
        String dim = " Your light is growing dim.";
        assertThat(warnings).containsExactly(10 + dim, 15 + dim, 20 + dim, 25 + dim, "30 Your light has run out");
    }

    @Test
    void aWrongStepInTheDarkIsFatal() {
        Timeline timeline = play("action wait: set_dark", "wait", "west");
        assertThat(said(timeline))
                .isEqualTo("Dangerous to move in the dark! / I fell down and broke my neck. / The game is now over.");
        assertThat(timeline.isOver()).isTrue();
    }

    @Test
    void treasuresCanScoreWhileCarried() {
        assertThat(play("treasury - action score: score", "score").isOver()).isTrue();
    }

    @Test
    void everyChanceDrawsOneNumberEvenAtNoughtPercent() {
        RandomNumbers random = new RandomNumbers(Games.SEED);
        Timeline timeline = play("occur 0% print \"never\" occur 40% print \"now\" action wait:");
        for (int turn = 0; turn < 30; turn++) {
            random.below(100);
            assertThat(said(timeline).contains("now")).isEqualTo(random.below(100) < 40);
            timeline = timeline.play("wait");
        }
    }

    @Test
    void savedGamesAreInScottFreesFormat() throws UnreadableException {
        String more =
                "action try: set_counter 7 select_counter 1 set_counter 3 set_dark set_flag 1 swap_room goto attic";
        String saved = play(more, "get key", "try").save();
        assertThat(saved)
                .isEqualTo("0 0\n7 0\n" + "0 0\n".repeat(14) + "32770 1 2 3 1 28\n255\n255\n0\n0\n2\n0\n0\n0\n0\n2\n");
        assertThat(play(more).restore(saved).save()).isEqualTo(saved);
    }

    @Test
    void aSavedGameOfAnotherGameIsRefused() {
        assertThatThrownBy(() -> play("").restore(play("").save() + "1\n"))
                .hasMessageContaining("11 items, and this game has 10");
        assertThatThrownBy(() -> play("").restore("hello")).hasMessageContaining("not a saved Scott Adams game");
    }
}
