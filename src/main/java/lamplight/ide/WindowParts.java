package lamplight.ide;

import java.awt.BorderLayout;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.JPanel;
import lamplight.files.DataFolder;
import lamplight.files.RecoveryStore;
import lamplight.files.VersionStore;
import lamplight.ide.commands.HelpCommands;
import lamplight.ide.documents.DiskWatcher;
import lamplight.ide.documents.DocumentCloser;
import lamplight.ide.documents.DocumentOpener;
import lamplight.ide.documents.Exporter;
import lamplight.ide.documents.IdOffer;
import lamplight.ide.documents.OutputWriter;
import lamplight.ide.documents.Previewer;
import lamplight.ide.documents.RecentFiles;
import lamplight.ide.documents.Recoverer;
import lamplight.ide.documents.RecoveryOffer;
import lamplight.ide.documents.RecoveryWriter;
import lamplight.ide.documents.SaveDialogs;
import lamplight.ide.documents.SourceNavigator;
import lamplight.ide.documents.TabRestorer;
import lamplight.ide.editor.EditorTabs;
import lamplight.ide.layout.Workbench;
import lamplight.ide.play.Plugin;
import lamplight.ide.search.FindBar;
import lamplight.ide.search.FindPanel;
import lamplight.ide.search.GameSearch;
import lamplight.ide.settings.Settings;
import lamplight.ide.settings.SettingsDialog;
import lamplight.ide.settings.SettingsWriter;
import lamplight.ide.ui.Browser;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.FocusTracker;
import lamplight.ide.ui.Menus;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.StatusMessages;
import lamplight.ide.ui.SwingEventLoop;
import lamplight.ide.workspace.Workspace;
import lamplight.language.Languages;
import lamplight.project.OpenGames;
import lamplight.project.PlayPersistence;
import lamplight.project.saving.GameSaver;
import lamplight.project.saving.OutsideChanges;
import lamplight.project.saving.SaveQuestions;
import lamplight.project.saving.UnsavedRenames;
import lamplight.tasks.EventLoop;
import lamplight.tasks.Property;
import lamplight.tasks.Worker;
import lamplight.web.PreviewServer;

/** Makes the threads, the documents and the empty window, which last as long as it does. Only the wiring sees it whole. */
final class WindowParts {
    private final EventLoop loop = new SwingEventLoop();

    // The threads are separate so that a slow disk or a large map holds up nothing else.
    final Worker disk = new Worker("disk", loop);
    final Worker recoveryWorker = new Worker("recovery", loop);
    final Worker queryWorker = new Worker("queries", loop);
    final Worker previewWorker = new Worker("preview", loop);
    final Worker mapper = new Worker("mapper", loop);

    final PreviewServer previews = new PreviewServer();
    /** Until the files that the window starts with are open. */
    final Property<Boolean> isStarting = new Property<>(true);

    final JFrame frame = new JFrame();
    final FocusTracker focus = new FocusTracker(frame);
    final Dialogs dialogs = new Dialogs(focus);
    final Workspace workspace;
    final DocumentOpener opener;
    final DocumentCloser closer;
    final RecoveryWriter recovery;
    final RecoveryOffer recoveryOffer;
    final UnsavedRenames unsavedRenames;
    final TabRestorer tabRestorer;
    final PlayPersistence plays;
    final SettingsWriter settingsWriter;
    final HelpCommands help;

    final Picker picker = new Picker(focus);
    final Menus menus = new Menus();
    final StatusMessages status = new StatusMessages();
    final DataFolder data;
    final Settings settings;
    final Languages languages;
    final GameSaver saver;
    final EditorTabs editors;
    final FindPanel findPanel;
    final FindBar find;
    final SourceNavigator navigator;
    final Workbench workbench;

    final OutputWriter output;
    final IdOffer idOffer;
    final Exporter exporter;
    final Previewer previewer;
    final VersionStore versions;

    WindowParts(List<Plugin> plugins, DataFolder data, Settings settings, Browser browser) {
        this.data = data;
        this.settings = settings;
        languages = new Languages(plugins.stream().map(Plugin::language).toList());
        workspace = new Workspace(new OpenGames(loop, data));
        settingsWriter = new SettingsWriter(settings, data.settings(), disk);
        opener = new DocumentOpener(workspace, languages, disk, dialogs);
        versions = new VersionStore(data);
        SaveQuestions questions = new SaveDialogs(workspace, dialogs, status);
        unsavedRenames = new UnsavedRenames(workspace.games(), disk, status::say);
        saver = new GameSaver(workspace.games(), unsavedRenames, languages, data, disk, questions);
        closer = new DocumentCloser(workspace, saver);
        RecentFiles recent = new RecentFiles(settings.recentFiles);
        opener.filesOpened().listen(recent::note);
        saver.filesSaved().listen(recent::note);
        plays = new PlayPersistence(workspace.games(), data, disk, loop, status::say);
        editors = new EditorTabs(workspace, focus, closer::close, settings.editorFont());
        tabRestorer = new TabRestorer(workspace, editors, opener, languages, data.tabs(), disk);

        navigator = new SourceNavigator(workspace, editors, opener);
        JPanel centre = new JPanel(new BorderLayout());
        centre.add(editors);
        workbench = new Workbench(centre, settings.layout);
        findPanel = new FindPanel(navigator);
        find = new FindBar(
                editors, workspace, new GameSearch(workspace, workbench, findPanel, queryWorker, status), status);
        centre.add(find, BorderLayout.SOUTH);
        editors.showRequests().listen(workbench::reveal);
        workbench.focusReturns().listen(unused -> editors.showAndFocus());
        output = new OutputWriter(languages, disk, dialogs);
        idOffer = new IdOffer(navigator, dialogs, status);
        exporter = new Exporter(output, status, dialogs, picker, idOffer);
        previewer = new Previewer(previews, browser, previewWorker, dialogs, status);
        recovery = new RecoveryWriter(workspace, unsavedRenames, new RecoveryStore(data), recoveryWorker, status);
        recoveryOffer = new RecoveryOffer(new Recoverer(recovery, unsavedRenames, editors, opener, languages), dialogs);
        new DiskWatcher(
                new OutsideChanges(workspace.games(), unsavedRenames, versions, disk, questions),
                workspace.games(),
                frame);
        help = new HelpCommands(queryWorker, menus, dialogs, data);
    }

    void showSettings() {
        SettingsDialog.show(settings, dialogs, queryWorker);
    }
}
