package lamplight.ide.help;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Insets;
import java.util.List;
import java.util.regex.Pattern;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.StyleSheet;
import lamplight.files.Product;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Palette;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowList;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import lamplight.tasks.Worker;
import net.miginfocom.swing.MigLayout;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The manual, which is the pages of {@code docs}, packed with the program. */
public final class Manual {
    private static final Pattern ENTRY = Pattern.compile("(?m)^\\| \\[(.+?)]\\((.+?\\.md)\\)");

    private final Worker queryWorker;
    private final JEditorPane text = Widgets.named(new JEditorPane(), "Manual page");
    private final RowList<Page> contents = new RowList<>("Manual pages", page -> Row.of(page.title()), page -> {});
    private final JDialog window;

    /** A page, by its file's name. */
    public record Page(String title, String file) {}

    public Manual(Worker queryWorker, JFrame owner) {
        this.queryWorker = queryWorker;
        window = new JDialog(owner, "Lamplight Manual");
        text.setEditable(false);
        text.setMargin(new Insets(8, 24, 24, 24));
        text.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
        text.addHyperlinkListener(event -> {
            if (event.getEventType() == HyperlinkEvent.EventType.ACTIVATED) {
                contents.entries().stream()
                        .filter(page -> event.getDescription().startsWith(page.file()))
                        .findFirst()
                        .ifPresent(this::show);
            }
        });
        contents.show(pages());
        contents.addListSelectionListener(event -> load());
        JPanel content = new JPanel(new MigLayout("insets 0, gap 1", "[230!, fill][grow, fill]", "[grow, fill]"));
        content.add(Widgets.scrolling(contents));
        content.add(Widgets.scrolling(text), "w 0:0:");
        Command.bind(content, "ESCAPE", window::dispose);
        Theme.paintWith(content, this::load);
        window.setContentPane(content);
        window.setSize(
                Math.min(UIScale.scale(980), window.getOwner().getWidth()),
                window.getOwner().getHeight() * 9 / 10);
        window.setLocationRelativeTo(window.getOwner());
    }

    public static List<Page> pages() {
        return ENTRY.matcher(Product.text("docs/README.md"))
                .results()
                .map(entry -> new Page(entry.group(1), entry.group(2)))
                .toList();
    }

    public void show(Page page) {
        contents.select(contents.entries().indexOf(page));
        window.setVisible(true);
    }

    private void load() {
        contents.selected()
                .ifPresent(page -> queryWorker.compute(() -> toHtml(page), html -> {
                    text.setEditorKit(themedKit());
                    text.setText(html);
                    text.setCaretPosition(0);
                }));
    }

    /** Pictures are left out, so that showing a page never fetches anything. */
    private static String toHtml(Page page) {
        List<Extension> extensions = List.of(TablesExtension.create());
        String markdown = Product.text("docs/" + page.file()).replaceAll("(?m)^!\\[.*", "");
        return HtmlRenderer.builder()
                .extensions(extensions)
                .escapeHtml(true)
                .build()
                .render(Parser.builder().extensions(extensions).build().parse(markdown))
                .replace("<table>", "<table cellspacing=0 width='100%'>");
    }

    private static HTMLEditorKit themedKit() {
        StyleSheet styles = new StyleSheet();
        styles.addStyleSheet(new HTMLEditorKit().getStyleSheet());
        styles.addRule("""
                p { margin-top: 8px }
                h1 { font-size: 170%%; margin-bottom: 0 }
                h2 { font-size: 130%%; margin-top: 20px; margin-bottom: 0 }
                h3 { font-size: 110%%; margin-top: 14px; margin-bottom: 0 }
                a { color: %s }
                code, pre { font-family: '%s'; font-size: 95%% }
                pre { background: %s; padding: 8px; margin-top: 8px }
                table { margin-top: 8px }
                th, td { text-align: left; vertical-align: top; padding: 4px 8px 4px 0; border-bottom: 1px solid %s }
                """.formatted(Palette.ACCENT.hex(), Theme.CODE_FONT, Palette.PANEL.hex(), Palette.LINE.hex()));
        return new HTMLEditorKit() {
            @Override
            public StyleSheet getStyleSheet() {
                return styles;
            }
        };
    }
}
