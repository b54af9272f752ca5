package lamplight.scottkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;

class CompilerTest {
    static String compile(String source) {
        byte[] bytes = Games.analyse(new ScottKit(), source)
                .ownPart()
                .map(Analysis.Part::compiled)
                .orElseGet(() ->
                        Games.build(new ScottKit(), source).compiled().get(0).content())
                .get();
        return new String(bytes, UTF_8);
    }

    /** The lines of one part of the file: 0 is the header, 1 the slots, 2 the words, and so on. */
    private static List<String> part(String source, int number) {
        return compile(source).split("\n\n", -1)[number].lines().toList();
    }

    private static List<String> errors(String source) {
        return Games.errors(Games.analyse(new ScottKit(), source));
    }

    @Test
    void writesTheWholeFile() {
        String compiled = compile("""
                ident 5 version 2 maxload 4
                room den "den" exit up den
                item gem "*Gem*" called gem
                action rub gem when carried gem print "Shiny." put gem den comment "polish"
                """);
        String words =
                "\"AUT\" \"ANY\"\n\"GO\" \"NOR\"\n\"RUB\" \"SOU\"\n\"\" \"EAS\"\n\"\" \"WES\"\n\"\" \"UP\"\n\"\" \"DOW\"\n\"\" \"GEM\"\n"
                        + "\"\" \"\"\n".repeat(2) + "\"GET\" \"\"\n" + "\"\" \"\"\n".repeat(7) + "\"DRO\" \"\"\n";
        assertThat(compiled)
                .isEqualTo("0\n0\n0\n18\n1\n4\n1\n1\n3\n-1\n1\n1\n\n307 1 0 20 0 0 212 0\n\n" + words + """

                0 0 0 0 0 0 ""
                0 0 0 0 1 0 "den"

                ""
                "Shiny."

                "*Gem*/GEM/" 1

                "polish"

                2
                5
                0
                """);
    }

    @Test
    void aGroupTakesTheLowestGapThatFitsAndUnusedGroupsAreLeftOut() {
        List<String> words = part("verbgroup go a b c d e f verbgroup p q r verbgroup x y action q: action z:", 2);
        List<String> verbs = words.stream()
                .map(pair -> pair.split(" ", 2)[0].replace("\"", ""))
                .toList();
        assertThat(verbs.subList(7, 15)).containsExactly("*F", "Z", "", "GET", "P", "*Q", "*R", "");
    }

    @Test
    void theLightSourceTradesPlacesWithItemNine() {
        List<String> items = part("lightsource lamp item lamp lamp item key key occur: look", 5);
        assertThat(items).hasSize(10).startsWith("\"\" 0", "\"key\" 0").endsWith("\"lamp\" 0");
    }

    @Test
    void longActionsSplitAfterThreeResults() {
        assertThat(part("occur: look look look look score", 1))
                .containsExactly("100 0 0 0 0 0 9664 9673", "0 0 0 0 0 0 9665 0");
    }

    @Test
    void longActionsSplitEarlierWhenTheArgumentsDoNotFit() {
        String source =
                "item a a item b b occur when !flag 1 and !flag 2 and !flag 3 and !flag 4 look swap b b swap b b swap b b";
        assertThat(part(source, 1))
                .containsExactly("100 29 49 69 89 0 9673 0", "0 20 20 20 20 0 10872 10950", "0 20 20 0 0 0 10800 0");
    }

    @Test
    void messagesAboveFiftyOneSkipTheResultCodes() {
        List<String> slots = part(printing(52), 1);
        assertThat(slots.subList(50, 52))
                .containsExactly("100 0 0 0 0 0 " + 51 * 150 + " 0", "100 0 0 0 0 0 " + 102 * 150 + " 0");
    }

    private static String printing(int messages) {
        return IntStream.rangeClosed(1, messages)
                .mapToObj(n -> "occur print m" + n + "\n")
                .collect(joining());
    }

    @Test
    void theFormatsLimitsAreErrorsAtThePlaceThatPassesThem() {
        assertThat(errors(printing(385))).isEmpty();
        assertThat(errors(printing(387))).singleElement().asString().startsWith("386 error 'm386'");
        String nouns =
                IntStream.range(7, 152).mapToObj(n -> "action get " + n + "\n").collect(joining());
        assertThat(errors(nouns)).singleElement().asString().startsWith("144 error '150'");
        assertThat(errors("occur when loaded" + " and loaded".repeat(4) + "\nand flag 6"))
                .singleElement()
                .asString()
                .startsWith("2 error 'flag 6'");
    }

    @Test
    void olderSpellingsCompileToTheSameBytes() {
        String older = """
                ROOM a "a"
                Exit NORTH a
                ITEM b "b"
                ACTION AT b when accessible b and not_at a and counter_ge 3 and counter_ge 0 and !accessible b
                moveto a clear_screen special 1 print_noun_nl nl set_0 clear_0 decrease_counter
                add_counter 1 subtract_counter 2 swap_loc_default swap_loc 3
                """;
        String today = """
                room a "a" exit north a item b "b"
                action "at" b when present b and !at a and counter_gt 2 and !present b
                goto a clear draw 1 println_noun println set_flag0 clear_flag0 dec_counter
                add_to_counter 1 subtract_from_counter 2 swap_room swap_specific_room 3
                """;
        assertThat(compile(older)).isEqualTo(compile(today));
    }

    @Test
    void thePercentDialectCompilesToTheSameBytesAndMixes() {
        String percent = """
                %room a.1
                room with a view # a comment

                at last
                %exit n b
                room b "b"
                %item key
                "Old" key
                called key
                %valias use try
                %valias work try
                %action work key
                at b
                !carried key
                %result
                msg It works: well!
                moveto a.1
                %comment why not
                %occur 5
                %result
                look
                action look: look
                """;
        String today = """
                room "a.1" "room with a view  \s
                at last" exit north b room b "b" item key "`Old` key" called key
                verbgroup work use try
                action work key when at b and !carried key print "It works: well!" goto "a.1" comment "why not"
                occur 5% look action look: look
                """;
        assertThat(compile(percent)).isEqualTo(compile(today));
    }

    @Test
    void lineBreaksMeanNothingInACorrectFile() {
        assertThat(compile("item\nscore\n\"s\"\naction\ninclude\nscore\ndestroy\nscore"))
                .isEqualTo(compile("item score \"s\" action include score destroy score"));
    }

    @Test
    void anIncludedFileIsReadInPlaceAndKeepsItsOwnProblems() {
        Analysis analysis = Games.analyse(
                new ScottKit(),
                "room a a\ninclude part.sck\nat a",
                Map.of("part.sck", "exit up a\n\nexit down b\nitem k k"));
        assertThat(analysis.diagnostics())
                .filteredOn(Diagnostic::isError)
                .singleElement()
                .hasToString("part.sck:3:11: error: There is no room \"b\".");
    }

    @Test
    void anIncludeCycleIsAnError() {
        Analysis analysis = Games.analyse(new ScottKit(), "%include a", Map.of("a", "%include b", "b", "\n%include a"));
        assertThat(analysis.obstacle().orElseThrow()).hasToString("b:2:10: error: a would include itself for ever.");
    }

    @Test
    void aLaterDefinitionWinsWithAWarning() {
        String source = "room a one\nroom a two exit up _ROOM9\nstart a occur: look";
        assertThat(part(source, 0).get(6)).isEqualTo("2");
        assertThat(Games.problems(Games.analyse(new ScottKit(), source)))
                .contains(
                        "2 warning 'a': This room \"a\" replaces the one at game:1.",
                        "2 warning '_ROOM9': There is no room number 9.");
    }
}
