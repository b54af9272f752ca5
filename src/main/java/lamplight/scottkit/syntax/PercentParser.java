package lamplight.scottkit.syntax;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import lamplight.language.parsing.Fault;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Signature;
import lamplight.text.Characters;
import lamplight.text.NearWords;
import lamplight.text.Range;
import lamplight.text.Wording;

/** Parses one directive of the {@code %} dialect, whose body is the lines up to the next directive. */
final class PercentParser {
    /** Free-form lines that cannot be mistaken for a description's prose, so that the dialects can be mixed. */
    private static final Pattern FREE_FORM = Pattern.compile("""
            (room|item) \\s+ \\S+ \\s+ ".*
            | exit \\s+ (north|south|east|west|up|down) \\s+ [\\w-]+
            | (start|treasury|lightsource) \\s+ [\\w-]+ | include \\s+ \\S+
            | (ident|version|wordlen|maxload|lighttime|unknown1|unknown2) \\s+ -?\\d+
            | action \\s+ [^\\s:]+ (\\s+ [^\\s:]+)? (\\s*:.* | \\s+when\\b.*)?
            | occur (\\s+ \\d+%)? (\\s*:.* | \\s+when\\b.*)?
            | (verb|noun)group \\s.*
            """, Pattern.COMMENTS);

    private static final Pattern ITEM_PART = Pattern.compile("(at|called)\\s+\\S+|nowhere|carried");

    private final ParseNotes notes;
    private final String text;
    private final Token keyword;
    private Lexer line;
    private int end;

    PercentParser(ParseNotes notes, Token keyword) {
        this.notes = notes;
        this.text = notes.text;
        this.keyword = keyword;
        this.line = Lexer.percentLine(notes, keyword.end());
        this.end = keyword.end();
    }

    /** Whether a line, without its comment and outer blanks, ends the description of a room or an item. */
    static boolean endsDescription(String content, boolean ofItem) {
        return FREE_FORM.matcher(content).matches()
                || (ofItem && ITEM_PART.matcher(content).matches());
    }

    /** Where the directive's last word ends. */
    int end() {
        return end;
    }

    Optional<Statement> parse() {
        Optional<Directive> known = Directive.spelled(keyword.text());
        if (known.isEmpty()) {
            Fault fault =
                    Fault.error(notes.range(keyword), "There is no directive " + Wording.quote(keyword.text()) + ".");
            notes.report(fault.suggesting(keyword.text(), Directive.percentWords()));
            known = NearWords.closest(keyword.text(), Directive.percentWords()).flatMap(Directive::spelled);
        }
        if (known.isEmpty()) {
            do {
                skipRestOfLine();
            } while (nextBodyLine(content -> endsDescription(content, false)));
            return Optional.empty();
        }
        Directive directive = known.get();
        notes.keyword(directive, keyword);
        return Optional.of(
                switch (directive) {
                    case ROOM, ITEM -> described(directive);
                    case ACTION, OCCUR -> action(directive);
                    case RESULT -> results();
                    case COMMENT -> simple(directive, List.of(restOfLine()));
                    case VERBGROUP, NOUNGROUP -> simple(directive, words(Integer.MAX_VALUE));
                    default -> simple(directive, new ArgumentParser(notes, line).arguments(directive, keyword));
                });
    }

    private Statement simple(Directive directive, List<Word> arguments) {
        finishLine();
        return new Statement.Simple(rangeSoFar(), directive, arguments, true);
    }

    private Statement described(Directive directive) {
        List<Word> name = words(1);
        if (name.isEmpty()) {
            notes.report(Fault.error(notes.range(keyword), Wording.quote(keyword.text()) + " needs a name."));
        }
        List<Word> lines = new ArrayList<>();
        if (line.hasMoreOnLine()) {
            lines.add(line.peek().kind() == Token.Kind.STRING ? notes.word(line.next()) : line.restOfLine());
        }
        finishLine();
        while (nextBodyLine(content -> !lines.isEmpty() && endsDescription(content, directive == Directive.ITEM))) {
            lines.add(restOfLine());
            finishLine();
        }
        Range range = lines.isEmpty()
                ? notes.range(end, end)
                : lines.get(0).range().to(lines.get(lines.size() - 1).range());
        Word description = new Word(lines.stream().map(Word::text).collect(joining("\n")), range);
        List<Word> arguments = name.isEmpty() ? List.of() : List.of(name.get(0), description);
        return new Statement.Simple(rangeSoFar(), directive, arguments, true);
    }

    private Statement action(Directive directive) {
        int errorsBefore = notes.errors();
        List<Word> trigger = directive == Directive.ACTION ? verbAndNoun() : chance();
        finishLine();
        Range head = rangeSoFar();
        List<Call<Condition>> conditions = calls(Expected.CONDITION, ArgumentParser::condition);
        Statement.Body body = new Statement.Body(conditions, List.of(), notes.errors() > errorsBefore);
        return new Statement.Action(rangeSoFar(), head, directive, trigger, body);
    }

    private List<Word> verbAndNoun() {
        notes.allow(Expected.VERB, line.peek());
        List<Word> trigger = new ArrayList<>(words(1));
        if (trigger.isEmpty()) {
            notes.report(Fault.error(notes.range(keyword), "\"%action\" needs a verb."));
        }
        notes.allow(Expected.NOUN, line.peek());
        trigger.addAll(words(1));
        return List.copyOf(trigger);
    }

    private List<Word> chance() {
        return line.peek().kind() == Token.Kind.CHANCE ? List.of(notes.word(line.next())) : words(1);
    }

    private Statement results() {
        int errorsBefore = notes.errors();
        finishLine();
        List<Call<Result>> results = calls(Expected.RESULT, ArgumentParser::result);
        return new Statement.Results(
                rangeSoFar(), new Statement.Body(List.of(), results, notes.errors() > errorsBefore));
    }

    private <K extends Signature> List<Call<K>> calls(
            Expected expected, BiFunction<ArgumentParser, Token, Optional<Call<K>>> parser) {
        List<Call<K>> calls = new ArrayList<>();
        while (nextBodyLine(PercentParser::startsFreeForm)) {
            int errorsBefore = notes.errors();
            parser.apply(new ArgumentParser(notes, line), line.next()).ifPresent(calls::add);
            if (notes.errors() > errorsBefore) {
                skipRestOfLine();
            }
            finishLine();
        }
        notes.allow(expected, Lexer.freeForm(notes, end).peek());
        return List.copyOf(calls);
    }

    private static boolean startsFreeForm(String content) {
        String first = content.split("[\\s:]", 2)[0];
        return Directive.spelled(first).isPresent() && Condition.spelled(first).isEmpty();
    }

    private List<Word> words(int most) {
        List<Word> words = new ArrayList<>();
        while (words.size() < most && line.peek().isValue()) {
            words.add(notes.word(line.next()));
        }
        if (words.size() < most) {
            notes.insist(line.peek());
        }
        return List.copyOf(words);
    }

    private Word restOfLine() {
        notes.insist(line.peek());
        return line.restOfLine();
    }

    private void finishLine() {
        notes.insist(line.peek());
        if (line.hasMoreOnLine()) {
            Token extra = line.peek();
            notes.report(
                    Fault.error(notes.range(extra), Wording.quote(extra.text()) + " is more than this line takes."));
        }
        skipRestOfLine();
    }

    private void skipRestOfLine() {
        new ArgumentParser(notes, line).skipRestOfLine();
        end = line.lastEnd();
    }

    /** Moves to the next line that has something on it, unless that line starts another directive. */
    private boolean nextBodyLine(Predicate<String> startsSomethingElse) {
        int endOfLine = Characters.endOfLine(text, end);
        while (endOfLine < text.length()) {
            int start = Characters.skipBlanks(text, endOfLine + 1);
            endOfLine = Characters.endOfLine(text, start);
            notes.lookedAt(endOfLine);
            String content =
                    text.substring(start, Characters.trimEnd(text, start, Characters.startOfComment(text, start)));
            if (content.startsWith("%") || (!content.isEmpty() && startsSomethingElse.test(content))) {
                return false;
            }
            if (!content.isEmpty()) {
                line = Lexer.percentLine(notes, start);
                return true;
            }
        }
        return false;
    }

    private Range rangeSoFar() {
        return notes.range(keyword.start(), end);
    }
}
