package lamplight.ide.help;

import static java.util.stream.Collectors.joining;

import java.awt.Insets;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import lamplight.files.DataFolder;
import lamplight.files.Licence;
import lamplight.files.Product;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowList;
import lamplight.ide.ui.Theme;
import lamplight.ide.ui.Widgets;
import lamplight.tasks.Worker;
import net.miginfocom.swing.MigLayout;

/** The version, where Lamplight keeps its files, and the licence of everything that it bundles. */
public final class AboutDialog {
    private static final int TERMS_FONT_SIZE = 12;

    private AboutDialog() {}

    public static void show(Dialogs dialogs, Worker worker, DataFolder data) {
        JTextArea terms = Widgets.named(new JTextArea(), "Licence text");
        terms.setEditable(false);
        terms.setLineWrap(true);
        terms.setWrapStyleWord(true);
        terms.setMargin(new Insets(8, 10, 8, 10));
        terms.setFont(Theme.font(Theme.CODE_FONT, TERMS_FONT_SIZE));

        RowList<Licence> list = new RowList<>(
                "Licences", licence -> new Row(null, licence.subject(), "", licence.title()), licence -> {});
        list.addListSelectionListener(event -> list.selected()
                .ifPresent(licence -> worker.compute(licence::text, text -> {
                    terms.setText(text);
                    terms.setCaretPosition(0);
                })));
        list.show(Licence.all());
        list.select(0);

        JPanel form = new JPanel(
                new MigLayout("insets 0, gap 8 12", "[310!, fill][300:630:, grow, fill]", "[][120:340:, grow, fill]"));
        form.add(banner(data), "span");
        form.add(new JScrollPane(list));
        form.add(new JScrollPane(terms));
        dialogs.show("About Lamplight", form);
    }

    private static JPanel banner(DataFolder data) {
        String folders = Stream.of(data.root(), data.local())
                .distinct()
                .map(Path::toString)
                .collect(joining(" and "));
        JPanel banner = new JPanel(new MigLayout("insets 0, wrap 2, gap 16 2", "[][grow, fill]"));
        banner.add(new JLabel(Icons.LAMPLIGHT.icon().derive(64, 64)), "spany 3");
        banner.add(Widgets.styled(Widgets.label("Lamplight " + Product.version()), "h2"));
        banner.add(Widgets.label("An IDE for text adventures, running on Java " + System.getProperty("java.version")));
        banner.add(Widgets.named(Widgets.paragraph("Its own files are in " + folders), "Data folder"), "wmin 0");
        return banner;
    }
}
