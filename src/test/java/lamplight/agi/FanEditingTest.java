package lamplight.agi;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import lamplight.agi.engine.AgiGame;
import lamplight.language.Analysis;
import lamplight.language.Symbol;
import lamplight.language.Symbols;
import lamplight.language.TextFormat;
import lamplight.language.play.Inspector;
import lamplight.language.prose.Passage;
import lamplight.testing.AgiFolder;
import lamplight.testing.AgiSample;
import lamplight.testing.Games;
import lamplight.testing.Highlighting;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the editor is told of a source in the fan syntax. */
class FanEditingTest {
    private static final Path SAMPLE = Path.of("samples/lamplighter/logic1.txt");

    private static Analysis analysis;

    @BeforeAll
    static void analyseSample() throws UnreadableException {
        analysis = AgiSample.analyse(SAMPLE);
    }

    private static Span after(String words) {
        Source source = analysis.sources().get(0);
        assertThat(source.text()).contains(words);
        return source.at(source.text().indexOf(words) + words.length());
    }

    private static Symbol symbolAfter(String words) {
        return new Symbols(analysis).at(after(words)).orElseThrow().symbol();
    }

    @Test
    void isHighlighted() {
        String text = "#define a v1 /* b\n/* c */ d */ top: // e\nIf (said(\"[f\")) { print(m1); } [ g";
        TextFormat format = new Agi().formatOf(new Source(new Origin("logic.001"), text));

        assertThat(format.lineComment()).isEqualTo("//");
        assertThat(Highlighting.of(format, text))
                .containsSubsequence(
                        "KEYWORD:#define",
                        "DEFINITION:a",
                        "REFERENCE:v1",
                        "COMMENT:/* b",
                        "COMMENT:/* c */ d */",
                        "DEFINITION:top",
                        "COMMENT:// e",
                        "BLOCK:If",
                        "CONDITION:said",
                        "TEXT:\"[f\"",
                        "COMMAND:print",
                        "COMMENT:[ g");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            RM1.CG      | print(1);          | [
            GAMEDEFS.H  | #define limit 3    | [
            shared.h    | #define cakes v40  | //
            defines.txt | #define limit 3    | //
            main.lgc    | [ a comment        | //
            main.lgc    | %var cakes 40      | [
            GAME.wag    | [General]          | #
            """)
    void aFilesNameAndItsLinesTellItsSyntax(String name, String text, String comment) {
        assertThat(new Agi().formatOf(new Source(new Origin(name), text)).lineComment())
                .isEqualTo(comment);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            said("look", "la  | lamp post    | lampLit
            if (said(         | "pick up"    | pick up
            !has("            | Glass jar    | taper
            set.view(prop,    | vw.flame     | lampLit
            reset(            | lampLit      | score
            if (!             | posn         | print
            show.pic();       | new.room.v   | new.room.f
            show.pic();       | #message     | %message
            """)
    void completionOffersWhatBelongs(String before, String offered, String withheld) {
        assertThat(analysis.completionsAt(after(before)).words())
                .contains(offered)
                .doesNotContain(withheld);
    }

    @ParameterizedTest
    @ValueSource(strings = {"print(\"Dusk is fa", "// The la", "#include "})
    void nothingIsOfferedInProse(String before) {
        assertThat(analysis.completionsAt(after(before)).words()).isEmpty();
    }

    @Test
    void hoverHelpUsesTheFanNames() {
        assertThat(analysis.keywordAt(after("  print")).orElseThrow().keyword().signature())
                .isEqualTo("print(MSG)");
        assertThat(analysis.keywordAt(after("if (newRoom"))
                        .orElseThrow()
                        .keyword()
                        .signature())
                .isEqualTo("newRoom (flag 5)");
    }

    @Test
    void aNameIsFoundAndRenamedInEveryFile() {
        Symbols symbols = new Symbols(analysis);
        Symbol flag = symbolAfter("if (taperLit");

        assertThat(symbols.definitionOf(flag).orElseThrow().origin().fileName()).isEqualTo("defines.txt");
        assertThat(symbols.rename(flag, "burning").stream()
                        .map(edit -> edit.span().origin().fileName())
                        .distinct())
                .containsExactlyInAnyOrder("defines.txt", "logic0.txt", "logic1.txt", "logic3.txt");
        assertThat(symbols.objectionToName(flag, "burning", new Agi())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"f7", "Print", "GOTO", "a/b", "12", "lampLit"})
    void aRenameRefusesWhatWouldNotCompile(String name) {
        assertThat(new Symbols(analysis).objectionToName(symbolAfter("if (taperLit"), name, new Agi()))
                .isPresent();
    }

    @Test
    void theNameOfAStringCanBeRenamedFromWhereItIsPrinted() {
        Analysis named = new AgiFolder()
                .with("logic0.txt", "print(title); return();\n#define title \"The End\"")
                .analyse("logic0.txt");
        Symbols symbols = new Symbols(named);

        Symbol title = symbols.at(named.sources().get(0).at("print(ti".length()))
                .orElseThrow()
                .symbol();

        assertThat(symbols.rename(title, "heading"))
                .map(edit -> edit.span().text())
                .containsExactly("title", "title");
        assertThat(title.fixed()).isFalse();
    }

    @Test
    void aWordLeadsToTheVocabularyAndAnItemToItsOtherUses() {
        Symbols symbols = new Symbols(analysis);

        assertThat(symbols.definitionOf(symbolAfter("said(\"light"))
                        .orElseThrow()
                        .lineText())
                .isEqualTo(".d light 4");
        assertThat(symbols.of(symbolAfter("has(\"Glass"))).hasSize(6);
    }

    @Test
    void theStateHasTheGamesOwnNamesAndOtherwiseWinAgis() {
        Inspector state =
                ((AgiGame) analysis.game().orElseThrow()).start(Games.SEED).inspector();

        assertThat(state.facts())
                .map(Inspector.Fact::name)
                .contains("score", "elapsedSeconds")
                .doesNotContain("currentScore", "elapsed.seconds");
    }

    @Test
    void joinedStringsAreOnePassageOfProse() {
        Analysis joined = new AgiFolder()
                .with(
                        "logic0.txt",
                        "print(\"[A] lan\" // here\n \"tern\\n\\x82\");\n#define spare \"unused\"\nreturn();")
                .analyse("logic0.txt");

        assertThat(joined.prose().passages())
                .map(passage ->
                        passage.pieces().stream().map(Passage.Piece::text).collect(joining()))
                .containsExactly("[A] lantern\né");
    }
}
