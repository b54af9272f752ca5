package lamplight.scottkit;

import static java.util.stream.Collectors.joining;
import static lamplight.testing.Games.said;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import lamplight.language.Analysis;
import lamplight.language.play.EngineListener;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Timeline;
import lamplight.playtest.explore.Explorer;
import lamplight.playtest.search.ModelledGame;
import lamplight.scottkit.data.ScottRules;
import lamplight.testing.Games;
import lamplight.text.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where ScottKit's rules and ScottFree's part. */
class RulesTest {
    private static final String WORLD = """
            maxload 2
            room lane "lane" exit south pond
            item cup "Cup" called cup
            item pie "Pie" called pie
            item tin "Tin"
            room pond "pond" exit north lane
            action inventory: inventory
            """;

    private static final String TICK = "occur: add_to_counter 1 action count: print_counter";

    private static TurnBasedGame game(String more, ScottRules rules) {
        return Games.build(new ScottKit(), WORLD + more).playedBy(rules);
    }

    /** What the last command printed, with only the first line of each room. */
    private static String answer(String more, ScottRules rules, String commands) {
        return Games.play(game(more, rules), commands.split(", ", -1))
                .turn()
                .plainText()
                .strip()
                .lines()
                .filter(line -> !line.startsWith("Obvious exits") && !line.startsWith("I can also see"))
                .collect(joining(" / "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            action go: print Sorry                        | s                  | Sorry                           | I'm in a pond
            action go "south": print Bull                 | go south           | Bull                            | I'm in a pond
            action go: print Sorry                        | go qqq             | You use word(s) I don't know!   | Give me a direction too.
            action go: print Sorry                        | go                 | Sorry                           | Sorry
            action sound cup: print Toot                  | sound cup          | Toot                            | I'm in a pond
            action say: println_noun                      | say qqq            | You use word(s) I don't know!   | qqq
            action say: println_noun                      | say cupboardlike   | cupboardlike                    | cupboardl
            action say: println_noun                      | say écup           | You use word(s) I don't know!   | cup
            action extinguish: println_noun               | extinguish cup     | cup                             | h
            action look: print Seen                       | l                  | Seen                            | You use word(s) I don't know!
            action look: print Seen                       | get cup, i         | I'm carrying: / Cup.            | I'm carrying: / Cup.
            action look: print Seen                       | get qqq            | You use word(s) I don't know!   | What ?
            action look: print Seen                       | drop               | What ?                          | It's beyond my power to do that.
            action look: print Seen                       | get cup, get pie, get cup | It's beyond my power to do that. | I've too much to carry!
            action look: print Seen                       | get all            | You use word(s) I don't know!   | Cup: O.K. / Pie: O.K.
            action look: print Seen                       | s, get all         | You use word(s) I don't know!   | Nothing taken.
            action look: print Seen                       | drop all           | You use word(s) I don't know!   | Nothing dropped.
            occur: set_dark                               | get all            | You use word(s) I don't know!   | It is dark.
            item bun Bun called bun carried               | get all            | You use word(s) I don't know!   | Cup: O.K. / I've too much to carry!
            action get cup: print Hot                     | get all            | You use word(s) I don't know!   | Hot / Cup: O.K. / Pie: O.K.
            action get cup: game_over                     | get all            | You use word(s) I don't know!   | The game is now over.
            action drop cup: print Crash destroy cup      | get cup, drop all  | You use word(s) I don't know!   | Crash / Cup: O.K.
            action get all: print No                      | get all            | No                              | No
            item hat "Hat/*HAT/" at pond                  | s, get all         | You use word(s) I don't know!   | Nothing taken.
            item sw "On/off" called switch carried        | i                  | I'm carrying: / On/off.         | I'm carrying: / On.
            action peek: goto pond look goto lane         | peek               | I'm in a lane                   | I'm in a pond / I'm in a lane
            action peek: look print Done look             | peek               | Done / I'm in a lane            | I'm in a lane / Done
            action count: set_counter 5000 print_counter  | count              | 5000                            | I can't do that yet.
            """)
    void aCommandIsAnsweredByEach(String source, String commands, String byScottKit, String byScottFree) {
        assertThat(answer(source, ScottRules.SCOTTKIT, commands)).isEqualTo(byScottKit);
        assertThat(answer(source, ScottRules.SCOTTFREE, commands)).isEqualTo(byScottFree);
    }

    @Test
    void anUnknownVerbTakesNoTimeInScottFree() {
        assertThat(answer(TICK, ScottRules.SCOTTKIT, "qqq, qqq, count")).isEqualTo("3");
        assertThat(answer(TICK, ScottRules.SCOTTFREE, "qqq, qqq, count")).isEqualTo("1");
        assertThat(answer(TICK, ScottRules.SCOTTFREE, "get qqq, go qqq, count")).isEqualTo("3");
    }

    @Test
    void aRefusedGetLeavesItsArgumentInScottFree() {
        String source = "action open: get tin destroy cup inventory";

        assertThat(answer(source, ScottRules.SCOTTKIT, "get cup, get pie, open"))
                .endsWith("carrying: / Pie.");
        assertThat(answer(source, ScottRules.SCOTTFREE, "get cup, get pie, open"))
                .endsWith("carrying: / Cup - Pie.");
        assertThat(Games.play(game(source, ScottRules.SCOTTFREE), "get cup", "get pie", "open")
                        .scene()
                        .things())
                .isEmpty();
    }

    @Test
    void scottFreesLightRunsOutTwiceAndOnlyInSight() {
        String source = "lighttime 2 lightsource lamp item lamp Lamp at lane action wait: print Wait";

        assertThat(answer(source, ScottRules.SCOTTKIT, "s, wait")).isEqualTo("Wait / Your light has run out");
        assertThat(answer(source, ScottRules.SCOTTFREE, "s, wait")).isEqualTo("Wait");
        assertThat(answer(source, ScottRules.SCOTTKIT, "wait, wait, wait")).isEqualTo("Wait");
        assertThat(answer(source, ScottRules.SCOTTFREE, "wait, wait, wait")).isEqualTo("Wait / Your light has run out");
        assertThat(answer(source, ScottRules.SCOTTFREE, "wait, wait, wait, wait"))
                .isEqualTo("Wait");
    }

    @Test
    void bothDrawTheSameRandomNumbers() {
        String source = "occur 40%: print Rain continue occur 0%: print Wet occur 10%: print Sun";
        String[] commands = "i,s,n,get cup,".repeat(10).split(",", -1);
        commands[commands.length - 1] = "i";

        Timeline byScottKit = Games.play(game(source, ScottRules.SCOTTKIT), commands);
        Timeline byScottFree = Games.play(game(source, ScottRules.SCOTTFREE), commands);

        assertThat(byScottKit.history()).anyMatch(turn -> said(turn).contains("Wet"));
        assertThat(byScottFree.firstDifferenceFrom(byScottKit)).isEmpty();
    }

    @Test
    void theTraceSaysWhyNoActionWasTried() {
        List<String> remarks = new ArrayList<>();
        Games.play(game("action go \"south\": print Bull", ScottRules.SCOTTFREE), "s")
                .replayLastTurn(new EngineListener() {
                    @Override
                    public boolean wantsDetail() {
                        return true;
                    }

                    @Override
                    public void remark(String text) {
                        remarks.add(text);
                    }
                });

        assertThat(remarks).containsExactly("By ScottFree's rules this is a move south, which no action can answer.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            action go "south": game_over                                | true  | false
            action sound cup: game_over                                 | true  | false
            action sound cup: game_over verbgroup sound blow            | true  | true
            action go when at pond game_over                            | true  | true
            action get cup: print Hot occur when carried cup game_over  | false | true
            occur when at lane add_to_counter 1 occur when counter_eq 3 game_over | true | true
            """)
    void exploringFindsJustWhatTheRulesAllow(String source, boolean endsByScottKit, boolean endsByScottFree) {
        assertThat(canEnd(game(source, ScottRules.SCOTTKIT))).isEqualTo(endsByScottKit);
        assertThat(canEnd(game(source, ScottRules.SCOTTFREE))).isEqualTo(endsByScottFree);
    }

    private static boolean canEnd(TurnBasedGame game) {
        Explorer explorer = new Explorer(ModelledGame.of(game, Games.SEED));
        explorer.search(1, () -> explorer.turnsPlayed() >= 5000);
        return !explorer.report(() -> true).endings().isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ~# none                                    | SCOTTKIT  | 0
            ~#: rules scottfree                        | SCOTTFREE | 0
            ~  #:Rules  ScottFree  # for players       | SCOTTFREE | 0
            ~#: rules scottfree~#: rules scottkit      | SCOTTKIT  | 1
            ~#: rules scotfree                         | SCOTTKIT  | 1
            ~#: rule scottfree                         | SCOTTKIT  | 1
            ~#: rules                                  | SCOTTKIT  | 1
            ~#: title Rules                            | SCOTTKIT  | 0
            ~item a "one~#: rules scottfree~two"       | SCOTTKIT  | 0
            ~%item a~One~#: rules scottfree~%at lane   | SCOTTFREE | 0
            ~include more                              | SCOTTFREE | 0
            """)
    void aCommentNamesTheRules(String lines, ScottRules rules, int warnings) {
        String text = WORLD + lines.replace('~', '\n');
        Map<String, String> files = Map.of("more", "#: rules scottfree\n");
        Analysis analysis = Games.analyse(new ScottKit(), text, files);

        assertThat(analysis.rules()).contains(rules);
        assertThat(Games.problems(analysis)).hasSize(warnings).allMatch(problem -> problem.contains(" warning "));
    }

    @Test
    void changingTheRulesAddsOneLineAndThenEditsIt() {
        String once = withRules(WORLD, ScottRules.SCOTTFREE);

        assertThat(once).isEqualTo("#: rules scottfree\n" + WORLD);
        assertThat(withRules(once, ScottRules.SCOTTKIT)).isEqualTo("#: rules scottkit\n" + WORLD);
    }

    private static String withRules(String text, ScottRules rules) {
        return TextEdit.applied(
                text,
                List.of(Games.analyse(new ScottKit(), text).editForRules(rules).orElseThrow()));
    }
}
