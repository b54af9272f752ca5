package lamplight.text;

import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;

/** Converts between plain text and HTML. */
public final class Html {
    private Html() {}

    public static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** For a value between double quotes. */
    public static String escapeAttribute(String text) {
        return escape(text).replace("\"", "&quot;");
    }

    /** The words of some markup, with a line break for each {@code <br>}. */
    public static String toPlainText(String markup) {
        if (markup.indexOf('<') < 0 && markup.indexOf('&') < 0) {
            return markup;
        }
        return Jsoup.parseBodyFragment(markup).body().wholeText().strip();
    }

    /** The text of a page's last text area with this id. Tags inside the page's scripts do not count. */
    public static Optional<String> lastTextArea(String page, String id) {
        if (!page.contains(id)) {
            return Optional.empty();
        }
        return Optional.ofNullable(Jsoup.parse(page).select("textarea#" + id).last())
                .map(area -> area.wholeText());
    }

    /** What an entity stands for. One that is not known stands for itself. */
    public static String characterOf(String entity) {
        return Parser.unescapeEntities(entity, false);
    }
}
