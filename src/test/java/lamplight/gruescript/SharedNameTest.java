package lamplight.gruescript;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import lamplight.language.Symbol;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Step;
import lamplight.playtest.Timeline;
import lamplight.testing.Games;
import lamplight.text.UnreadableException;
import org.junit.jupiter.api.Test;

/** A thing may have a room's name. */
class SharedNameTest {
    private static final String GAME = """
            game T
              id t
            room plot A plot.
              in shed
              verbs mark
            room shed A shed.
              out plot
            thing shed wooden shed
              loc plot
            verb mark intransitive
              tag shed painted
              goto shed
              tagroom swept
            """;

    private final TurnBasedGame game = Games.build(new Gruescript(), GAME);

    private static List<String> tags(Timeline timeline) {
        return timeline.inspector().facts().stream()
                .filter(fact ->
                        fact.key().startsWith("tags of ") && !fact.value().isEmpty())
                .map(fact -> fact.key() + ": " + fact.value())
                .toList();
    }

    @Test
    void itIsWarnedOfAndTheGameRuns() {
        assertThat(Games.problems(Games.analyse(new Gruescript(), GAME)))
                .singleElement()
                .asString()
                .startsWith("8 warning 'shed': The room at line 6");
        assertThat(Games.play(game).scene().things()).containsExactly("wooden shed");
        assertThat(Games.said(Games.play(game, "go in"))).endsWith("A shed.");
    }

    @Test
    void aSavedGameKeepsTheTwoApart() throws UnreadableException {
        Timeline restored = Games.play(game).restore(Games.play(game, "mark").save());

        assertThat(tags(restored)).containsExactly("tags of room shed: swept", "tags of thing shed: painted");
    }

    @Test
    void renamingTheRoomLeavesTheThing() {
        Symbol room = Games.analyse(new Gruescript(), GAME).occurrences().stream()
                .filter(occurrence -> occurrence.span().line() == 6)
                .findFirst()
                .orElseThrow()
                .symbol();
        Step saved = new Step.Restore(Games.play(game, "mark").save());

        Step renamed = saved.renamed(List.of(new Gruescript().renaming(room, "hut")));

        assertThat(((Step.Restore) renamed).saved()).contains("room hut\tswept", "thing shed\tpainted", "player\thut");
    }
}
