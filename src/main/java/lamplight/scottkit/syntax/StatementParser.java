package lamplight.scottkit.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.language.parsing.BlockParser;
import lamplight.language.parsing.Fault;
import lamplight.scottkit.data.Result;
import lamplight.text.NearWords;
import lamplight.text.Wording;

/** Parses the statements of one block: up to the next top-level directive that starts a line. */
final class StatementParser {
    private final ParseNotes notes;
    private final Lexer lexer;
    private final ArgumentParser arguments;
    private final List<Statement> statements = new ArrayList<>();
    private final int start;
    private boolean lost;

    StatementParser(ParseNotes notes, int start) {
        this.notes = notes;
        this.start = start;
        this.lexer = Lexer.freeForm(notes, start);
        this.arguments = new ArgumentParser(notes, lexer);
    }

    BlockParser.Parsed<Block> parse() {
        while (lexer.peek().kind() != Token.Kind.END && !(lexer.lastEnd() > start && startsBlock(lexer.peek()))) {
            statement(lexer.next());
        }
        Token next = lexer.peek();
        noteWhatMayFollow(next);
        int end = next.kind() == Token.Kind.END ? next.start() : notes.text.lastIndexOf('\n', next.start()) + 1;
        statements.addAll(ScottSettings.parse(notes, start, end));
        return new BlockParser.Parsed<>(notes.block(statements), end - start, notes.reach());
    }

    private static boolean startsBlock(Token token) {
        Optional<Directive> directive =
                token.kind() == Token.Kind.PERCENT_DIRECTIVE ? Directive.spelled(token.text()) : token.directive();
        return token.startsLine()
                && directive.filter(each -> each.place() == Directive.Place.TOP).isPresent();
    }

    private void statement(Token first) {
        if (first.kind() == Token.Kind.PERCENT_DIRECTIVE) {
            PercentParser parser = new PercentParser(notes, first);
            parser.parse().ifPresent(statements::add);
            lexer.moveTo(parser.end());
            return;
        }
        Optional<Directive> directive = first.directive().filter(unused -> !first.isConnective());
        if (directive.isPresent()) {
            notes.keyword(directive.get(), first);
            directive(directive.get(), first);
        } else {
            recover(first);
        }
    }

    private void directive(Directive directive, Token keyword) {
        lost = false;
        if (directive == Directive.ACTION || directive == Directive.OCCUR) {
            statements.add(new ActionParser(notes, lexer).parse(directive, keyword));
            return;
        }
        boolean isGroup = directive == Directive.VERBGROUP || directive == Directive.NOUNGROUP;
        List<Word> words = isGroup ? group(directive) : arguments.arguments(directive, keyword);
        statements.add(new Statement.Simple(notes.range(keyword.start(), lexer.lastEnd()), directive, words, false));
    }

    private List<Word> group(Directive directive) {
        List<Word> words = new ArrayList<>();
        while (lexer.peek().isValue() && lexer.peek().directive().isEmpty()) {
            words.add(notes.word(lexer.next()));
        }
        if (!lexer.peek().startsLine()) {
            notes.allow(directive == Directive.VERBGROUP ? Expected.VERB : Expected.NOUN, lexer.peek());
            notes.insist(lexer.peek());
        }
        return List.copyOf(words);
    }

    /** Reads a misspelt keyword as the one it resembles. Otherwise skips lines until a keyword starts one. */
    private void recover(Token first) {
        Optional<Directive> meant = first.kind() == Token.Kind.WORD && !lost
                ? NearWords.closest(first.text(), Directive.freeFormWords()).flatMap(Directive::spelled)
                : Optional.empty();
        meant = meant.filter(directive -> directive != Directive.WHEN && directive != Directive.AND);
        if (meant.isPresent()) {
            String message = "There is no keyword " + Wording.quote(first.text()) + ".";
            notes.report(
                    Fault.error(notes.range(first), message).meaning(meant.get().word()));
            directive(meant.get(), first);
            return;
        }
        if (!lost) {
            notes.report(Fault.error(notes.range(first), explainStray(first)));
        }
        lost = true;
        notes.stray(first);
        arguments.skipRestOfLine();
    }

    private static String explainStray(Token token) {
        String quoted = Wording.quote(token.text());
        if (token.isConnective()
                || (token.kind() == Token.Kind.WORD
                        && Result.spelled(token.text()).isPresent())) {
            return quoted + " belongs in an action. Start one with \"action\" or \"occur\".";
        }
        if (!token.startsLine()) {
            return quoted + " is more than this line takes. A text of several words goes in quotes.";
        }
        return quoted + " does not start anything. Start with a keyword such as \"room\", \"item\" or \"action\".";
    }

    private void noteWhatMayFollow(Token next) {
        Statement first = statements.isEmpty() ? null : statements.get(0);
        if (first != null && notes.text.startsWith("%", start + first.range().start())) {
            notes.allow(Expected.PERCENT_DIRECTIVE, next);
            return;
        }
        if (first instanceof Statement.Simple simple && simple.directive() == Directive.ROOM) {
            notes.allow(Expected.ROOM_PART, next);
        }
        if (first instanceof Statement.Simple simple && simple.directive() == Directive.ITEM) {
            notes.allow(Expected.ITEM_PART, next);
        }
        if (next.startsLine()) {
            notes.allow(Expected.DIRECTIVE, next);
        }
    }
}
