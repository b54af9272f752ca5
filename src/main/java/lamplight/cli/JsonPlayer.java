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
        for (Optional<String> line = terminal.readLine(); line.isPresent(); line = terminal.readLine()) {
            String command = line.get().strip();
            if (timeline.isOver() && !command.equals(Timeline.UNDO)) {
                return;
            }
            timeline = timeline.play(command);
            show(timeline.turn(), timeline);
        }
    }

    private void show(Turn turn, Timeline timeline) {
        terminal.report(timeline);
        Scene scene = timeline.scene();
        Frame frame = new Frame(
                turn.echo(),
                paragraphs(turn),
                timeline.isOver(),
                List.of(scene.statusLeft(), scene.statusRight()),
                scene.room(),
                scene.things(),
                scene.choices().stream()
                        .map(choice -> List.of(choice.command(), choice.label()))
                        .toList());
        terminal.out().print(gson.toJson(frame) + "\n");
    }

    /** Plain text is taken a line at a time. */
    private static List<String> paragraphs(Turn turn) {
        List<String> paragraphs = turn.output().stream()
                .flatMap(output -> output instanceof Output.Paragraph paragraph
                                && paragraph.role().isStory()
                        ? Stream.of(paragraph.html())
                        : Stream.empty())
                .toList();
        return paragraphs.isEmpty() ? turn.plainText().lines().map(Html::escape).toList() : paragraphs;
    }
}
