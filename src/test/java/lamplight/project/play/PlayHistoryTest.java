package lamplight.project.play;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import lamplight.files.DataFolder;
import lamplight.language.play.Tweak;
import lamplight.playtest.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayHistoryTest {
    private final PlayHistory history = new PlayHistory();

    @TempDir
    Path folder;

    private static PlayRecord play(String... commands) {
        return PlayRecord.of(1, Stream.of(commands).<Step>map(Step.Command::new).toList());
    }

    private List<String> earlier() {
        return history.earlier().stream()
                .map(each -> each.play().steps().stream().map(Step::describe).collect(joining(" ")))
                .toList();
    }

    @Test
    void playingOnKeepsNothingButTakingAnotherWayKeepsTheOldOne() {
        history.begin(play());
        history.advance(play("n"));
        history.advance(play("n", "e"));
        assertThat(earlier()).isEmpty();

        history.advance(play("n", "w"));

        assertThat(earlier()).containsExactly("n e");
    }

    @Test
    void goingBackToAPlaySwapsItWithTheCurrentOne() {
        history.begin(play("n"));
        history.begin(play("s"));
        history.begin(play("n"));

        assertThat(earlier()).containsExactly("s");
    }

    @Test
    void manyBranchesDoNotPushAWholePlayOut() {
        history.begin(play("precious"));
        history.begin(play());
        for (int branch = 0; branch < 100; branch++) {
            history.advance(play("try" + branch));
        }

        assertThat(earlier()).hasSize(PlayHistory.MOST_BRANCHES + 1).endsWith("precious");
    }

    @Test
    void playsAreStoredWholeAndADamagedOneIsLeftOut() throws IOException {
        DataFolder data = new DataFolder(folder);
        UUID game = new UUID(0, 1);
        List<Step> steps = List.of(
                new Step.Command("say é # = \\"),
                new Step.Change(new Tweak.Teleport("hall")),
                new Step.Restore("a\tb\nc\n"));
        history.begin(play("n"));
        history.begin(PlayRecord.of(7, steps).atTurn(2));

        new PlayStore(data).write(game, history.contents().get());
        assertThat(new PlayStore(data).read(game)).isEqualTo(history.contents().get());

        Files.writeString(data.plays().resolve(game + ".properties"), "current.turn=x\n", StandardOpenOption.APPEND);
        assertThat(new PlayStore(data).read(game))
                .isEqualTo(new PlayHistory.Contents(Optional.empty(), history.earlier()));
    }
}
