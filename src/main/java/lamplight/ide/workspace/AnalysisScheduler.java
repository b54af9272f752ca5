package lamplight.ide.workspace;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.Timer;
import lamplight.files.DiskLoader;
import lamplight.ide.ui.Signal;
import lamplight.ide.ui.Widgets;
import lamplight.ide.ui.Worker;
import lamplight.language.Analyser;
import lamplight.language.Analysis;
import lamplight.text.Origin;
import lamplight.text.Source;

/** Keeps every document's analysis up to date: edit, snapshot, work in the background, and drop what is stale. */
public final class AnalysisScheduler {
    /** Long enough to skip the middle of a burst of keys, and short enough not to be felt. */
    private static final int QUIET_MILLISECONDS = 40;

    private static final int LARGE_TEXT_CHARACTERS = 1_000_000;

    private record Waiter(OpenDocument document, Consumer<Analysis> work) {}

    private final Workspace workspace;
    private final Worker worker;
    private final Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, this::startNext);
    private final Map<OpenDocument, Analyser> analysers = new HashMap<>();
    private final Set<OpenDocument> stale = new LinkedHashSet<>();
    private final Set<OpenDocument> paused = new HashSet<>();
    private final List<Waiter> waiters = new ArrayList<>();
    private final Signal<OpenDocument> analysed = new Signal<>();
    private boolean busy;

    public AnalysisScheduler(Workspace workspace, Worker worker) {
        this.workspace = workspace;
        this.worker = worker;
        workspace.opened().listen(document -> {
            document.origin().onChange(() -> invalidate(document));
            invalidate(document);
        });
        workspace.edited().listen(this::invalidate);
        workspace.closed().listen(document -> {
            analysers.remove(document);
            stale.remove(document);
            paused.remove(document);
            waiters.removeIf(waiter -> waiter.document().equals(document));
            invalidateAll();
        });
    }

    /** For when files that are not open may have changed. */
    public void invalidateAll() {
        workspace.documents().forEach(this::invalidate);
    }

    private void invalidate(OpenDocument document) {
        stale.add(document);
        workspace.documents().stream()
                .filter(other -> includes(other, document))
                .forEach(stale::add);
        stale.removeAll(paused);
        quiet.restart();
    }

    /** Frees memory: forgets the analyses of the large texts, and makes no more of them. Returns those newly paused. */
    public List<OpenDocument> pauseLargeTexts() {
        List<OpenDocument> large = workspace.documents().stream()
                .filter(document -> document.content().getLength() > LARGE_TEXT_CHARACTERS)
                .filter(document -> !paused.contains(document))
                .toList();
        for (OpenDocument document : large) {
            paused.add(document);
            analysers.remove(document);
            stale.remove(document);
            document.analysis().set(Optional.empty());
        }
        return large;
    }

    void resume(OpenDocument document) {
        if (paused.remove(document)) {
            invalidate(document);
        }
    }

    /** Runs the work with an analysis of the text as it stands: at once if there is one, or else when it arrives. */
    public void whenCurrent(OpenDocument document, Consumer<Analysis> work) {
        waiters.add(new Waiter(document, work));
        startNext();
    }

    private void startNext() {
        if (busy) {
            return;
        }
        if (stale.isEmpty()) {
            List<Waiter> ready = List.copyOf(waiters);
            waiters.clear();
            // One waiter may edit the text, so each of the others is checked afresh.
            ready.forEach(this::serve);
            return;
        }
        OpenDocument first = stale.iterator().next();
        OpenDocument root = rootOf(first);
        stale.remove(first);
        stale.remove(root);
        Analyser analyser =
                analysers.computeIfAbsent(root, document -> document.language().newAnalyser());
        Origin origin = root.origin().get();
        Map<Origin, String> texts = new HashMap<>();
        workspace.documents().forEach(document -> texts.put(document.origin().get(), document.text()));
        busy = true;
        Set<Origin> untitled = workspace.documents().stream()
                .filter(document -> document.file().isEmpty())
                .map(document -> document.origin().get())
                .collect(toSet());
        DiskLoader loader = new DiskLoader(root.language(), texts, untitled);
        String text = root.text();
        worker.execute(() -> analyse(root, analyser, new Source(origin, text), loader));
    }

    private void serve(Waiter waiter) {
        if (stale.contains(waiter.document())) {
            waiters.add(waiter);
        } else {
            waiter.document().analysis().get().ifPresent(waiter.work());
        }
    }

    private void analyse(OpenDocument root, Analyser analyser, Source source, DiskLoader loader) {
        try {
            Analysis analysis = analyser.analyse(source, loader);
            worker.deliver(() -> publish(root, analysis));
        } finally {
            worker.deliver(() -> {
                busy = false;
                if (!quiet.isRunning() || !waiters.isEmpty()) {
                    startNext();
                }
            });
        }
    }

    private void publish(OpenDocument root, Analysis analysis) {
        if (stale.contains(root)
                || paused.contains(root)
                || !workspace.documents().contains(root)) {
            return;
        }
        List<OpenDocument> wereIncluded = workspace.documents().stream()
                .filter(other -> includes(root, other))
                .toList();
        root.analysis().set(Optional.of(analysis));
        for (OpenDocument other : workspace.documents()) {
            if (includes(root, other)) {
                other.analysis().set(Optional.of(analysis));
            } else if (wereIncluded.contains(other)) {
                stale.add(other);
            }
        }
        analysed.send(root);
    }

    /** An included file makes sense only as part of its game, so it shares the analysis of an open file that includes it. */
    public OpenDocument rootOf(OpenDocument document) {
        return workspace.documents().stream()
                .filter(other -> includes(other, document))
                .findFirst()
                .orElse(document);
    }

    private static boolean includes(OpenDocument root, OpenDocument other) {
        List<Origin> origins = root.analysis().get().stream()
                .flatMap(analysis -> analysis.sources().stream())
                .map(Source::origin)
                .toList();
        return origins.indexOf(root.origin().get()) == 0
                && origins.indexOf(other.origin().get()) > 0;
    }

    /** Each game's main document, when it has a new analysis. */
    public Signal<OpenDocument> analysed() {
        return analysed;
    }
}
