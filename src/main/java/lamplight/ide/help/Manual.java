package lamplight.ide.help;

import com.formdev.flatlaf.util.UIScale;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.event.HyperlinkEvent;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowList;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import lamplight.tasks.Worker;
import net.miginfocom.swing.MigLayout;

/** The manual's window: its pages, or the sections that a search finds, beside the text. */
public final class Manual {
    private final Worker queryWorker;
    private final ManualSearch search = new ManualSearch();
    private final List<ManualPage> pages = ManualPage.all();
    private final List<ManualSearch.Section> wholePages =
            pages.stream().map(page -> new ManualSearch.Section(page, "", "")).toList();
    private final ManualText text = new ManualText();
    private final JTextField query = Widgets.filterField("Search the manual", "Search");
    private final RowList<ManualSearch.Section> contents =
            new RowList<>("Manual pages", Manual::describe, section -> {});
    private final Placeholder placeholder = new Placeholder(Widgets.scrolling(contents));
    private final JDialog window;

    public Manual(Worker queryWorker, JFrame owner) {
        this.queryWorker = queryWorker;
        window = new JDialog(owner, "Lamplight Manual");
        text.addHyperlinkListener(event -> {
            if (event.getEventType() == HyperlinkEvent.EventType.ACTIVATED) {
                follow(event.getDescription());
            }
        });
        list(wholePages);
        contents.addListSelectionListener(event -> load());
        Listeners.onEdit(query.getDocument(), this::search);
        query.addActionListener(event -> step(1));
        Command.bind(query, "DOWN", () -> step(1));
        Command.bind(query, "UP", () -> step(-1));
        JPanel bar = Widgets.bar();
        bar.add(query, "wmin 0, pushx, growx, gaptop 4");
        JPanel content = new JPanel(new MigLayout("insets 0, gap 1", "[290!, fill][grow, fill]", "[grow, fill]"));
        content.add(Widgets.withBar(bar, placeholder), "h 0:0:");
        content.add(Widgets.scrolling(text), "w 0:0:, h 0:0:");
        Command.bind(content, "ESCAPE", window::dispose);
        Command.bind(content, "menu F", this::showSearch);
        Theme.paintWith(content, this::load);
        window.setContentPane(content);
        window.setSize(Math.min(UIScale.scale(1040), owner.getWidth()), owner.getHeight() * 9 / 10);
        window.setLocationRelativeTo(owner);
    }

    private static Row describe(ManualSearch.Section section) {
        String page = section.page().title();
        return section.heading().isEmpty()
                ? Row.of(page)
                : new Row(null, section.heading(), section.heading().equals(page) ? "" : page, "");
    }

    public void show(ManualPage page) {
        query.setText("");
        contents.select(pages.indexOf(page));
        window.setVisible(true);
    }

    public void showSearch() {
        step(contents.selected().isEmpty() ? 1 : 0);
        window.setVisible(true);
        query.selectAll();
        query.requestFocusInWindow();
    }

    private void step(int rows) {
        contents.select(contents.getSelectedIndex() + rows);
    }

    /** A link is such as {@code files.md#losses}, and may leave out either part. */
    private void follow(String link) {
        String anchor = link.replaceFirst("^[^#]*#?", "");
        pages.stream()
                .filter(page -> link.startsWith(page.file()))
                .findFirst()
                .or(() -> contents.selected().map(ManualSearch.Section::page).filter(page -> link.startsWith("#")))
                .ifPresent(page -> {
                    show(page);
                    load(page, heading -> anchorOf(heading).equals(anchor));
                });
    }

    private static String anchorOf(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
    }

    private void search() {
        String wanted = query.getText();
        if (wanted.isBlank()) {
            Optional<ManualPage> shown = contents.selected().map(ManualSearch.Section::page);
            list(wholePages);
            contents.select(shown.map(pages::indexOf).orElse(0));
            return;
        }
        queryWorker.compute(() -> search.find(wanted), found -> {
            if (query.getText().equals(wanted)) {
                list(found);
                contents.select(0);
            }
        });
    }

    private void list(List<ManualSearch.Section> sections) {
        contents.clearSelection();
        contents.show(sections);
        if (sections.isEmpty()) {
            placeholder.showAdvice("Nothing found", "No section has all those words.");
        } else {
            placeholder.showContent();
        }
    }

    private void load() {
        contents.selected().ifPresent(section -> load(section.page(), section.heading()::equals));
    }

    private void load(ManualPage page, Predicate<String> isHeading) {
        List<String> words = ManualSearch.wordsOf(query.getText());
        queryWorker.compute(page::toHtml, html -> text.show(html, isHeading, words));
    }
}
