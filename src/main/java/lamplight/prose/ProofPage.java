package lamplight.prose;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import lamplight.files.Product;
import lamplight.language.Analysis;
import lamplight.language.Publication;
import lamplight.language.prose.Passage;
import lamplight.text.Html;
import lamplight.text.Span;
import lamplight.text.Wording;

/** All that a game's players can read, as one web page for a proofreader. */
public final class ProofPage {
    public static final String EXTENSION = "html";

    /** Whatever lies between spaces or dashes, if it has a letter or a digit. */
    private static final Pattern WORD = Pattern.compile("(?U)[\\p{L}\\p{N}][^\\s—]*+");

    private final String title;
    private final String language;
    private final List<Passage> passages;
    private final boolean hasSeveralFiles;
    private final long wordCount;

    public ProofPage(Analysis game) {
        Optional<Publication.Details> details = game.publication().map(Publication::details);
        title = details.map(Publication.Details::title)
                .filter(own -> !own.isBlank())
                .orElseGet(() -> game.mainSource().origin().fileName());
        language = details.map(Publication.Details::language).orElse("en");
        passages = game.prose().passages().stream()
                .filter(passage -> passage.isForReading() && hasWordsOfItsOwn(passage))
                .toList();
        hasSeveralFiles = passages.stream()
                        .map(passage -> passage.span().origin())
                        .distinct()
                        .count()
                > 1;
        wordCount = countWords(passages);
    }

    private static boolean hasWordsOfItsOwn(Passage passage) {
        return passage.pieces().stream()
                .anyMatch(piece ->
                        !piece.isPlaceholder() && WORD.matcher(piece.text()).find());
    }

    /** What is filled in during play counts as one word. */
    private static long countWords(List<Passage> passages) {
        return passages.stream()
                .map(passage -> passage.pieces().stream()
                        .map(piece -> piece.isPlaceholder() ? "x" : piece.text())
                        .collect(joining()))
                .mapToLong(text -> WORD.matcher(text).results().count())
                .sum();
    }

    /** Such as "1,204 words". */
    public String length() {
        return String.format(Locale.ENGLISH, "%,d word%s", wordCount, wordCount == 1 ? "" : "s");
    }

    public byte[] bytes() {
        String summary = length() + " in " + Wording.count(passages.size(), "passage") + ".";
        return Product.text("prose/page.html")
                .formatted(Html.escapeAttribute(language), Html.escape(title), summary, body())
                .getBytes(UTF_8);
    }

    private String body() {
        StringBuilder html = new StringBuilder();
        String heading = "";
        for (Passage passage : passages) {
            if (!passage.heading().equals(heading)) {
                heading = passage.heading();
                html.append("<h2>").append(Html.escape(heading)).append("</h2>\n");
            }
            Span span = passage.span();
            boolean needsFile = hasSeveralFiles && !heading.equals(span.origin().fileName());
            String place = needsFile ? span.place() : String.valueOf(span.line());
            html.append("<p data-line=\"%s\">%s</p>\n".formatted(Html.escapeAttribute(place), textOf(passage)));
        }
        return html.toString();
    }

    private static String textOf(Passage passage) {
        String html = passage.pieces().stream()
                .map(piece -> piece.isPlaceholder()
                        ? "<code>" + Html.escape(piece.text()) + "</code>"
                        : Html.escape(piece.text()))
                .collect(joining());
        return html.strip().replaceAll("\\h*\\n\\s*", "<br>").replaceAll("[ \\t]+", " ");
    }
}
