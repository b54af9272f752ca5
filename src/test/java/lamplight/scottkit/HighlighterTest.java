package lamplight.scottkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lamplight.testing.Highlighting;
import org.junit.jupiter.api.Test;

class HighlighterTest {
    private static List<String> styles(String text) {
        return Highlighting.of(new ScottKit(), text);
    }

    @Test
    void aStringRunsOverLinesAndHidesKeywordsAndComments() {
        assertThat(styles("room a \"one\nroom # two\" exit up a # note"))
                .containsExactly(
                        "BLOCK:room",
                        "DEFINITION:a",
                        "TEXT:\"one",
                        "TEXT:room # two\"",
                        "KEYWORD:exit",
                        "REFERENCE:up",
                        "COMMENT:# note");
    }

    @Test
    void aWordIsStyledByItsPlace() {
        assertThat(styles("action get score when at look and flag 2 get drop"))
                .containsExactly(
                        "BLOCK:action",
                        "DEFINITION:get",
                        "DEFINITION:score",
                        "KEYWORD:when",
                        "CONDITION:at",
                        "KEYWORD:and",
                        "CONDITION:flag",
                        "NUMBER:2",
                        "COMMAND:get");
    }

    @Test
    void percentBodiesAreTextConditionsOrResults() {
        assertThat(styles("%room a\nexit from \"here\n%occur\nat a\n%result\nmsg look \"out"))
                .containsExactly(
                        "BLOCK:%room",
                        "DEFINITION:a",
                        "TEXT:exit from \"here",
                        "BLOCK:%occur",
                        "CONDITION:at",
                        "KEYWORD:%result",
                        "COMMAND:msg",
                        "TEXT:look \"out");
    }
}
