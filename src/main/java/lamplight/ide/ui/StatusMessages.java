package lamplight.ide.ui;

import java.util.function.Consumer;
import lamplight.tasks.Signal;

/** Passing messages for the author, which the status bar shows. */
public final class StatusMessages {
    private final Signal<String> messages = new Signal<>();

    public void say(String text) {
        messages.send(text);
    }

    public void showWith(Consumer<String> display) {
        messages.listen(display);
    }
}
