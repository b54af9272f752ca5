package lamplight.agi.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.Definition;
import lamplight.agi.compiler.ListFileParser;
import lamplight.agi.syntax.Lexer;
import lamplight.agi.syntax.Token;
import lamplight.language.prose.GameProse;
import lamplight.language.prose.Passage;
import lamplight.text.Source;
import lamplight.text.SourceOrder;
import lamplight.text.Span;

/** Finds the words that an AGI game shows to its players: its messages, its items' names and its views' texts. */
final class ProseFinder {
    /** The quotes round a string, a break in the source, an escape, or a code such as {@code %v3|2}. */
    private static final Pattern MARKUP = Pattern.compile("\"|\\n|(?s:\\\\.)|%[vmgswo]\\d++(?:\\|\\d++)?");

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

    /** A message may be given by a name that is defined as a string. */
    private void addMessages(CompilationUnit unit) {
        for (Definition message : unit.messages.values()) {
            Token text = message.token().orElseThrow();
            Token written =
                    unit.lookUp(text.span().text()).flatMap(Definition::token).orElse(text);
            add(written.span());
        }
    }

    private void addEntries(Source list) {
        String name = list.origin().fileName();
        if (name.equalsIgnoreCase(AgiAnalyser.OBJECTS)) {
            ListFileParser.itemNames(Lexer.tokens(list)).forEach(this::add);
        } else if (name.equalsIgnoreCase(AgiAnalyser.VIEWS)) {
            Lexer.strings(list).forEach(this::add);
        }
    }

    private void add(Span text) {
        passages.computeIfAbsent(
                text,
                span -> Passage.of(span.origin().fileName(), Passage.Role.PROSE, span, MARKUP, ProseFinder::read));
    }

    private static Passage.Piece read(Span markup) {
        String text = markup.text();
        return switch (text.charAt(0)) {
            case '%' -> Passage.Piece.placeholder(markup);
            case '\\' -> Passage.Piece.shownAs(text.equals("\\n") ? "\n" : text.substring(1), markup);
            default -> Passage.Piece.shownAs("", markup);
        };
    }
}
