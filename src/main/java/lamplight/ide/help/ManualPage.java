package lamplight.ide.help;

import java.util.List;
import java.util.regex.Pattern;
import lamplight.files.Product;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** A page of the manual, by its file's name. The manual is the pages of {@code docs}, packed with the program. */
public record ManualPage(String title, String file) {
    private static final Pattern ENTRY = Pattern.compile("(?m)^\\| \\[(.+?)]\\((.+?\\.md)\\)");

    public static List<ManualPage> all() {
        return ENTRY.matcher(Product.text("docs/README.md"))
                .results()
                .map(entry -> new ManualPage(entry.group(1), entry.group(2)))
                .toList();
    }

    /** Pictures are left out, so that showing a page never fetches anything. */
    String toHtml() {
        List<Extension> extensions = List.of(TablesExtension.create());
        String markdown = Product.text("docs/" + file).replaceAll("(?m)^!\\[.*", "");
        return HtmlRenderer.builder()
                .extensions(extensions)
                .escapeHtml(true)
                .build()
                .render(Parser.builder().extensions(extensions).build().parse(markdown))
                .replace("<table>", "<table cellspacing=0 width='100%'>");
    }
}
