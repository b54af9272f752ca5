package lamplight.ide.window;

import java.nio.file.Path;
import java.util.List;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import lamplight.files.Sample;
import lamplight.files.TextFiles;
import lamplight.ide.documents.DocumentOpener;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Widgets;
import lamplight.tasks.Property;
import net.miginfocom.swing.MigLayout;

/** What the window shows while no file is open. */
public final class Welcome extends JPanel {
    private static final int MOST_RECENT = 6;

    private final JPanel recent = column("Recent");

    public Welcome(List<Command> starts, Command tutorial, DocumentOpener opener, Property<List<Path>> recentFiles) {
        super(new MigLayout(
                "insets 16, align center center, wrap 2, gap 48 20",
                "[240::, fill][200:500:500, fill]",
                "[][top][top]"));
        Widgets.styled(Widgets.named(this, "Welcome"), "content");
        JPanel banner = Widgets.contentPanel(new MigLayout("insets 0, gap 16 0", "[][]", "[bottom][top]"));
        banner.add(new JLabel(Icons.LAMPLIGHT.icon().derive(72, 72)), "spany 2");
        banner.add(Widgets.styled(Widgets.label("Lamplight"), "h00"), "wrap");
        banner.add(Widgets.mutedLabel("Write an adventure, see its map, and play it as you type."));
        add(banner, "span");

        JPanel start = column("Start");
        starts.forEach(command -> start.add(entry(command.title(), command.buttonIcon(), command::run)));
        start.add(entry(tutorial.title(), Icons.HINT.icon(), tutorial::run));
        JPanel samples = column("Samples");
        for (Sample sample : Sample.all()) {
            addEntry(samples, sample.title(), sample.blurb(), Icons.PLAY, () -> opener.openSample(sample));
        }
        add(start, "spany 2");
        add(samples);
        add(recent);
        recentFiles.watch(files -> showRecent(files, opener));
    }

    private void showRecent(List<Path> files, DocumentOpener opener) {
        while (recent.getComponentCount() > 1) {
            recent.remove(1);
        }
        files.stream()
                .limit(MOST_RECENT)
                .forEach(file -> addEntry(
                        recent,
                        TextFiles.originOf(file).fileName(),
                        String.valueOf(file.getParent()),
                        Icons.OPEN,
                        () -> opener.open(file)));
        if (files.isEmpty()) {
            recent.add(
                    Widgets.mutedLabel("Files that you open appear here. You can drop them on this window."),
                    "wmin 0, gapleft 8");
        }
        recent.revalidate();
    }

    private static JPanel column(String title) {
        JPanel column = Widgets.contentPanel(new MigLayout("insets 0, wrap, gapy 4", "[grow]"));
        column.add(Widgets.styled(Widgets.label(title), "heading"), "gapleft 8, gapbottom 4");
        return column;
    }

    private static void addEntry(JPanel column, String title, String detail, Icons icon, Runnable work) {
        column.add(entry(title, icon.icon(), work), "split 2, wmin 0, shrinkprio 50");
        column.add(Widgets.mutedLabel(detail), "wmin 0");
    }

    private static JButton entry(String title, Icon icon, Runnable work) {
        JButton button = Widgets.link(title, work);
        button.setIcon(icon);
        button.setIconTextGap(8);
        return button;
    }
}
