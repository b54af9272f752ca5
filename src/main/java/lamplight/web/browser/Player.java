package lamplight.web.browser;

import java.util.Optional;
import lamplight.gruescript.Gruescript;
import lamplight.gruescript.syntax.Phrase;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Output;
import lamplight.language.play.Turn;
import lamplight.playtest.Timeline;
import lamplight.scottkit.format.DamagedGameException;
import lamplight.text.Html;
import lamplight.text.UnreadableException;
import lamplight.web.progress.GameIdentity;
import lamplight.web.progress.GameStorage;
import lamplight.web.progress.Playthrough;
import lamplight.web.progress.Progress;
import lamplight.web.progress.SaveFile;
import lamplight.web.progress.SavedGames;
import org.teavm.jso.JSBody;

/** Plays the game in an exported page. TeaVM compiles this, and the engines with it, to the page's script. */
public final class Player implements GameView.Controls, Progress.Listener {
    private final Progress progress;
    private final Dialog dialog;
    private final Screen screen;
    private final SavePanel saves;
    private final StorageWarning warning;
    private final Menu menu;
    private final Arrival arrival;

    private Player(GameView view, PageData page) {
        GameIdentity identity = view.identity();
        Captions captions = view::caption;
        GameStorage storage = new GameStorage(new BrowserStorage(), identity, view.firstFormatNames());
        SavedGames games = new SavedGames(storage, System::currentTimeMillis);
        progress = new Progress(view.game(), games, Player::seed, this);
        DoubleTaps doubleTaps = new DoubleTaps();
        dialog = new Dialog(captions, doubleTaps, this::takeFocus);
        Story story = new Story(captions, () -> dialog.tell(captions.of(Phrase.INSTRUCTIONS)));
        SaveFile files = new SaveFile(identity, view.game());
        DownloadPanel downloads = new DownloadPanel(dialog, captions, files, page.file());
        saves = new SavePanel(dialog, captions, games, downloads, story);
        warning = new StorageWarning(dialog, captions, progress, downloads, story);
        RestorePanel restores = new RestorePanel(dialog, captions, games, progress, files, downloads);
        OptionsPanel options = new OptionsPanel(dialog, captions, storage);
        TitlePanels titles = new TitlePanels(dialog, captions, page, view.version());
        menu = new Menu(
                dialog, captions, doubleTaps, this, progress, saves, restores, options, titles, downloads, warning);
        screen = new Screen(view, page, story, captions, menu::showEnding, this::askToSave);
        arrival = new Arrival(
                view.game(), games, progress, titles, story, page.cover().isPresent(), storage.hasNamesake());
        options.applyStored();
    }

    public static void main(String[] arguments) throws DamagedGameException {
        PackedPictures.install();
        Viewport.follow();
        PageData page = new PageData();
        Optional<String> source = Dom.textArea(Gruescript.SOURCE_ID);
        GameView view = source.isPresent() ? new GruescriptView(source.get(), page) : new ScottView(page);
        Player player = new Player(view, page);
        view.prepare(player);
        player.menu.install();
        player.arrival.greet();
    }

    /** An address that ends in {@code ?seed=7} makes chance come out as it does in a walkthrough with that seed. */
    @JSBody(
            script =
                    "var given = /[?&#]seed=(\\d+)/.exec(location.href); return given ? Number(given[1]) | 0 : Math.random() * 1e9 | 0;")
    private static native int seed();

    private Timeline timeline() {
        return progress.play().timeline();
    }

    @Override
    public void began(Playthrough play) {
        dialog.close();
        screen.showAfresh(play.timeline());
        warning.startAfresh();
        takeFocus();
    }

    @Override
    public void restored(Playthrough play) {
        show(play.timeline().turn());
        dialog.close();
    }

    @Override
    public void askToGiveUp(Runnable giveUp) {
        warning.askToGiveUp(giveUp);
    }

    @Override
    public void send(String command) {
        if (timeline().offers(command)) {
            progress.advance(progress.play().play(command));
            show(timeline().turn());
        }
    }

    @Override
    public void undo() {
        Optional<Playthrough> earlier = progress.play().undo();
        Turn said = timeline().wordsForUndo(earlier.isPresent());
        earlier.ifPresent(play -> {
            AuthorsScript.silently(() -> play.timeline().replayLastTurn(EngineListener.NONE));
            progress.advance(play);
        });
        show(said);
    }

    private void show(Turn said) {
        screen.show(timeline(), said);
        warning.update();
    }

    String save() {
        return timeline().saveByNames();
    }

    /** A game may save and then end, and what it saved is then from before the end. */
    private void askToSave(Output.SaveRequest request) {
        try {
            saves.ask(timeline().isOver() ? timeline().restore(request.saved()).saveByNames() : save());
        } catch (UnreadableException e) {
            dialog.tell("The game cannot be saved. " + Html.escape(e.getMessage()));
        }
    }

    @Override
    public void look() {
        screen.look(timeline());
    }

    @Override
    public void endPause() {
        screen.goOn();
    }

    private void takeFocus() {
        if (!dialog.isOpen()) {
            screen.takeFocus();
        }
    }
}
