package lamplight.agi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Logic;
import lamplight.agi.model.Vocabulary;
import lamplight.language.Analysis;
import lamplight.testing.AgiFolder;
import lamplight.testing.AgiSample;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SierraCompilerTest {
    private static final String NAMES = "%flag a 40 %flag b 41 %var x 50 %var y 51 %object key 2 %view hero 3\n";

    private static AgiFolder folder(String source) {
        return new AgiFolder()
                .with("RM1.CG", NAMES + source)
                .with("WORDS.TXT", ".d rol 9999\n.i the\n.d open 2\n.d cellar$door 300\n.d x 4");
    }

    private static byte[] compiled(Analysis analysis) {
        assertThat(Games.errors(analysis)).isEmpty();
        return analysis.ownPart().orElseThrow().compiled().get();
    }

    private static Logic logicOf(Analysis analysis) {
        return Logic.read(new Bytes("logic", compiled(analysis)));
    }

    private static String codeOf(Analysis analysis) {
        return AgiFolder.hex(logicOf(analysis).code().toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
                    ++x; --y;                      -> 01 32 02 33
                    x = 028; x = y;                -> 03 32 1C 04 32 33
                    x += -1; x += y;               -> 05 32 FF 06 32 33
                    x -= 52.; x -= y;              -> 07 32 34 08 32 33
                    x @= y; x =@ y; x @= 3;        -> 09 32 33 0A 32 33 0B 32 03
                    set.view(ego, hero); get(key); -> 29 00 03 5C 02
                    step.frequency(ego, x);        -> 50 00 32
                    x = ego.left;[ a comment       -> 03 32 07
                    :top goto end; goto top; :end  -> FE 03 00 FE FA FF
                    if (x) { }                     -> FF 05 32 00 FF 00 00
                    if (!x > 4) { }                -> FF FD 05 32 04 FF 00 00
                    if (x ! = y && x < y) { }      -> FF FD 02 32 33 04 32 33 FF 00 00
                    if (!x != 1) { }               -> FF FD FD 01 32 01 FF 00 00
                    if ((a)) { }                   -> FF FC 07 28 FC FF 00 00
                    if (x == key) { }              -> FF 01 32 02 FF 00 00
                    if (said(Open, cellar$door, x, anyword, rol)) { } -> FF 0E 05 02 00 2C 01 04 00 01 00 0F 27 FF 00 00
                    if (a && (x > 3 || !b)) { ++x; } else { x = 0; } -> FF 07 28 FC 05 32 03 FD 07 29 FC FF 05 00 01 32 FE 03 00 03 32 00
                    %define NewRoom new.room #define home 7 NewRoom(home); -> 12 07
                    %action print(VAR) 1 %test up(FLAG) 7 print(x); if (up(a)) { } -> 01 32 FF 07 28 FF 00 00
                    %define n 60 %var score n ++score; -> 01 3C
                    """)
    void emitsWhatSierrasCompilerDid(String source, String code) {
        assertThat(codeOf(folder(source).analyse("RM1.CG"))).isEqualTo(code + " 00");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
                    ++x ++y;                  -> 01 32 01 33
                    ++x, position(ego; 1; 2); -> 01 32 25 00 01 02
                    ) ++x; ( { ++y;           -> 01 32 01 33
                    ++x:\\n set(a);           -> 01 32 0C 28
                    ++x; else { ++y; }        -> 01 32 FE 02 00 01 33
                    if (said(the)) { }        -> FF 0E 01 00 00 FF 00 00
                    """)
    void letsSierrasSlipsThroughWithAWarning(String source, String code) {
        Analysis analysis = folder(source.replace("\\n", "\n")).analyse("RM1.CG");

        assertThat(codeOf(analysis)).isEqualTo(code + " 00");
        assertThat(Games.problems(analysis)).anyMatch(problem -> problem.matches("2 warning .*"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
                    if (x <= 3) { }                     -> if (!x > 3) { }
                    if (x >= y) { }                     -> if (!x < y) { }
                    if (a || b) { }                     -> if ((a || b)) { }
                    if (a) { } else if (b) { ++x; }     -> if (a) { } else { if (b) { ++x; } }
                    """)
    void acceptsModernSpellings(String modern, String sierras) {
        assertThat(codeOf(folder(modern).analyse("RM1.CG")))
                .isEqualTo(codeOf(folder(sierras).analyse("RM1.CG")));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", textBlock = """
                    Print(1);               -> Print
                    set(40);                -> 40
                    set(x);                 -> x
                    print(1);               -> 1
                    goto nowhere;           -> nowhere
                    if (said(opne)) { }     -> opne
                    %var x 60               -> x
                    %include "lost.h"       -> "lost.h"
                    """)
    void reportsAMistakeOnceAndOnItsOwnWord(String source, String word) {
        assertThat(Games.errors(folder(source + "\n++y;").analyse("RM1.CG")))
                .singleElement()
                .asString()
                .startsWith("2 error '" + word + "'");
    }

    @Test
    void messagesAreEncryptedAsOneSpanWithGapsLeft() {
        assertThat(AgiFolder.hex(
                        compiled(folder("%message 3 \"c\" %message 1 \"Ab\"").analyse("RM1.CG"))))
                .isEqualTo("01 00 00 03 0D 00 08 00 00 00 0B 00 00 14 69 10 20");
        assertThat(AgiFolder.hex(compiled(folder("").analyse("RM1.CG")))).isEqualTo("01 00 00 00 02 00");
    }

    @Test
    void aLiteralLosesItsLineBreaksAndKeepsItsEscapes() {
        Analysis analysis =
                folder("%message 1\n\"one\n two\\n\\\"\\\\\\q\\\n[é\"").analyse("RM1.CG");

        assertThat(logicOf(analysis).messages()).containsEntry(1, "one two\n\"\\q\n[é");
    }

    @Test
    void includesIgnoreCaseAndDrivesAndEndAtControlZ() {
        Analysis analysis = folder("%include \"d:more.h\" ++z;")
                .with("MORE.H", "%var z 9\r\n\u001Ajunk(")
                .analyse("RM1.CG");

        assertThat(codeOf(analysis)).isEqualTo("01 09 00");
    }

    @Test
    void aFileThatIncludesItselfIsAnError() {
        Analysis analysis =
                folder("%include \"a.h\"").with("A.H", "%include \"a.h\"").analyse("RM1.CG");

        assertThat(Games.errors(analysis)).hasSize(1);
    }

    @Test
    void noEditMakesItThrow() throws IOException {
        String source = NAMES + AgiSample.inSierrasSyntax("RM1.CG");
        Random random = new Random(Games.SEED);
        for (int trial = 0; trial < 300; trial++) {
            StringBuilder text = new StringBuilder(source);
            for (int edit = 0; edit < 6; edit++) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(9), String.valueOf("\"(){}%:;!|&=[\n".charAt(random.nextInt(14))));
            }
            Analysis analysis = folder("")
                    .with("GAMEDEFS.H", AgiSample.inSierrasSyntax("GAMEDEFS.H"))
                    .with("RM1.CG", text.toString())
                    .analyse("RM1.CG");

            assertThat(analysis.worldMap().rooms()).isNotNull();
            assertThat(analysis.completionsAt(analysis.sources().get(0).at(random.nextInt(text.length()))))
                    .isNotNull();
        }
    }

    @Test
    void aWordMayStartWithADigit() {
        Analysis analysis = folder("if (said(sip, 7up, 2)) { }")
                .with("WORDS.TXT", ".d sip 2\n.d 7up 3\n.d 2 4")
                .analyse("RM1.CG");

        assertThat(codeOf(analysis)).isEqualTo("FF 0E 03 02 00 03 00 04 00 FF 00 00 00");
        Vocabulary words = new Vocabulary(new TreeMap<>(Map.of("7up", 3, "sip", 2)));
        assertThat(Vocabulary.read(new Bytes("words", words.write()))).isEqualTo(words);
    }
}
