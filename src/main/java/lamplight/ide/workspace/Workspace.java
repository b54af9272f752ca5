package lamplight.ide.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.ide.ui.Property;
import lamplight.ide.ui.Signal;
import lamplight.language.Analysis;
import lamplight.language.Language;
import lamplight.text.Origin;

/** The open documents, and which one the author is working on. */
public final class Workspace {
    private final List<GameDocument> documents = new ArrayList<>();
    private final Property<Optional<GameDocument>> active = new Property<>(Optional.empty());
    private final Property<Optional<Analysis>> activeAnalysis = new Property<>(Optional.empty());
    private final Signal<GameDocument> opened = new Signal<>();
    private final Signal<GameDocument> closed = new Signal<>();
    private final Signal<GameDocument> edited = new Signal<>();
    private final Signal<GameDocument> relabelled = new Signal<>();

    public Workspace() {
        active.onChange(this::followActive);
    }

    public void add(GameDocument document) {
        documents.add(document);
        document.analysis().onChange(this::followActive);
        document.edits().listen(edited::send);
        document.modified().onChange(() -> relabelled.send(document));
        document.origin().onChange(() -> relabelled.send(document));
        document.encoding().onChange(() -> relabelled.send(document));
        opened.send(document);
        activate(document);
    }

    public void remove(GameDocument document) {
        int position = documents.indexOf(document);
        if (position < 0) {
            return;
        }
        documents.remove(position);
        if (isActive(document)) {
            active.set(documents.isEmpty() ? Optional.empty() : Optional.of(documents.get(Math.max(0, position - 1))));
        }
        closed.send(document);
    }

    public void activate(GameDocument document) {
        if (documents.contains(document)) {
            active.set(Optional.of(document));
        }
    }

    public boolean isActive(GameDocument document) {
        return active.get().equals(Optional.of(document));
    }

    public boolean hasActive() {
        return active.get().isPresent();
    }

    public Optional<GameDocument> find(Origin origin) {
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

    private void followActive() {
        activeAnalysis.set(active.get().flatMap(document -> document.analysis().get()));
    }

    public List<GameDocument> documents() {
        return List.copyOf(documents);
    }

    public Property<Optional<GameDocument>> active() {
        return active;
    }

    public Property<Optional<Analysis>> activeAnalysis() {
        return activeAnalysis;
    }

    public Signal<GameDocument> opened() {
        return opened;
    }

    public Signal<GameDocument> closed() {
        return closed;
    }

    public Signal<GameDocument> edited() {
        return edited;
    }

    /** A document's name, encoding or modified mark changed. */
    public Signal<GameDocument> relabelled() {
        return relabelled;
    }
}
