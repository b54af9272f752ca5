package lamplight.cli;

import java.io.IOException;
import java.util.Optional;
import lamplight.language.play.Output;
import lamplight.playtest.Timeline;

/** Plays a game whose commands are typed. */
final class TypingPlayer implements Player {
    private static final String CLEAR_SCREEN = "\u001B[H\u001B[2J";

    private final Terminal terminal;
    private final String prompt;
    private final SavePrompt savePrompt;

    TypingPlayer(Terminal terminal, String prompt, SavePrompt savePrompt) {
        this.terminal = terminal;
        this.prompt = prompt;
        this.savePrompt = savePrompt;
    }

    @Override
    public void play(Timeline start) throws IOException {
        Timeline timeline = start;
        while (true) {
            for (Output output : timeline.turn().output()) {
                show(output);
            }
            Optional<String> command = timeline.isOver() ? Optional.empty() : terminal.ask(prompt);
            if (command.isEmpty()) {
                return;
            }
            timeline = timeline.play(command.get()).withoutPast();
        }
    }

    private void show(Output output) throws IOException {
        if (output instanceof Output.Text text) {
            terminal.out().print(text.plainText());
        } else if (output instanceof Output.RoomDescription room) {
            terminal.out().print("\n" + room.plainText() + "\n");
        } else if (output instanceof Output.SaveRequest request) {
            savePrompt.save(request.saved());
        } else if (output instanceof Output.ClearScreen && terminal.interactive()) {
            terminal.out().print(CLEAR_SCREEN);
        } else if (output instanceof Output.Pause && terminal.interactive()) {
            pause();
        }
    }

    private void pause() {
        terminal.out().flush();
        try {
            Thread.sleep(Output.Pause.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
