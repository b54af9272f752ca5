package lamplight.playtest.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.Opcode;
import lamplight.gruescript.syntax.Parameter;
import lamplight.language.Keyword;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.scottkit.model.Condition;
import lamplight.scottkit.model.Result;
import lamplight.testing.Games;
import lamplight.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RandomGamesTest {
    private static final int PLAYS = 20;
    private static final int TURNS = 40;

    @Test
    void playReachesEveryConditionAndResultOfScottKit() {
        Stream<String> reached = linesReached(RandomGames.SCOTTKIT).map(words -> words.get(0));

        assertThat(reached.distinct()).containsAll(spellings(Condition.ALL)).containsAll(spellings(Result.ALL));
    }

    @Test
    void playReachesEveryInstructionListAndOrderOfGruescript() {
        Set<String> opcodes = new HashSet<>();
        Set<String> listWords = new HashSet<>();
        linesReached(RandomGames.GRUESCRIPT).forEach(words -> {
            Opcode opcode = Keywords.OPCODES.get(words.get(0).replace("!", ""));
            opcodes.add(opcode.word());
            if (opcode.parameters().contains(Parameter.LIST)) {
                listWords.addAll(words.subList(opcode.parameters().size(), words.size()));
            }
        });

        assertThat(opcodes).containsAll(Keywords.OPCODES.keySet());
        assertThat(listWords).containsAll(Keywords.LISTERS.keySet()).containsAll(Keywords.ORDERERS.keySet());
    }

    @ParameterizedTest
    @EnumSource
    void aSeedAlwaysGivesTheSameGame(RandomGames games) {
        assertThat(games.game(3).text())
                .isEqualTo(games.game(3).text())
                .isNotEqualTo(games.game(4).text());
    }

    private static List<String> spellings(List<? extends Keyword> table) {
        return table.stream().map(Keyword::word).toList();
    }

    /** The words of each line that aimless play reaches in the quick share. */
    private static Stream<List<String>> linesReached(RandomGames games) {
        Set<String> lines = new HashSet<>();
        EngineListener listener = new EngineListener() {
            @Override
            public boolean wantsDetail() {
                return true;
            }

            @Override
            public void reached(Span line) {
                lines.add(line.text());
            }
        };
        LongStream.range(0, RandomGames.QUICK_SHARE).forEach(seed -> playAimlessly(games.game(seed), listener));
        return lines.stream().map(line -> List.of(line.split(" ", -1)));
    }

    private static void playAimlessly(RandomGame source, EngineListener listener) {
        TurnBasedGame game = source.build();
        Random random = new Random(Games.SEED);
        for (int play = 0; play < PLAYS; play++) {
            Session session = game.newSession(play);
            session.watch(listener);
            session.begin();
            for (int turn = 0; turn < TURNS && !session.probe().moves().isEmpty(); turn++) {
                List<String> moves = session.probe().moves();
                session.play(moves.get(random.nextInt(moves.size())));
            }
        }
    }
}
