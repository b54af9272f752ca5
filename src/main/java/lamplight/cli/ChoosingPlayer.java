package lamplight.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.language.play.Output;
import lamplight.language.play.Scene;
import lamplight.playtest.Timeline;
import lamplight.text.Html;
import org.apache.commons.text.WordUtils;

/** Plays a game whose commands are picked from a numbered list. */
final class ChoosingPlayer implements Player {
    private static final String HELP = "Type a number or a command, or undo, save or quit.";

    private final Terminal terminal;
    private final SavePrompt savePrompt;

    ChoosingPlayer(Terminal terminal, SavePrompt savePrompt) {
        this.terminal = terminal;
        this.savePrompt = savePrompt;
    }

    @Override
    public void play(Timeline start) throws IOException {
        Timeline timeline = start;
        List<String> numbered = show(timeline);
        while (true) {
            Optional<String> answer = terminal.ask("> ").map(String::strip);
            if (answer.isEmpty()) {
                return;
            }
            Optional<String> command = understand(answer.get(), numbered, timeline);
            if (command.isPresent()) {
                timeline = timeline.play(command.get());
                numbered = show(timeline);
            } else if (answer.get().equals("quit")) {
                return;
            } else if (answer.get().equals("save")) {
                savePrompt.save(timeline.save());
            } else {
                print(HELP);
            }
        }
    }

    private static Optional<String> understand(String answer, List<String> numbered, Timeline timeline) {
        if (answer.matches("[0-9]{1,6}")) {
            int number = Integer.parseInt(answer);
            return number >= 1 && number <= numbered.size() ? Optional.of(numbered.get(number - 1)) : Optional.empty();
        }
        return Stream.of(answer, "go " + answer).filter(timeline::offers).findFirst();
    }

    /** Returns the commands in the order of their numbers. */
    private List<String> show(Timeline timeline) {
        terminal.report(timeline);
        String echo = Html.toPlainText(timeline.turn().echo());
        if (!echo.isEmpty()) {
            print("(" + echo + ")");
        }
        for (Output output : timeline.turn().output()) {
            if (output instanceof Output.Paragraph paragraph && isShown(paragraph.role())) {
                print((paragraph.role() == Output.Role.BYLINE ? "" : "\n") + Html.toPlainText(paragraph.html()));
            }
        }
        if (timeline.isOver()) {
            print("\nThe game is over. Type undo or quit.");
            return List.of();
        }
        return showChoices(timeline.scene());
    }

    /** The list of choices has the room's things, and there are no buttons to explain. */
    private static boolean isShown(Output.Role role) {
        return role != Output.Role.THINGS_IN_ROOM && role != Output.Role.OFFER_OF_HELP;
    }

    private List<String> showChoices(Scene scene) {
        String status = Stream.of(scene.statusLeft(), scene.statusRight())
                .map(Html::toPlainText)
                .filter(side -> !side.isEmpty())
                .collect(joining(" | "));
        print("\n--- " + status + " ---");
        List<String> numbered = new ArrayList<>();
        for (Scene.Group group : scene.groups()) {
            StringBuilder line = new StringBuilder(Html.toPlainText(group.caption()));
            for (Scene.Choice choice : group.choices()) {
                numbered.add(choice.command());
                line.append("  [").append(numbered.size()).append("] ").append(Html.toPlainText(choice.label()));
            }
            print(line.toString());
        }
        return numbered;
    }

    private void print(String text) {
        text.lines().forEach(line -> terminal.out().print(WordUtils.wrap(line, Terminal.WIDTH, "\n", false) + "\n"));
    }
}
