package lamplight.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import lamplight.gruescript.Gruescript;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommentCutterTest {
    private static Source code(String text) {
        return Games.source(text.replace("⏎", "\n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¦', textBlock = """
            // one⏎  /* two⏎ three */⏎a(); // four⏎b();   → a();⏎b();
            /*! MIT */⏎a(); /* x */ /* y */⏎b();          → /*! MIT */⏎a();⏎b();
            return/* x */a                                → return/**/a
            a = 1 /* x⏎y */ b = 2                         → a = 1 /*⏎*/ b = 2
            a = b / c; // d / e                           → a = b / c;
            a = (b) / 2; // it's /                        → a = (b) / 2;
            a = b.return / 2; // c /                      → a = b.return / 2;
            a = n++ / 2; // c /                           → a = n++ / 2;
            a = `${b}` / 2; // c /                        → a = `${b}` / 2;
            a = `// ${ {b: `/*`}.b /* c */ } //`; // d    → a = `// ${ {b: `/*`}.b  } //`;
            class A { #b = 1; async *c() { await d; } } // e → class A { #b = 1; async *c() { await d; } }
            a(); /* never closed                          → a();
            """)
    void aScriptLosesItsComments(String script, String bare) {
        assertThat(CommentCutter.fromScript(code(script))).isEqualTo(code(bare).text());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a = 'http://b' + \"/* c */\" + 'd\\'// e';",
                "a = /https?:\\/\\//.test(b) ? /[/*]/ : /'/;",
                "if (a) /\\/*b/.test(c); else { } /\\//.test(d);",
                "return /[//]/g",
                "a = `b⏎// c⏎\\` /* d */ \\${e}`;",
                "a = 'b\\⏎// c';"
            })
    void whatOnlyLooksLikeOneStays(String script) {
        assertThat(CommentCutter.fromScript(code(script)))
                .isEqualTo(code(script).text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¦', textBlock = """
            /* it's old */⏎a { b: c; } /* d */⏎/*! OFL */ → a { b: c; }⏎/*! OFL */
            a::after { content: "/* \\" */"; } /* b */    → a::after { content: "/* \\" */"; }
            a { b: url(http://c/*/d.png); } /* e */       → a { b: url(http://c/*/d.png); }
            .a/* b */.c /* d */.e {}                      → .a/**/.c .e {}
            """)
    void soDoesAStyleSheet(String sheet, String bare) {
        assertThat(CommentCutter.fromStyleSheet(code(sheet)))
                .isEqualTo(code(bare).text());
    }

    @Test
    void anyTextAtAllCanBeScanned() {
        Random random = new Random(Games.SEED);
        String marks = "/*`'\"${}()[]\\\n+=.a1 ";
        for (int round = 0; round < 3000; round++) {
            String text = random.ints(12, 0, marks.length())
                    .mapToObj(at -> marks.substring(at, at + 1))
                    .collect(joining());

            assertThat(CommentCutter.fromScript(code(text)).length()).isLessThanOrEqualTo(text.length());
            assertThat(Games.analyse(new Gruescript(), "game T\nroom a A\n", Map.of("game.js", text, "a.png", ""))
                            .game())
                    .isPresent();
        }
    }
}
