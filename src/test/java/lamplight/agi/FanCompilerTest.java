package lamplight.agi;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Logic;
import lamplight.language.Analysis;
import lamplight.language.Diagnostic;
import lamplight.testing.AgiFolder;
import lamplight.testing.Games;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FanCompilerTest {
    private static Analysis analyse(String source) {
        return new AgiFolder()
                .with("logic1.txt", source.replace("¶", "\n"))
                .with("names.txt", "#define cakes v40\n#define hungry f41")
                .with("WORDS.TXT", ".i the\n.d look 2\n.d tall$tree 300\n.d 7up 4")
                .with("OBJECT.TXT", ".obj 1, \"Key\", 0\n.obj 2, \"Cake\", 0\n.obj 3, \"Cake\", 0")
                .analyse("logic1.txt");
    }

    private static Analysis.Part compile(String source) {
        return analyse(source + "\nreturn();").ownPart().orElseThrow();
    }

    private static Logic logicOf(Analysis.Part part) {
        assertThat(part.diagnostics()).noneMatch(Diagnostic::isError);
        return Logic.read(new Bytes("logic", part.compiled().get()));
    }

    private static List<String> problemsOf(Analysis.Part part) {
        return part.diagnostics().stream()
                .map(problem ->
                        problem.severity().label() + " '" + problem.span().text() + "' " + problem.message())
                .toList();
    }

    @Test
    void givesTheWholeResource() {
        Analysis.Part part = compile("""
                #include "NAMES.TXT"
                if (f5 && (cakes >= 2 || !hungry)) { cakes--; print("Hi"); } else { *cakes = 7; }""");

        assertThat(part.diagnostics()).isEmpty();
        assertThat(AgiFolder.hex(part.compiled().get()))
                .isEqualTo("1A 00 FF 07 05 FC FD 03 28 02 FD 07 29 FC FF 07 00 02 28 65 01 FE 03 00 0B 28 07 00"
                        + " 01 07 00 04 00 09 1F 69");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            v1++; v2--; ++v3; --v4;                     -> 01 01 02 02 01 03 02 04
            v1 = 9; v1 = v2; v1 = -1;                   -> 03 01 09 04 01 02 03 01 FF
            v1 += 9; v1 -= v2; v1 *= 9; v1 /= v2;       -> 05 01 09 08 01 02 A5 01 09 A8 01 02
            v1 = v1 + v2; v1 = v1 -9; v1=v1*v2; v1 = v1 / 9; -> 06 01 02 07 01 09 A6 01 02 A7 01 09
            *v1 = v2; *v1 = 9; v1 = *v2;                -> 09 01 02 0B 01 09 0A 01 02
            f9 = true; f9 = FALSE; s1 = "a";            -> 0C 09 0D 09 72 01 01
            v1 = &v99; v1 = &late;¶#define late f7      -> 03 01 63 03 01 07
            top: goto(End); goto(top); :end             -> FE 03 00 FE FA FF
            IF (V1 != 2 && v1 <= V2 && !v3) { } Else { } -> FF FD 01 01 02 FD 06 01 02 FD 05 03 00 FF 03 00 FE 00 00
            if ((f1) && issetv(v1) && return.false()) { } -> FF FC 07 01 FC 08 01 00 FF 00 00
            if (said("LOOK", "tall tree", "7up", 500, "anyword", "rol")) { } -> FF 0E 06 02 00 2C 01 04 00 F4 01 01 00 0F 27 FF 00 00
            get("cake"); drop(i3); put("Key", v0);      -> 5C 02 5E 03 5F 01 00
            Unknown171(); unknown177(1); hold.key();    -> AB B1 01 AD
            word.to.string(w1, s2); word.to.string(s1, w2); -> 74 01 02 74 01 02
            set.simple(1); set.simple(s1); mouse.posn(1, v2); -> AA 01 AA 01 B4 01 02
            print.at.v(v1, 2, 3, 4); print.at.v("a", v2, v3, v4); -> 98 01 02 03 04 98 01 02 03 04
            v1++; // v2++;¶[ v3++;¶/* a /* b */ v4++;¶*/ v5++; -> 01 01 01 05
            a++;¶#define a b¶#define b v7               -> 01 07
            previousroom++;¶#define previousRoom v1     -> 01 01
            set.loop(Ego, Ego);¶#define ego o0¶#define Ego 5 -> 2B 00 05
            2nd$door++;¶#define 2nd$door v3             -> 01 03
            hungry = true;¶#include "names.txt"¶#include "c:\\old\\names.txt" -> 0C 29
            """)
    void emitsWhatTheFanCompilersDo(String source, String code) {
        Analysis.Part part = compile(source);

        assertThat(AgiFolder.hex(logicOf(part).code().toArray())).isEqualTo(code + " 00");
        assertThat(problemsOf(part)).isEmpty();
    }

    @Test
    void aMessageTakesTheLowestNumberWithItsTextOrElseTheLowestThatIsFree() {
        Logic logic = logicOf(compile("""
                print("new"); print("kept"); print("Kept"); print("new"); print(title);
                print("one " // joined
                      "two");
                #message 2 "kept"
                #message 7 "kept"
                #message 9 title
                #define title "The End"
                """));

        assertThat(AgiFolder.hex(logic.code().toArray())).isEqualTo("65 01 65 02 65 03 65 01 65 09 65 04 00");
        assertThat(logic.messages())
                .isEqualTo(Map.of(1, "new", 2, "kept", 3, "Kept", 4, "one two", 7, "kept", 9, "The End"));
    }

    @Test
    void readsEscapes() {
        assertThat(logicOf(compile("print(\"a\\n\\\"b\\\\ \\x01\\x82 \\%v3 // [é\");"))
                        .messages())
                .containsEntry(1, "a\n\"b\\ \u0001é \\%v3 // [é");
    }

    @Test
    void aCharacterThatTheCodePageLacksIsAnError() {
        Source source = new Source(new Origin("logic1.txt"), "print(\"5 €\"); return();");

        assertThat(Games.errors(new Agi().newAnalyser().analyse(source, new AgiFolder())))
                .singleElement()
                .asString()
                .contains("AGI has no character \"€\"");
    }

    @Test
    void aLogicHoldsNoMoreThan255Messages() {
        String source = IntStream.rangeClosed(1, 256)
                .mapToObj(number -> "print(\"" + number + "\");")
                .collect(joining("\n"));

        assertThat(problemsOf(compile(source)))
                .singleElement()
                .asString()
                .startsWith("error '\"256\"' A logic holds 255");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " -> ", quoteCharacter = '`', textBlock = """
            set(5);                        -> error '5' A flag belongs here, but "5" is a number. Did you mean "f5"?
            draw(ego);                     -> error 'ego' Nothing called "ego" has been declared.
            prnt("a");                     -> error 'prnt' Nothing called "prnt" has been declared. Did you mean "print"?
            v1 = 256;                      -> error '256' A number is from 0 to 255
            v1 = v2 + 1;                   -> error 'v2' AGI can only work on the var that gets the result
            v1++¶v2++;                     -> error '++' A semicolon belongs after this.
            if (!v1 == 2) { }              -> error '==' A comparison cannot follow "!".
            if (said("lok")) { }           -> error 'lok' "lok" is not in the vocabulary
            if (said(look)) { }            -> error 'look' A word goes in quotes.
            get("Kay");                    -> error 'Kay' The game has no item "Kay". Did you mean "Key"?
            print("open);¶v1++;            -> error '"open);' This string has no closing quote.
            goto(away);                    -> error 'away' There is no label "away".
            if (f1) {                      -> error 'if' This block is never closed.
            `#define a v1¶#define a v2`    -> error 'a' "a" is defined already, at logic1.txt:1.
            `#define print v1`             -> error 'print' "print" is a command, a keyword or a marker
            `#define a¶v1++;`              -> error 'a' Expected a number, a marker or a string after "a".
            `#message 0 "a"`               -> error '0' Messages are numbered from 1 to 255.
            `#include "gone.txt"¶lost++;`  -> error '"gone.txt"' There is no file "gone.txt"
            `#include "logic1.txt"`        -> error '"logic1.txt"' logic1.txt would include itself for ever.
            `#define a a`                  -> warning 'a' "a" cannot be used
            print(m7);                     -> warning 'm7' This logic has no message 7.
            if (said("the")) { }           -> warning '"the"' The vocabulary ignores "the", so
            if (said("a")) { }             -> warning '"a"' The vocabulary ignores "a", so
            move.obj.v(o1, v1, v2, 3, f1); -> warning '3' The step size is taken from v3
            if (f1 || f2) { }              -> warning '||' AGI Studio and WinAGI want tests joined by ||
            if (f1) { } else if (f2) { }   -> warning 'else' AGI Studio and WinAGI have no "else if".
            """)
    void aMistakeIsOneProblemOnItsOwnWord(String source, String problem) {
        assertThat(problemsOf(compile(source))).singleElement().asString().startsWith(problem);
    }

    @ParameterizedTest
    @ValueSource(strings = {"v1++;", "if (f1) { return(); }", "goto(end); return(); end:"})
    void aMissingReturnIsAddedWithAWarningWhoseFixWritesIt(String source) {
        Analysis.Part without = analyse(source).ownPart().orElseThrow();
        TextEdit fix = without.diagnostics().get(0).fixes().get(0).edit();

        Analysis.Part mended =
                analyse(TextEdit.applied(source, List.of(fix))).ownPart().orElseThrow();

        assertThat(mended.diagnostics()).isEmpty();
        assertThat(without.compiled().get()).isEqualTo(mended.compiled().get());
    }
}
