package lamplight.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import lamplight.files.MovedFiles;
import lamplight.files.PictureFiles;
import lamplight.files.Product;
import lamplight.language.Analysis;
import lamplight.language.ExportedPage;
import lamplight.language.Publication;
import lamplight.language.play.Game;
import lamplight.text.CommentCutter;
import lamplight.text.FileAddress;
import lamplight.text.Html;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.StyleSheet;
import lamplight.text.UnreadableException;

/**
 * A game as one page that needs nothing else. The game and its details go in as escaped text, and only the author's
 * style sheet and script as what they are.
 *
 * @param location where the game is on disk, with its pictures beside it
 */
public record WebPage(ExportedPage format, Analysis analysis, Game game, Optional<Path> location, MovedFiles moved) {
    public static final String ZIP_EXTENSION = "zip";

    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private Publication publication() {
        return analysis.publication().orElseThrow();
    }

    public byte[] html() throws UnreadableException {
        Publication.Files files = publication().files();
        Map<String, String> parts = Map.of(
                "language", Html.escapeAttribute(publication().details().language()),
                "title", Html.escape(publication().details().title()),
                "previews", PreviewTags.of(publication()),
                "style", Product.text("web/page.css"),
                "authors_style",
                        files.style().isPresent()
                                ? style(bare(files.style().get(), CommentCutter::fromStyleSheet))
                                : "",
                "data", details() + pictures() + texts(),
                "engine", script(Product.text("web/engine.js")),
                "authors_script",
                        files.script()
                                .map(code -> script(
                                        bare(code, CommentCutter::fromScript).text()))
                                .orElse(""));
        return SLOT.matcher(Product.text("web/page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(parts.get(slot.group(1)))))
                .getBytes(UTF_8);
    }

    /** The page as itch.io takes it, with the cover as a file too, because link previews read no other kind. */
    public byte[] zip() throws UnreadableException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, UTF_8)) {
            zip.putNextEntry(new ZipEntry("index.html"));
            zip.write(html());
            Optional<String> cover = publication().files().cover().filter(path -> !FileAddress.isElsewhere(path));
            if (cover.isPresent()) {
                zip.putNextEntry(new ZipEntry(cover.get()));
                zip.write(PictureFiles.bytes(location, moved, cover.get()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private Source bare(Source file, Function<Source, String> withoutComments) {
        return publication().keepsComments() ? file : new Source(file.origin(), withoutComments.apply(file));
    }

    private static String script(String code) {
        return "<script>\n" + code.replaceAll("(?i)</(script)", "<\\\\/$1").replace("<!--", "\\x3C!--")
                + "\n</script>\n";
    }

    private String style(Source sheet) throws UnreadableException {
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (Span address : new StyleSheet(sheet).addresses()) {
            Optional<String> path = FileAddress.pathOf(address.text())
                    .filter(publication().files().styleFiles()::contains);
            if (path.isPresent()) {
                text.append(sheet.text(), copied, address.start()).append(dataOf(path.get()));
                copied = address.end();
            }
        }
        text.append(sheet.text().substring(copied));
        return "<style>\n" + text.toString().replaceAll("(?i)</(style)", "<\\\\/$1") + "\n</style>\n";
    }

    /** The file's name is what the first release knew a game by, and what its walkthroughs are named after. */
    private String details() {
        Publication.Details details = publication().details();
        Publication.Files files = publication().files();
        List<String> lines = new ArrayList<>(List.of(
                datum("detail", "language", format.language().name()),
                datum("detail", "file", analysis.sources().get(0).origin().stem()),
                datum("detail", "title", details.title()),
                datum("detail", "author", details.author()),
                datum("detail", "id", details.id().orElse("")),
                datum("detail", "description", details.description()),
                datum("detail", "cover", files.cover().orElse(""))));
        files.roomPictures().forEach((room, address) -> lines.add(datum("picture_of", room, address)));
        return String.join("", lines);
    }

    private String pictures() throws UnreadableException {
        StringBuilder packed = new StringBuilder();
        for (String path : publication().files().pictures()) {
            packed.append(datum("packed", path, dataOf(path)));
        }
        return packed.toString();
    }

    private static String datum(String kind, String name, String value) {
        return "<data hidden class=\"%s\" title=\"%s\" value=\"%s\"></data>\n"
                .formatted(kind, Html.escapeAttribute(name), Html.escapeAttribute(value));
    }

    private String dataOf(String path) throws UnreadableException {
        return "data:" + FileAddress.mediaType(path).orElseThrow() + ";base64,"
                + Base64.getEncoder().encodeToString(PictureFiles.bytes(location, moved, path));
    }

    private String texts() {
        StringBuilder areas = new StringBuilder();
        new TreeMap<>(game.pageTexts()).forEach((id, text) -> areas.append(textArea(id, text)));
        String source = publication().keepsComments() ? analysis.wholeSource() : analysis.sourceWithoutComments();
        return areas + textArea(format.sourceId(), source);
    }

    /** A browser drops a text area's first line break, so one that starts the text is given another. */
    private static String textArea(String id, String text) {
        return "<textarea id=\"" + id + "\" hidden autocomplete=\"off\">" + (text.startsWith("\n") ? "\n" : "")
                + Html.escape(text) + "</textarea>\n";
    }
}
