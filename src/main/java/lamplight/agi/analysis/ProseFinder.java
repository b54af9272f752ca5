package lamplight.agi.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.ListFileParser;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.FanStrings;
import lamplight.language.prose.GameProse;
import lamplight.language.prose.Passage;
import lamplight.text.Source;
import lamplight.text.SourceOrder;
import lamplight.text.Span;

/** Finds the words that an AGI game shows to its players: its messages, its items' names and its views' texts. */
final class ProseFinder {
    /** The quotes round a string, a break in the source, an escape, or a code such as {@code %v3|2}. */
    private static final Pattern MARKUP = Pattern.compile("\"|\\n|(?s:\\\\.)|%[vmgswo]\\d++(?:\\|\\d++)?");

    /** The same in the fan syntax, where strings are joined across white space and comments. */
    private static final Pattern FAN_MARKUP = Pattern.compile(
            "(?!\\A)\"(?:\\s|(?://|\\[).*+\\n)*+\"|\"|" + FanStrings.ESCAPE.pattern() + "|%[vmgswo]\\d++(?:\\|\\d++)?");

    private final Build build;
    private final Map<Span, Passage> passages = new HashMap<>();

    ProseFinder(Build build) {
        this.build = build;
    }

    GameProse find(List<Source> sources) {
        build.units().forEach(this::addMessages);
        build.lists().forEach(this::addEntries);
        List<Passage> inOrder = passages.values().stream()
                .sorted(Comparator.comparing(Passage::span, SourceOrder.of(sources)))
                .toList();
        return new GameProse(inOrder, Set.of());
    }

    private void addMessages(CompilationUnit unit) {
        unit.texts.forEach(text -> add(text, unit.dialect));
    }

    private void addEntries(Source list) {
        String name = list.origin().fileName();
        if (name.equalsIgnoreCase(GameLists.OBJECTS)) {
            ListFileParser.itemNames(Dialect.SIERRA.tokens(list)).forEach(text -> add(text, Dialect.SIERRA));
        } else if (name.equalsIgnoreCase(GameLists.VIEWS)) {
            Dialect.SIERRA.strings(list).forEach(text -> add(text, Dialect.SIERRA));
        }
    }

    private void add(Span text, Dialect dialect) {
        Pattern markup = dialect == Dialect.FAN ? FAN_MARKUP : MARKUP;
        passages.computeIfAbsent(
                text,
                span -> Passage.of(span.origin().fileName(), Passage.Role.PROSE, span, markup, ProseFinder::read));
    }

    private static Passage.Piece read(Span markup) {
        String text = markup.text();
        return switch (text.charAt(0)) {
            case '%' -> Passage.Piece.placeholder(markup);
            case '\\' -> Passage.Piece.shownAs(FanStrings.read(text, false), markup);
            default -> Passage.Piece.shownAs("", markup);
        };
    }
}
