package lamplight.scottkit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import lamplight.language.PublishedFormat;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.Timeline;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManyMessagesTest {
    /** Each action is said by its number, and prints a few messages that nothing else does. */
    private static String source(int messages) {
        Random random = new Random(messages);
        StringBuilder text = new StringBuilder("room a a\n");
        int action = 0;
        for (int next = 1; next <= messages; action++) {
            text.append("action say ").append(action).append('\n');
            for (int left = 1 + random.nextInt(9); left > 0 && next <= messages; left--) {
                text.append(random.nextInt(4) == 0 ? "set_counter 1\n" : "print m" + next++ + "\n");
            }
        }
        return text.toString();
    }

    private static PublishedFormat.Contents read(String compiled) {
        return new ScottKit().publishedFormats().get(0).read(Games.source(compiled));
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 167, 385})
    void everyMessageIsPrintedInOrderByTheCompiledGame(int messages) {
        String source = source(messages);
        String[] commands = source.lines()
                .filter(line -> line.startsWith("action"))
                .map(line -> line.substring("action ".length()))
                .toArray(String[]::new);

        PublishedFormat.Contents compiled = read(CompilerTest.compile(source));
        Timeline played = Games.play((TurnBasedGame) compiled.game().orElseThrow(), commands);

        assertThat(compiled.diagnostics()).isEmpty();
        assertThat(played.history().stream()
                        .skip(1)
                        .flatMap(turn -> turn.turn().plainText().lines()))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, messages)
                        .mapToObj(n -> "m" + n)
                        .toList());
    }

    @Test
    void theInterpretersAreNamedOnce() {
        assertThat(Games.problems(Games.analyse(new ScottKit(), source(99)))).isEmpty();
        assertThat(Games.problems(Games.analyse(new ScottKit(), source(200))))
                .singleElement()
                .asString()
                .contains("warning 'm100'", "100 of 200", "ScottFree", "385", "167");
    }

    @Test
    void aHighMessageIsPaddedToTheStartOfAPair() {
        String singles = IntStream.rangeClosed(1, 99)
                .mapToObj(n -> "occur print m" + n + "\n")
                .collect(joining());

        assertThat(CompilerTest.compile(singles + "occur look print high"))
                .contains("\n100 0 0 0 0 0 " + 64 * 150 + " " + 150 * 150 + "\n");
    }

    @Test
    void aFullSlotKeepsItsMessagesLowSoThatItsConditionsCoverThem() {
        String source = source(150)
                + "action try: continue occur 0% when flag 1 print w print x print y print z action set: set_flag 1";
        TurnBasedGame game =
                (TurnBasedGame) read(CompilerTest.compile(source)).game().orElseThrow();

        assertThat(Games.said(Games.play(game, "try"))).isEmpty();
        assertThat(Games.said(Games.play(game, "set", "try"))).isEqualTo("w / x / y / z");
    }

    @Test
    void theDecompiledSourceCompilesToTheSameGame() {
        String compiled = CompilerTest.compile(source(200));

        assertThat(CompilerTest.compile(read(compiled).sourceText().orElseThrow()))
                .isEqualTo(compiled);
    }
}
