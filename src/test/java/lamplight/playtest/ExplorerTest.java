package lamplight.playtest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import lamplight.Main;
import lamplight.gruescript.Gruescript;
import lamplight.language.play.Behaviour;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.explore.Explorer;
import lamplight.playtest.explore.Report;
import lamplight.playtest.search.ModelledGame;
import lamplight.scottkit.ScottKit;
import lamplight.testing.CommandLineRun;
import lamplight.testing.Games;
import lamplight.testing.LargeGame;
import lamplight.text.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplorerTest {
    private static final long SEED = 5;

    /** Bounded by turns and on one thread, so that it does the same on any machine. */
    private static Report explore(TurnBasedGame game, int turns) {
        Explorer explorer = new Explorer(ModelledGame.of(game, SEED));
        explorer.search(1, () -> explorer.turnsPlayed() >= turns);
        AtomicInteger tries = new AtomicInteger();
        return explorer.report(() -> tries.incrementAndGet() > 4000);
    }

    @ParameterizedTest
    @CsvSource({
        "starter.sck, Well done, 5000",
        "starter.gru, You got away, 5000",
        "last-keeper.sck, Well done, 200000",
        "moon-is-late.gru, The Moon rose, 150000"
    })
    void winsEachSampleByARouteThatReplays(String name, String win, int turns) {
        TurnBasedGame game = Games.build(
                Main.languages().byExtension(new Origin(name)).orElseThrow().language(), Games.sample(name));

        Report report = explore(game, turns);

        assertThat(report.endings()).anyMatch(ending -> ending.text().contains(win));
        for (Report.Find ending : report.endings()) {
            Timeline replayed = Replay.of(
                            game,
                            SEED,
                            ending.commands().stream()
                                    .<Step>map(Step.Command::new)
                                    .toList())
                    .timeline();
            assertThat(replayed.isOver()).isTrue();
            assertThat(replayed.turn().plainText().strip()).isEqualTo(ending.text());
        }
    }

    @Test
    void doesTheSameEachTimeOnOneThread() {
        TurnBasedGame game = Games.build(new ScottKit(), Games.sample("last-keeper.sck"));

        assertThat(explore(game, 20_000)).isEqualTo(explore(game, 20_000));
    }

    /** Dice keep every state from being tried. A fall in the dark ends the game by no action, just as the win does. */
    @Test
    void carriesMoreTreasuresThanItCanHoldAtOnce() {
        StringBuilder source = new StringBuilder("""
                maxload 2
                treasury r0
                action score: score
                occur 1% when at r9
                  put gem9 r8
                occur when at r3
                  set_dark
                occur when !at r3
                  clear_dark
                room r0 "store"
                  exit east r1
                """);
        for (int room = 1; room <= 9; room++) {
            source.append(
                    "room r%d \"cave\" exit west r%d exit east r%d%n".formatted(room, room - 1, Math.min(9, room + 1)));
            source.append("item gem%d \"*Gem*\" called \"%dgem\"%n".formatted(room, room));
        }

        assertThat(explore(Games.build(new ScottKit(), source.toString()), 30_000)
                        .endings())
                .anyMatch(ending -> ending.text().contains("Well done"))
                .anyMatch(ending -> ending.text().contains("broke my neck"));
    }

    @Test
    void solvesPuzzlesInAGameThatIsTooLargeToModel() {
        String source = LargeGame.ofRooms(150) + "rule\n  gt $score 5\n  die Three boxes\n";
        ModelledGame game = ModelledGame.of(Games.build(new Gruescript(), source), SEED);
        Explorer explorer = new Explorer(game);

        explorer.search(
                1, () -> explorer.turnsPlayed() >= 10_000 || !explorer.endings().isEmpty());

        assertThat(game.model().isComplete()).isFalse();
        assertThat(explorer.endings()).isNotEmpty();
    }

    @Test
    void stopsWithinAFewTurnsOfBeingTold() {
        TurnBasedGame game = Games.build(new ScottKit(), Games.sample("last-keeper.sck"));

        assertThat(explore(game, 3000).progress().turns()).isBetween(3000L, 3050L);
    }

    private static final String SMALL = """
            game T
            room hall
              tags start
              verbs leave kick
              north yard
            room yard
              south hall
            room vault
            verb leave intransitive
              die Gone
            verb kick intransitive
              bring $nothing
            rule
              at vault
              say Rich
            """;

    @Test
    void reportsFaultsAndWhatIsImpossible() {
        Report report = explore(Games.build(new Gruescript(), SMALL), 5000);

        assertThat(report.endings())
                .singleElement()
                .extracting(Report.Find::commands)
                .isEqualTo(List.of("leave"));
        assertThat(report.faults())
                .singleElement()
                .matches(fault -> fault.commands().equals(List.of("kick"))
                        && fault.source().orElseThrow().line() == 12);
        assertThat(report.unvisited()).containsExactly("vault");
        assertThat(report.unfired()).extracting(Behaviour::title).containsExactly("rule (at vault)");
        assertThat(report.verdict(3)).startsWith("impossible");
    }

    @ParameterizedTest
    @ValueSource(strings = {"add clock 1\neq $clock 1000000\ngoto vault", "chance 1 1000000\ngoto vault"})
    void claimsNothingOfAGameWithAClockOrWithChance(String rule) {
        assertThat(explore(Games.build(new Gruescript(), SMALL + "rule\n" + rule), 5000)
                        .verdict(3))
                .isEqualTo("not found in 3 seconds");
    }

    @Test
    void waitsForTheDiceToComeUp() {
        String source = "game T\nroom hall\nrule\n  chance 1 100\n  die Struck by lightning\n";

        assertThat(explore(Games.build(new Gruescript(), source), 5000).endings())
                .hasSize(1);
    }

    @Test
    void stateThatNothingReadsDoesNotCount() {
        String starter = Games.sample("starter.gru") + "rule\n  add clock 1\n";

        assertThat(explore(Games.build(new Gruescript(), starter), 50_000).exhausted())
                .isTrue();
    }

    @Test
    void theCommandLineGivesJson(@TempDir Path folder) throws IOException {
        assertThat(CommandLineRun.of("", "explore", Files.writeString(folder.resolve("t.gru"), SMALL), "--json")
                        .out())
                .startsWith(
                        "{\"endings\":[{\"text\":\"*** Gone ***\",\"commands\":[\"leave\"]}],\"unvisited\":[\"vault\"],\"unfired\":[\"t.gru:13: rule (at vault)\"]");
    }
}
