package lamplight.cli;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.language.play.Output;
import lamplight.language.play.Scene;
import lamplight.language.play.Turn;
import lamplight.playtest.Timeline;
import lamplight.text.Html;

/** Plays for another program: a command a line in, a JSON object a line out. */
final class JsonPlayer implements Player {
    private record Frame(
            String prompt,
            List<String> text,
            boolean over,
            List<String> status,
            String room,
            List<String> things,
            List<List<String>> choices) {}

    private final Terminal terminal;
    private final Gson gson = new GsonBuilder().disableHtmlEscaping().create();

    JsonPlayer(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void play(Timeline start) throws IOException {
        Timeline timeline = start;
        show(timeline.turn(), timeline);
        while (!timeline.isOver()) {
            Optional<String> command = terminal.readLine();
            if (command.isEmpty()) {
                return;
            }
            timeline = timeline.play(command.get());
            show(timeline.turn(), timeline);
        }
    }

    private void show(Turn turn, Timeline timeline) {
        Scene scene = timeline.scene();
        Frame frame = new Frame(
                turn.echo(),
                turn.output().stream().flatMap(JsonPlayer::paragraphs).toList(),
                timeline.isOver(),
                List.of(scene.statusLeft(), scene.statusRight()),
                scene.room(),
                scene.things(),
                scene.choices().stream()
                        .map(choice -> List.of(choice.command(), choice.label()))
                        .toList());
        terminal.out().print(gson.toJson(frame) + "\n");
    }

    private static Stream<String> paragraphs(Output output) {
        return output.plainText().lines().map(Html::escape);
    }
}
