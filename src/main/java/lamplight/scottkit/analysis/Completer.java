package lamplight.scottkit.analysis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.language.Completion;
import lamplight.language.Completions;
import lamplight.language.Highlighter;
import lamplight.language.SymbolKind;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.FixedWords;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.syntax.Directive;
import lamplight.scottkit.syntax.Expected;
import lamplight.scottkit.syntax.ScottHighlighter;
import lamplight.scottkit.syntax.ScottParser;
import lamplight.text.Span;

/** Offers what the grammar allows at a caret. */
final class Completer {
    private static final Map<Directive, String> TEMPLATES = new EnumMap<>(Map.of(
            Directive.ROOM, "room ${name} \"${description}\"\n\texit ${north} ${destination}",
            Directive.ITEM, "item ${name} \"${Description}\"\n\tcalled ${word}",
            Directive.ACTION, "action ${verb} ${noun} when ${here} ${item}\n\tprint \"${Something happens.}\"",
            Directive.OCCUR, "occur ${25}% when at ${room}\n\tprint \"${Something happens.}\""));

    private final Compilation compilation;
    private final Draft draft;

    Completer(Compilation compilation) {
        this.compilation = compilation;
        this.draft = compilation.draft();
    }

    Completions complete(Span caret, int blockStart) {
        String text = caret.source().text();
        int start = caret.start();
        while (start > blockStart
                && (ScottParser.isWordPart(text.charAt(start - 1)) || text.charAt(start - 1) == '%')) {
            start--;
        }
        String before = text.substring(blockStart, start);
        if (endsInProse(before)) {
            return new Completions(start, List.of());
        }
        Set<Expected> expected =
                text.startsWith("%", start) ? Set.of(Expected.PERCENT_DIRECTIVE) : ScottParser.expectedAfter(before);
        return new Completions(start, expected.stream().flatMap(this::fitting).toList());
    }

    private static boolean endsInProse(String text) {
        Highlighter highlighter = new ScottHighlighter();
        List<Highlighter.Style> styles = new ArrayList<>();
        int state = Highlighter.START;
        for (String line : (text + "x").lines().toList()) {
            styles.clear();
            state = highlighter.highlight(line, state, (start, end, style) -> {
                if (end == line.length() && end > start) {
                    styles.add(style);
                }
            });
        }
        return styles.contains(Highlighter.Style.TEXT) || styles.contains(Highlighter.Style.COMMENT);
    }

    private Stream<Completion> fitting(Expected expected) {
        return switch (expected) {
            case DIRECTIVE -> Stream.concat(directives(Directive.Place.TOP), templates());
            case PERCENT_DIRECTIVE ->
                Directive.ALL.stream()
                        .filter(directive -> directive != Directive.WHEN && directive != Directive.AND)
                        .map(directive -> Completion.of(directive)
                                .withWord("%" + directive.word().replace("%", "")));
            case ROOM_PART -> directives(Directive.Place.IN_ROOM);
            case ITEM_PART -> directives(Directive.Place.IN_ITEM);
            case WHEN -> Stream.of(Completion.of(Directive.WHEN));
            case AND -> Stream.of(Completion.of(Directive.AND));
            case CONDITION -> Condition.ALL.stream().map(Completion::of);
            case RESULT ->
                Stream.concat(Result.ALL.stream(), Stream.of(Directive.COMMENT)).map(Completion::of);
            case ROOM -> named(draft.rooms, ScottSymbols.ROOM);
            case ITEM -> named(draft.items, ScottSymbols.ITEM);
            case DIRECTION -> Direction.words().stream().map(word -> Completion.plain(word, ""));
            case VERB -> words(FixedWords.VERBS.words(), draft.verbs(), ScottSymbols.VERB);
            case NOUN -> words(Direction.words(), draft.nouns(), ScottSymbols.NOUN);
        };
    }

    private static Stream<Completion> directives(Directive.Place place) {
        return Directive.ALL.stream()
                .filter(directive -> directive.place() == place)
                .map(Completion::of);
    }

    private Stream<Completion> templates() {
        String indent = new SourceWriter(compilation).usualIndent();
        return TEMPLATES.entrySet().stream()
                .map(template ->
                        Completion.block(template.getKey(), template.getValue().replace("\t", indent)));
    }

    private static Stream<Completion> named(List<? extends Draft.Named> declarations, SymbolKind kind) {
        return declarations.stream().map(named -> Completion.of(named.name.text(), kind, named.text.text()));
    }

    private static Stream<Completion> words(List<String> builtIn, List<Draft.Term> written, SymbolKind kind) {
        return Stream.concat(builtIn.stream(), written.stream().map(Draft.Term::text))
                .distinct()
                .map(word -> Completion.of(word, kind, ""));
    }
}
