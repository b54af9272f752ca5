package lamplight.ide.documents;

import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.net.URI;
import java.util.Optional;
import java.util.UUID;
import lamplight.ide.ui.Browser;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.StatusMessages;
import lamplight.language.ExportedPage;
import lamplight.project.GameProject;
import lamplight.project.analysis.BuiltGame;
import lamplight.tasks.Worker;
import lamplight.text.Wording;
import lamplight.web.PreviewServer;
import lamplight.web.WebPage;

/** Opens a game's page in the author's browser, as the text stands and with no file written. */
public record Previewer(PreviewServer server, Browser browser, Worker worker, Dialogs dialogs, StatusMessages status) {
    private static final String COPY = "Copy the Address";

    public void preview(GameProject game) {
        game.language()
                .webPage()
                .ifPresentOrElse(
                        format -> game.builder().build(built -> preview(game, format, built)),
                        () -> status.say(game.language().name() + " games cannot be web pages."));
    }

    private void preview(GameProject game, ExportedPage format, BuiltGame built) {
        WebPage page =
                new WebPage(format, built.analysis(), built.game(), built.main().location(), game.movedFiles());
        UUID key = built.main().key();
        game.untilClosed(() -> worker.execute(() -> server.withdraw(key)));
        worker.attempt(
                () -> server.serve(key, page.html()),
                this::open,
                reason -> dialogs.error("No Preview", Wording.withFullStop(reason)));
    }

    private void open(URI address) {
        worker.perform(
                () -> browser.open(address),
                () -> status.say("The page is open in your browser, until you close the game."),
                reason -> offerAddress(address));
    }

    private void offerAddress(URI address) {
        String message = "No browser could be started. To see the page, paste its address into one.";
        if (dialogs.ask("No Browser", message, COPY, "Cancel").equals(Optional.of(COPY))) {
            Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(address.toString()), null);
        }
    }
}
