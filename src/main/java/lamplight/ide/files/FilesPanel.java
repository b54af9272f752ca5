package lamplight.ide.files;

import java.awt.BorderLayout;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.Timer;
import lamplight.files.PictureFiles;
import lamplight.files.TextFiles;
import lamplight.files.WalkthroughFiles;
import lamplight.ide.documents.SourceNavigator;
import lamplight.ide.layout.KeyboardTarget;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowTree;
import lamplight.ide.ui.Widgets;
import lamplight.ide.workspace.Workspace;
import lamplight.project.GameFiles;
import lamplight.project.GameProject;
import lamplight.text.Origin;

/** Lists one game's sources, pictures and walkthroughs. A click opens one. */
public final class FilesPanel extends JPanel implements KeyboardTarget {
    private static final int QUIET_MILLISECONDS = 300;

    private final GameProject game;
    private final Workspace workspace;
    private final SourceNavigator navigator;
    private final PictureViewer pictures;
    private final RowTree tree = new RowTree("Game files", 1);
    private final Placeholder placeholder = new Placeholder(tree);
    private Optional<GameFiles> listed = Optional.empty();

    public FilesPanel(GameProject game, Workspace workspace, SourceNavigator navigator, PictureViewer pictures) {
        super(new BorderLayout());
        this.game = game;
        this.workspace = workspace;
        this.navigator = navigator;
        this.pictures = pictures;
        add(placeholder);
        placeholder.showAdvice("No files yet", "The game's sources, pictures and walkthroughs are listed here.");
        Timer quiet = Widgets.delayed(QUIET_MILLISECONDS, this::refresh);
        game.analysis().onChange(quiet::restart);
        game.untilClosed(workspace.relabelled().listen(document -> showRows()));
        game.untilClosed(workspace.active().onChange(this::showRows));
        Listeners.onShow(this, this::refresh);
    }

    private void refresh() {
        if (isShowing()) {
            game.listFiles(files -> {
                listed = Optional.of(files);
                showRows();
            });
        }
    }

    private void showRows() {
        if (listed.isEmpty()) {
            return;
        }
        GameFiles files = listed.get();
        Map<String, List<RowTree.Node>> groups = new LinkedHashMap<>();
        groups.put("Sources", files.sources().stream().map(this::source).toList());
        groups.put("Pictures", data(files, true));
        groups.put("Other resources", data(files, false));
        groups.put(
                "Walkthroughs",
                files.walkthroughs().stream().map(this::walkthrough).toList());
        tree.show(groups.entrySet().stream()
                .filter(group -> !group.getValue().isEmpty())
                .map(group -> RowTree.Node.group(group.getKey(), group.getValue(), true))
                .toList());
        workspace.active().get().ifPresent(document -> {
            String label = labelOf(document.origin().get());
            tree.select(row -> row.icon() != null && row.text().equals(label));
        });
        placeholder.showContent();
    }

    private RowTree.Node source(Origin origin) {
        return text(origin, Icons.SOURCE, game.isMain(origin) ? "main" : "");
    }

    private RowTree.Node walkthrough(Path file) {
        return text(TextFiles.originOf(file), Icons.WALKTHROUGH, "");
    }

    private RowTree.Node text(Origin origin, Icons icon, String detail) {
        return RowTree.Node.leaf(new Row(icon.icon(), labelOf(origin), detail, ""), () -> navigator.show(game, origin));
    }

    private String labelOf(Origin origin) {
        Path file = Path.of(origin.path());
        boolean isModified = workspace
                .find(origin)
                .filter(document -> document.modified().get())
                .isPresent();
        return (WalkthroughFiles.isWalkthrough(file) ? WalkthroughFiles.nameOf(file) : nameOf(file))
                + (isModified ? " •" : "");
    }

    private List<RowTree.Node> data(GameFiles files, boolean wantsPictures) {
        return files.data().stream()
                .filter(file -> PictureFiles.isPicture(file.path()) == wantsPictures)
                .map(file -> {
                    Icons icon = wantsPictures ? Icons.PICTURE : Icons.OBJECT;
                    Row row = new Row(
                            (file.exists() ? icon : Icons.WARNING).icon(),
                            nameOf(file.path()),
                            file.exists() ? "" : "missing",
                            "");
                    return RowTree.Node.leaf(row, () -> pictures.show(file.onDisk()));
                })
                .toList();
    }

    /** Its path from the game's folder. */
    private String nameOf(Path file) {
        return game.location()
                .map(Path::getParent)
                .filter(folder -> Objects.equals(folder.getRoot(), file.getRoot()))
                .map(folder -> folder.relativize(file))
                .orElse(file)
                .toString();
    }

    @Override
    public boolean takeFocus() {
        return tree.takeFocus();
    }
}
