package lamplight.scottkit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import lamplight.language.Diagnostic;
import lamplight.language.PublishedFormat;
import lamplight.language.play.TurnBasedGame;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;

class DecompilerTest {
    private final ScottKit language = new ScottKit();

    private PublishedFormat.Contents read(String file) {
        return language.publishedFormats().get(0).read(Games.source(file));
    }

    private String decompile(String file) {
        return read(file).sourceText().orElseThrow();
    }

    @Test
    void aSampleSurvivesTheRoundTripByteForByte() {
        String compiled = CompilerTest.compile(Games.sample("last-keeper.sck"));
        assertThat(CompilerTest.compile(decompile(compiled))).isEqualTo(compiled);
    }

    @Test
    void namesComeFromDescriptionsAndWordsAreSpeltOut() {
        String source = decompile(CompilerTest.compile(Games.sample("last-keeper.sck")));
        assertThat(source)
                .contains(
                        "room slippery_stone_jetty ",
                        "item crystal_lens ",
                        "action examine oilskin when here oilskin and !flag 2\n");
    }

    @Test
    void wordsThatNoActionUsesStayKnown() {
        String file = CompilerTest.compile("room a a action say: println_noun")
                .replace("\"\" \"\"\n\"GET\"", "\"HOP\" \"MOO\"\n\"GET\"");
        TurnBasedGame game = Games.build(language, decompile(file));
        assertThat(Games.said(Games.play(game, "say moo"))).isEqualTo("moo");
        assertThat(Games.said(Games.play(game, "hop"))).isEqualTo("I don't understand your command.");
    }

    @Test
    void numbersOutOfRangeAreWarningsAndTheGamePlaysOn() {
        String file = CompilerTest.compile("room a a item k k carried action try: get k print hi goto a inventory")
                .replace("300 0 20 0 0 0 7801", " 300\n 800\n 1000 0 0 0\t7809")
                .replace("\"k\" -1", "\"k\" 255");
        PublishedFormat.Contents contents = read(file);
        assertThat(contents.diagnostics())
                .extracting(Diagnostic::message)
                .containsExactlyInAnyOrder("There is no room 50.", "There is no item 40.", "There is no message 9.");
        assertThat(Games.said(Games.play((TurnBasedGame) contents.game().orElseThrow(), "try")))
                .isEqualTo("I'm carrying: / k.");
        assertThat(Games.errors(Games.analyse(language, decompile(file)))).isEmpty();
    }

    @Test
    void aFileCutShortAnywhereIsReportedOrPlays() {
        String file = CompilerTest.compile(Games.sample("starter.sck"));
        for (int length = 0; length < file.length(); length++) {
            PublishedFormat.Contents contents = read(file.substring(0, length));
            if (contents.game().isEmpty()) {
                assertThat(contents.diagnostics()).singleElement().matches(Diagnostic::isError);
            }
        }
        assertThat(read(file.substring(0, 300)).diagnostics().get(0).message()).contains("cut short");
    }

    @Test
    void anAbsurdHeaderIsReported() {
        assertThat(read("0\n2000000000 1 1 1 1 1 1 1 1 1 1").diagnostics())
                .singleElement()
                .hasToString(
                        "game:2:1: error: The header claims 2000000001 items, which no Scott Adams game can have.");
    }

    @Test
    void aDirectionIsQuotedWhereScottKitWouldTakeItForAKeyword() {
        String source = decompile(CompilerTest.compile(
                "room a up item k \"café\" action get \"up\": goto a get k noungroup \"down\" below"));

        assertThat(source)
                .startsWith("#: rules scottfree\n")
                .contains(
                        "room \"up\" ", "item \"café\" ", "action get \"up\"", "goto \"up\"", "noungroup \"down\" bel");
    }

    @Test
    void aWordThatCannotBeKeptIsSaid() {
        PublishedFormat.Contents contents =
                read(CompilerTest.compile("room a a").replace("\"NOR\"", "\"BOW\""));

        assertThat(contents.lostInSource()).singleElement().asString().contains("\"BOW\" for \"north\"");
        assertThat(contents.sourceText().orElseThrow())
                .contains("# " + contents.lostInSource().get(0));
    }

    @Test
    void aMissingRoomIsDeclaredAndTheDeadStillGoToTheLast() {
        String source = decompile(CompilerTest.compile("room a a item k k at _ROOM50 room z limbo action jump: die"));

        assertThat(source).doesNotContain("_ROOM").contains("at missing_50");
        assertThat(Games.said(Games.play(Games.build(language, source), "jump")))
                .endsWith("I'm in a limbo");
    }

    @Test
    void anItemsWordThatIsNoNounStillServesForAll() {
        TurnBasedGame game = Games.build(language, decompile(CompilerTest.compile("room a a item k \"Key/KEY/\"")));

        assertThat(Games.said(Games.play(game, "get key"))).isEqualTo("What ?");
        assertThat(Games.said(Games.play(game, "get all"))).isEqualTo("Key: O.K.");
    }

    @Test
    void aVerbAloneIsAnsweredAsItWas() {
        String padded = CompilerTest.compile("room a a action go: print Sorry");
        String unpadded = padded.replace(" \"\"\n", " \".\"\n").replace("0 \".\"", "0 \"\"");
        String manyNouns = IntStream.range(0, 30)
                .mapToObj(n -> " action go " + n + " look")
                .collect(joining());
        String withOneBlank =
                CompilerTest.compile("room a a" + manyNouns + " action go: print Sorry action get \"\" look");

        assertThat(Games.said(Games.play(Games.build(language, decompile(padded)), "go")))
                .isEqualTo("Sorry");
        assertThat(Games.said(Games.play(Games.build(language, decompile(withOneBlank)), "go")))
                .isEqualTo("Sorry");
        assertThat(Games.said(Games.play(Games.build(language, decompile(unpadded)), "go")))
                .isEqualTo("Give me a direction too.");
    }
}
