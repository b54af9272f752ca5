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
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.playtest.explore.Explorer;
import lamplight.playtest.explore.Report;
import lamplight.playtest.search.ModelledGame;
import lamplight.scottkit.ScottKit;
import lamplight.testing.CommandLineRun;
import lamplight.testing.Games;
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
    void seesWhatALongActionNeedsBeforeItSetsAFlag() {
        TurnBasedGame game = Games.build(new ScottKit(), """
                occur when flag 2
                  print "Smoke."
                action light fire when carried match
                  print "One."
                  print "Two."
                  print "Three."
                  print "Four."
                  set_flag 2
                room hut "hut"
                item match "Match"
                  called match
                """);
        Session session = game.newSession(SEED);
        session.begin();
        int emptyHanded = session.probe().readinessFor(0);

        session.play("get match");

        assertThat(session.probe().readinessFor(0)).isGreaterThan(emptyHanded);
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
