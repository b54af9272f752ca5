package lamplight.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lamplight.testing.CommandLineRun;
import lamplight.testing.Games;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonPlayerTest {
    private static final String WIN = """
            go north
            take key
            go east
            unlock chest
            take ruby
            go west
            go south
            """;

    private record Frame(
            String prompt,
            List<String> text,
            boolean over,
            List<String> status,
            String room,
            List<String> things,
            List<List<String>> choices) {
        List<String> commands() {
            return choices.stream().map(choice -> choice.get(0)).toList();
        }
    }

    @TempDir
    Path folder;

    private CommandLineRun run(String name, String source, String input) throws IOException {
        return CommandLineRun.of(input, "play", Files.writeString(folder.resolve(name), source), "--json");
    }

    private static List<Frame> framesOf(CommandLineRun run) {
        return run.out()
                .lines()
                .map(line -> new Gson().fromJson(line, Frame.class))
                .toList();
    }

    private List<Frame> playStarter(String input) throws IOException {
        return framesOf(run("house.gru", Games.sample("starter.gru"), input));
    }

    @Test
    void theStartAndEachCommandGiveOneObjectOnOneLine() throws IOException {
        List<Frame> frames = playStarter("go north\ntake key\n");

        assertThat(frames).hasSize(3).noneMatch(Frame::over);
        assertThat(frames.get(0).text()).anyMatch(text -> text.contains("a ruby is hidden"));
        assertThat(frames.get(0).commands()).contains("go north").doesNotContain("take key");
        assertThat(frames.get(1).room()).contains("You're in a dusty hall.");
        assertThat(frames.get(1).things()).anyMatch(thing -> thing.contains("small brass key"));
        assertThat(frames.get(1).commands()).contains("take key");
        assertThat(frames.get(2).prompt()).contains("take");
        assertThat(frames.get(2).things()).isEmpty();
        assertThat(frames.get(2).status()).hasSize(2);
    }

    @Test
    void afterTheEndOnlyUndoIsAnswered() throws IOException {
        List<Frame> frames = playStarter(WIN + "undo\ngo south\ngo north\nundo\n");

        assertThat(frames.subList(6, frames.size())).map(Frame::over).containsExactly(false, true, false, true);
        assertThat(frames.get(7).text()).anyMatch(text -> text.contains("You got away"));
    }

    @Test
    void windowsLineEndsAndAByteOrderMarkChangeNothing() throws IOException {
        assertThat(playStarter("\uFEFF" + WIN.replace("\n", "\r\n"))).isEqualTo(playStarter(WIN));
    }

    @Test
    void aCommandThatIsNotOnOfferIsAnsweredAndChangesNothing() throws IOException {
        List<Frame> frames = playStarter("take ruby\n");

        assertThat(frames).hasSize(2);
        assertThat(frames.get(1).choices()).isEqualTo(frames.get(0).choices());
    }

    @Test
    void plainTextIsGivenAsHtmlALineAtATime() throws IOException {
        CommandLineRun run =
                run("den.sck", "room den \"café\"\naction sing: print \"Tom & <Jerry>\\nagain\"\n", "sing\n");

        assertThat(framesOf(run).get(1).text()).contains("Tom &amp; &lt;Jerry&gt;", "again");
        assertThat(run.out()).contains("café");
    }

    @Test
    void whatAGameLogsStaysOutOfTheJson() throws IOException {
        CommandLineRun run = run("log.gru", "game Log\n\nroom den\n  tags start\n\nrule\n  log a note\n", "wait\n");

        assertThat(run.err()).contains("a note");
        assertThat(framesOf(run)).hasSize(2);
        assertThat(run.out()).doesNotContain("a note");
    }
}
