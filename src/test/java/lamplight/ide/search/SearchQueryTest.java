package lamplight.ide.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import lamplight.testing.Games;
import lamplight.text.TextEdit;
import lamplight.text.UnreadableException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchQueryTest {
    private static String replaced(String text, SearchQuery query, String replacement) throws UnreadableException {
        return TextEdit.applied(text, query.replacements(Games.source(text), replacement));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            boat    | false | true  | false | boat boat_shed Boat | x     | x boat_shed x
            boat    | true  | false | false | boat boat_shed Boat | x     | x x_shed Boat
            $score  | false | true  | false | add $score 1        | $1\\n | add $1\\n 1
            É       | false | false | false | İ café              | e     | İ cafe
            \\S+   | false | false | true  | ab cd               | <$0>  | <ab> <cd>
            ^a      | false | false | true  | aaa                 | b     | baa
            x*      | false | false | true  | axxb                | -     | a-b
            """)
    void replaces(
            String wanted,
            boolean matchCase,
            boolean wholeWords,
            boolean isRegex,
            String text,
            String replacement,
            String result)
            throws UnreadableException {
        assertThat(replaced(text, new SearchQuery(wanted, matchCase, wholeWords, isRegex), replacement))
                .isEqualTo(result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(.*a){25}b", "(a|b)*c"})
    void givesUpOnAPatternThatWouldNeverEnd(String pattern) {
        assertThatThrownBy(() -> new SearchQuery(pattern, true, false, true).matchesIn("a".repeat(50_000)))
                .hasMessage("This pattern takes too long.");
    }
}
