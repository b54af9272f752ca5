package lamplight.ide.assist;

import com.formdev.flatlaf.util.UIScale;
import java.util.List;
import lamplight.text.Html;
import lamplight.text.Wording;

/** Help as the HTML that Swing shows. An author's words in it stay words. */
final class HelpText {
    private static final int WIDTH = 300;
    private static final int LONGEST_UNWRAPPED = 60;

    private HelpText() {}

    /** Backquotes mark code. */
    static String of(String help) {
        return Html.escape(Wording.excerpt(help, 600)).replaceAll("`([^`]+)`", "<code>$1</code>");
    }

    static String entry(String heading, String help) {
        return "<b>" + Html.escape(heading) + "</b>" + (help.isEmpty() ? "" : "<br>" + of(help));
    }

    static String tooltip(List<String> paragraphs) {
        boolean wraps = paragraphs.stream().anyMatch(paragraph -> paragraph.length() > LONGEST_UNWRAPPED);
        return "<html><body" + (wraps ? " style='width: " + UIScale.scale(WIDTH) + "px'>" : ">")
                + String.join("<br><br>", paragraphs);
    }
}
