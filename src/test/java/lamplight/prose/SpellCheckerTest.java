package lamplight.prose;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import lamplight.gruescript.Gruescript;
import lamplight.language.Analysis;
import lamplight.scottkit.ScottKit;
import lamplight.testing.AgiFolder;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A slash between spaces stands for a line break. */
class SpellCheckerTest {
    private static final SpellChecker CHECKER = new SpellChecker();

    private static Analysis analyse(String extension, String lines) {
        String text = lines.replace(" / ", "\n") + "\n";
        return switch (extension) {
            case "gru" -> Games.analyse(new Gruescript(), "game Test\nroom hall\n" + text);
            case "sck" -> Games.analyse(new ScottKit(), "wordlen 4\nroom hall \"hall\"\n" + text);
            default -> new AgiFolder().with("RM0.CG", text).analyse("RM0.CG");
        };
    }

    private static List<String> misspelt(Analysis game, WordList list) {
        return CHECKER.check(game, list).misspelt().stream()
                .map(word -> word.span().text())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            gru | thing lamp brass lantren / desc It is <b>dentted</b>. / prop note A lable    | lantren dentted lable
            gru | rule / held lamp: You ned a lihgt. / die Teh end                             | ned lihgt Teh
            gru | verb qwop / display jmup / prompt jmup high                                  | jmup jmup
            gru | rule / pick place these castle cemetary hall / assign mood hapy              | cemetary hapy
            gru | rule / say A caf&eacute;e, a lan<i>tren</i>                                  | caf&eacute;e lan<i>tren
            gru | #: description A stroy / tagdesc wet soggyy                                  | stroy soggyy
            sck | item lamp "Brass lantren" called lmap / room den "*I'm in a dne"             | lantren dne
            sck | action lihgt lantren: print "One.\\nTow lihgts."                             | lihgt lantren lihgts
            sck | %room den / a drak den # a commnet / with wals                               | drak wals
            cg  | %message 1 "A lantren.\\nIt has %v3 wikcs." / print(1);                       | lantren wikcs
            cg  | %define hello "Helo" / %message 1 hello                                      | Helo
            """)
    void proseIsChecked(String extension, String lines, String words) {
        assertThat(misspelt(analyse(extension, lines), WordList.EMPTY)).containsExactly(words.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            gru | thing zorkmid gold zorkmid / tags qwop / prop qwip qwop / verbs frotz # a commnet
            gru | thing bob / name Mr Hogmolion / desc Hogmolion's hat is blue.
            gru | rule / say {Youre} near {the $qwop}, and two {$qwip}s. / js qwop('qwip') / log qwop
            gru | rule / say <font colr="bleu">Blue</font><br>and&nbsp;a caf&eacute;. <style>p {colr: red}</style>
            gru | rule / say Don&rsquo;t. It’s the cook's. We'll be goin' at 3pm, to see Henry VIII on the 2nd.
            gru | desc See https://exmaple.org/qwop or write to qwop@exmaple.org. Привет!
            gru | rule / say A draught, of colour or color, and a half-lit lan\\ / tern.
            gru | rule / assign mood grmp / eq $mood grmp / assign art lantren.png
            sck | action exam lant: print "`Hello`" / action inv: inventory / action visit london: look
            sck | item qwop "Lamp/QWO/" / verbgroup get tkae / action look qwop: look / comment "a commnet"
            cg  | %message 1 "You have %v3 of %w1, and a lan / tern." / %var qwop 30 [ a commnet
            """)
    void namesKeywordsMarkupAndGoodEnglishAreLeftAlone(String extension, String lines) {
        assertThat(misspelt(analyse(extension, lines), WordList.EMPTY)).isEmpty();
    }

    @Test
    void anAgiGamesListsAreChecked() {
        Analysis game = new AgiFolder()
                .with("RM0.CG", "return();")
                .with("OBJECT.TXT", ".obj 1, \"Galss jar\", 2\n.obj 2, Tapre, 2")
                .with("VIEWS.TXT", "%viewtext 2 \"It held plumms.\"")
                .analyse("RM0.CG");

        assertThat(misspelt(game, WordList.EMPTY)).containsExactly("Galss", "Tapre", "plumms");
    }

    @ParameterizedTest
    @CsvSource({"BRITISH, color qwop", "AMERICAN, colour qwop", "EITHER, qwop", "OFF, ''"})
    void theChosenSpellingDecides(Spelling spelling, String words) {
        Analysis game = analyse("gru", "#: language fr / desc A colour, a color, a qwop and Zork's ZORK.");

        assertThat(String.join(" ", misspelt(game, new WordList(Optional.of(spelling), List.of("zork")))))
                .isEqualTo(words);
    }

    @ParameterizedTest
    @CsvSource({"en-GB, BRITISH", "en-us, AMERICAN", "en, EITHER", "fr, OFF"})
    void withNoChoiceTheGamesLanguageDecides(String tag, Spelling spelling) {
        assertThat(CHECKER.check(analyse("sck", "#: language " + tag), WordList.EMPTY)
                        .spelling())
                .isEqualTo(spelling);
    }

    @ParameterizedTest
    @CsvSource(quoteCharacter = '~', textBlock = """
            lantren, lantern
            Lantren’s, Lantern’s
            LANTREN, LANTERN
            recieve, receive
            untill, until
            dont, don't
            london, London
            Hogmolin, Hogmolion
            """)
    void theFirstSuggestionKeepsTheWordsForm(String word, String meant) {
        SpellingReport report =
                CHECKER.check(analyse("gru", "desc " + word), WordList.EMPTY.with(List.of("Hogmolion")));

        assertThat(report.hints().get(0).fixes().get(0).edit().replacement()).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource({"gru, moon-is-late.gru", "gru, starter.gru", "sck, last-keeper.sck", "sck, starter.sck"})
    void theSamplesAreSpeltRight(String extension, String name) {
        Analysis game = Games.analyse(extension.equals("gru") ? new Gruescript() : new ScottKit(), Games.sample(name));

        assertThat(misspelt(game, WordList.EMPTY.with(Spelling.BRITISH))).isEmpty();
    }
}
