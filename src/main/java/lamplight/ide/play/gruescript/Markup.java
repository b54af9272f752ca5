package lamplight.ide.play.gruescript;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.text.CssColours;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** An author's HTML as a row of styled pieces. Tags that it does not know give only their words. */
final class Markup {
    private static final Set<String> BLOCKS =
            Set.of("p", "div", "center", "h1", "h2", "h3", "h4", "li", "ul", "ol", "blockquote", "hr", "tr", "pre");
    private static final Pattern CSS_COLOUR = Pattern.compile("(?:^|[;\\s])color\\s*:\\s*([#\\w]+)");
    private static final List<Float> FONT_SIZES = List.of(0.7f, 0.85f, 1f, 1.15f, 1.5f, 2f, 3f);
    private static final int DEEPEST = 100;

    enum Trait {
        BOLD,
        ITALIC,
        UNDERLINED,
        STRUCK,
        FIXED_WIDTH,
        CENTRED
    }

    /** How some words look, beside the text around them. */
    record Face(Set<Trait> traits, float scale, Optional<Color> colour) {
        static final Face PLAIN = new Face(Set.of(), 1, Optional.empty());

        boolean is(Trait trait) {
            return traits.contains(trait);
        }

        Face with(Trait trait) {
            Set<Trait> more = new HashSet<>(traits);
            more.add(trait);
            return new Face(more, scale, colour);
        }

        Face scaled(float factor) {
            return new Face(traits, Math.max(0.6f, Math.min(3, scale * factor)), colour);
        }

        Face coloured(String css) {
            return new Face(
                    traits, scale, CssColours.rgb(css.strip()).map(Color::new).or(() -> colour));
        }
    }

    /** Words, or a picture and the words that stand in for it. */
    record Piece(String text, Face face, Optional<Picture> picture) {}

    /** A width of 0 leaves the picture its own. */
    record Picture(String source, int width) {}

    private final List<List<Piece>> lines = new ArrayList<>();
    private List<Piece> line = new ArrayList<>();

    private Markup() {}

    /** The pieces of each line. There is always a line, though it may be empty. */
    static List<List<Piece>> parse(String html) {
        Markup markup = new Markup();
        markup.read(Jsoup.parseBodyFragment(html).body(), Face.PLAIN, 0);
        if (!markup.line.isEmpty() || markup.lines.isEmpty()) {
            markup.endLine();
        }
        return markup.lines;
    }

    private void read(Element parent, Face face, int depth) {
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode text) {
                addWords(text.text(), face);
            } else if (node instanceof Element element && depth < DEEPEST) {
                readElement(element, faceOf(element, face), depth + 1);
            } else if (node instanceof Element element) {
                addWords(element.text(), face);
            }
        }
    }

    private void readElement(Element element, Face face, int depth) {
        String tag = element.normalName();
        if (tag.equals("br")) {
            endLine();
        } else if (tag.equals("img")) {
            String width = element.attr("width");
            Picture picture =
                    new Picture(element.attr("src"), width.matches("[0-9]{1,4}") ? Integer.parseInt(width) : 0);
            line.add(new Piece(
                    element.attr("alt").isBlank() ? "[picture]" : element.attr("alt"), face, Optional.of(picture)));
        } else {
            endOpenLineAt(tag);
            addWords(tag.equals("li") ? "• " : "", face);
            read(element, face, depth);
            endOpenLineAt(tag);
        }
    }

    private void endOpenLineAt(String tag) {
        if (BLOCKS.contains(tag) && !line.isEmpty()) {
            endLine();
        }
    }

    private void endLine() {
        lines.add(line);
        line = new ArrayList<>();
    }

    private void addWords(String words, Face face) {
        boolean afterSpace = line.isEmpty() || line.get(line.size() - 1).text().endsWith(" ");
        String text = afterSpace && words.startsWith(" ") ? words.substring(1) : words;
        if (!text.isEmpty()) {
            line.add(new Piece(text, face, Optional.empty()));
        }
    }

    private static Face faceOf(Element element, Face outer) {
        Face face =
                switch (element.normalName()) {
                    case "b", "strong" -> outer.with(Trait.BOLD);
                    case "i", "em", "cite" -> outer.with(Trait.ITALIC);
                    case "u", "a" -> outer.with(Trait.UNDERLINED);
                    case "s", "strike", "del" -> outer.with(Trait.STRUCK);
                    case "tt", "code", "pre", "kbd" -> outer.with(Trait.FIXED_WIDTH);
                    case "center" -> outer.with(Trait.CENTRED);
                    case "big" -> outer.scaled(1.2f);
                    case "small", "sub", "sup" -> outer.scaled(0.85f);
                    case "h1", "h2", "h3", "h4" -> outer.with(Trait.BOLD).scaled(1.3f);
                    case "font" -> fontFace(element, outer);
                    default -> outer;
                };
        Matcher colour = CSS_COLOUR.matcher(element.attr("style"));
        boolean centred = element.attr("align").equalsIgnoreCase("center")
                || element.attr("style").replace(" ", "").contains("text-align:center");
        face = centred ? face.with(Trait.CENTRED) : face;
        return colour.find() ? face.coloured(colour.group(1)) : face;
    }

    private static Face fontFace(Element font, Face outer) {
        Face face = outer.coloured(font.attr("color"));
        String size = font.attr("size").strip();
        if (size.matches("[+-]?[0-9]")) {
            int step = Integer.parseInt(size) + (size.length() == 2 ? 2 : -1);
            face = face.scaled(FONT_SIZES.get(Math.max(0, Math.min(FONT_SIZES.size() - 1, step))) / outer.scale());
        }
        return font.attr("face").matches("(?i).*(mono|courier).*") ? face.with(Trait.FIXED_WIDTH) : face;
    }
}
