package lamplight.ide.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lamplight.ide.ui.Command;
import lamplight.language.Analysis;
import lamplight.language.Language;
import lamplight.project.GameProject;
import lamplight.project.OpenGames;
import lamplight.project.analysis.MainFile;
import lamplight.prose.SpellingReport;
import lamplight.tasks.Property;
import lamplight.tasks.Signal;
import lamplight.text.Origin;

/** The open documents, and which one of them, and so which game, the author is working on. */
public final class Workspace {
    private final OpenGames games;
    private final List<OpenDocument> documents = new ArrayList<>();
    private final Property<Optional<OpenDocument>> active = new Property<>(Optional.empty());
    private final Property<Optional<GameProject>> activeGame = new Property<>(Optional.empty());
    private final Property<Optional<Analysis>> activeAnalysis = new Property<>(Optional.empty());
    private final Property<Optional<SpellingReport>> activeSpelling = new Property<>(Optional.empty());
    private final Signal<OpenDocument> opened = new Signal<>();
    private final Signal<OpenDocument> closed = new Signal<>();
    private final Signal<OpenDocument> edited = new Signal<>();
    private final Signal<OpenDocument> relabelled = new Signal<>();

    public Workspace(OpenGames games) {
        this.games = games;
        active.onChange(this::followGames);
        games.opened().listen(game -> {
            game.analysis().onChange(this::followGames);
            game.spelling().report().onChange(this::followGames);
        });
        games.reassigned().listen(text -> followGames());
    }

    /** Adds a document to the game that has a main file. */
    public void add(OpenDocument document, MainFile main) {
        games.add(document, main);
        documents.add(document);
        followGames();
        document.edits().listen(edited::send);
        document.modified().onChange(() -> relabelled.send(document));
        document.origin().onChange(() -> relabelled.send(document));
        document.encoding().onChange(() -> relabelled.send(document));
        opened.send(document);
        activate(document);
    }

    public void remove(OpenDocument document) {
        int position = documents.indexOf(document);
        if (position < 0) {
            return;
        }
        documents.remove(position);
        if (isActive(document)) {
            active.set(documents.isEmpty() ? Optional.empty() : Optional.of(documents.get(Math.max(0, position - 1))));
        }
        closed.send(document);
        games.remove(document);
    }

    public void activate(OpenDocument document) {
        if (documents.contains(document)) {
            active.set(Optional.of(document));
        }
    }

    public boolean isActive(OpenDocument document) {
        return active.get().equals(Optional.of(document));
    }

    public boolean hasActive() {
        return active.get().isPresent();
    }

    public Optional<OpenDocument> find(Origin origin) {
        return documents.stream()
                .filter(document -> document.origin().get().equals(origin))
                .findFirst();
    }

    /** A name for a new text that no open one has. */
    public String unusedName(String stem, Language language) {
        String extension = "." + language.extensions().get(0);
        String name = stem + extension;
        for (int number = 2; find(new Origin(name)).isPresent(); number++) {
            name = stem + " " + number + extension;
        }
        return name;
    }

    private void followGames() {
        for (OpenDocument document : documents) {
            document.analysis().set(gameOf(document).analysis().get());
            document.spelling().set(gameOf(document).spelling().report().get());
        }
        activeGame.set(active.get().map(this::gameOf));
        activeAnalysis.set(activeGame.get().flatMap(game -> game.analysis().get()));
        activeSpelling.set(
                activeGame.get().flatMap(game -> game.spelling().report().get()));
    }

    public GameProject gameOf(OpenDocument document) {
        return games.gameOf(document);
    }

    public OpenGames games() {
        return games;
    }

    /** A command that works on the active document. */
    public Command documentCommand(String title, Consumer<OpenDocument> work) {
        return new Command(title, () -> active.get().ifPresent(work)).availableWhen(this::hasActive);
    }

    /** A command that works on the active document's game. */
    public Command gameCommand(String title, Consumer<GameProject> work) {
        return documentCommand(title, document -> work.accept(gameOf(document)));
    }

    public Property<Optional<GameProject>> activeGame() {
        return activeGame;
    }

    public List<OpenDocument> documents() {
        return List.copyOf(documents);
    }

    public Property<Optional<OpenDocument>> active() {
        return active;
    }

    public Property<Optional<Analysis>> activeAnalysis() {
        return activeAnalysis;
    }

    public Property<Optional<SpellingReport>> activeSpelling() {
        return activeSpelling;
    }

    public Signal<OpenDocument> opened() {
        return opened;
    }

    public Signal<OpenDocument> closed() {
        return closed;
    }

    public Signal<OpenDocument> edited() {
        return edited;
    }

    /** A document's name, encoding or modified mark changed. */
    public Signal<OpenDocument> relabelled() {
        return relabelled;
    }
}
