package lamplight.ide.documents;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Logger;
import javax.swing.Timer;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.editor.ViewPosition;
import lamplight.ide.settings.Settings;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.OpenDocument;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Languages;
import lamplight.project.analysis.MainFile;
import lamplight.tasks.Worker;
import lamplight.text.Origin;

/** Remembers the open tabs, each with its caret and its scroll, from one launch to the next. */
public final class TabRestorer {
    private static final int QUIET_MILLISECONDS = 1000;
    private static final Logger LOG = Logger.getLogger(TabRestorer.class.getName());

    private final Workspace workspace;
    private final EditorTabs editors;
    private final DocumentOpener opener;
    private final TabsFile file;
    private final Worker disk;
    private final Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, this::flush);

    /** Absent until the tabs are back, so that a list is never replaced by part of itself. */
    private Optional<List<TabsFile.Tab>> written = Optional.empty();

    public TabRestorer(
            Workspace workspace,
            EditorTabs editors,
            DocumentOpener opener,
            Languages languages,
            Path file,
            Worker disk) {
        this.workspace = workspace;
        this.editors = editors;
        this.opener = opener;
        this.file = new TabsFile(file, languages);
        this.disk = disk;
        editors.created().listen(editor -> editor.onMove(quiet::restart));
        workspace.active().onChange(quiet::restart);
        workspace.closed().listen(document -> quiet.restart());
        workspace.relabelled().listen(document -> flushIfContentsChanged());
    }

    /** Release 1.0 kept only the files' names, among the settings. */
    public void reopen(Settings settings, Runnable then) {
        List<TabsFile.Tab> fromSettings = settings.formerlyOpenFiles.stream()
                .map(path -> new TabsFile.Tab(
                        new TabsFile.OfFile(path, Optional.empty()),
                        new ViewPosition(0, 0, 0, 0, 0),
                        settings.formerlyActiveFile.contains(path)))
                .toList();
        disk.compute(
                () -> file.read().orElse(fromSettings),
                tabs -> reopen(tabs.iterator(), Optional.empty(), () -> {
                    written = Optional.of(tabs);
                    then.run();
                }));
    }

    /** A file that has gone since is passed over in silence. */
    private void reopen(Iterator<TabsFile.Tab> tabs, Optional<OpenDocument> active, Runnable then) {
        if (!tabs.hasNext()) {
            active.ifPresent(workspace::activate);
            then.run();
            return;
        }
        TabsFile.Tab tab = tabs.next();
        Consumer<OpenDocument> opened = document -> {
            editors.editorOf(document).ifPresent(editor -> editor.goBackTo(tab.position()));
            reopen(tabs, tab.isActive() ? Optional.of(document) : active, then);
        };
        if (tab.content() instanceof TabsFile.OfFile named) {
            opener.open(named.file(), named.game(), opened, unreadable -> reopen(tabs, active, then));
        } else if (tab.content() instanceof TabsFile.Untitled untitled) {
            OpenDocument document = OpenDocument.untitled(untitled.language(), untitled.text(), untitled.id());
            opener.addUntitled(document, new Origin(untitled.title()).stem());
            opened.accept(document);
        }
    }

    /** At once, so that a text is never both an untouched tab here and a recovery copy. A caret's move can wait. */
    private void flushIfContentsChanged() {
        if (!contentsOf(openTabs()).equals(contentsOf(written.orElse(List.of())))) {
            flush();
        }
    }

    private static List<TabsFile.Content> contentsOf(List<TabsFile.Tab> tabs) {
        return tabs.stream().map(TabsFile.Tab::content).toList();
    }

    public void flush() {
        List<TabsFile.Tab> tabs = openTabs();
        if (written.isPresent() && !written.get().equals(tabs)) {
            written = Optional.of(tabs);
            disk.perform(
                    () -> file.write(tabs),
                    () -> {},
                    reason -> LOG.warning("The open tabs could not be stored: " + reason));
        }
    }

    private List<TabsFile.Tab> openTabs() {
        return workspace.documents().stream()
                .flatMap(document -> tabOf(document).stream())
                .toList();
    }

    private Optional<TabsFile.Tab> tabOf(OpenDocument document) {
        return editors.editorOf(document)
                .flatMap(editor -> contentOf(document)
                        .map(content -> new TabsFile.Tab(content, editor.position(), workspace.isActive(document))));
    }

    /** An edited text with no file comes back as a recovery copy, if at all. */
    private Optional<TabsFile.Content> contentOf(OpenDocument document) {
        if (document.location().isPresent()) {
            Optional<MainFile> game = Optional.of(
                            workspace.gameOf(document).main().get())
                    .filter(main -> main.file().isPresent() && !main.file().equals(document.file()));
            return Optional.of(new TabsFile.OfFile(document.location().get(), game));
        }
        if (document.modified().get()) {
            return Optional.empty();
        }
        return Optional.of(
                new TabsFile.Untitled(document.id(), document.language(), document.title(), document.text()));
    }
}
