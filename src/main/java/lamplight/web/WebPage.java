package lamplight.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.net.URLConnection;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.files.PictureFiles;
import lamplight.files.Product;
import lamplight.language.Analysis;
import lamplight.language.ExportedPage;
import lamplight.language.play.Game;
import lamplight.text.Html;
import lamplight.text.ImageTags;
import lamplight.text.UnreadableException;

/** Writes a game as one page that needs nothing else. Whatever is the author's goes in as escaped text, never as markup or script. */
public final class WebPage {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private WebPage() {}

    /** Pictures that the game names are looked for beside its file, and packed in. */
    public static byte[] write(ExportedPage format, Analysis analysis, Game game, String title, Optional<Path> file) {
        String source = analysis.wholeSource();
        String compiled = game.compiled().stream()
                .findFirst()
                .map(form -> textArea("compiled", new String(form.content().get(), UTF_8)))
                .orElse("");
        String rules =
                analysis.rules().map(each -> textArea("rules", each.word())).orElse("");
        Map<String, String> parts = Map.of(
                "title", Html.escape(title),
                "style", Product.text("web/page.css"),
                "data", pictures(source, file) + rules + compiled + textArea(format.sourceId(), source),
                "engine", Product.text("web/engine.js").replace("</", "<\\/").replace("<!--", "<\\!--"));
        return SLOT.matcher(Product.text("web/page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(parts.get(slot.group(1)))))
                .getBytes(UTF_8);
    }

    /** A browser drops a text area's first line break, so one that starts the text is given another. */
    private static String textArea(String id, String text) {
        return "<textarea id=\"" + id + "\" hidden autocomplete=\"off\">" + (text.startsWith("\n") ? "\n" : "")
                + Html.escape(text) + "</textarea>\n";
    }

    private static String pictures(String source, Optional<Path> file) {
        StringBuilder packed = new StringBuilder();
        ImageTags.sourcesIn(source)
                .forEach(name -> dataOf(name, file)
                        .ifPresent(data -> packed.append("<data hidden title=\"%s\" value=\"%s\"></data>\n"
                                .formatted(Html.escape(name).replace("\"", "&quot;"), data))));
        return packed.toString();
    }

    /** Only pictures are packed, so that a game from elsewhere cannot have the author's other files published. */
    private static Optional<String> dataOf(String name, Optional<Path> file) {
        Optional<String> type = Optional.ofNullable(URLConnection.guessContentTypeFromName(name))
                .filter(guess -> guess.startsWith("image/"));
        try {
            return type.isEmpty()
                    ? Optional.empty()
                    : Optional.of("data:" + type.get() + ";base64,"
                            + Base64.getEncoder().encodeToString(PictureFiles.bytes(file, name)));
        } catch (UnreadableException e) {
            return Optional.empty();
        }
    }
}
