package lamplight.scottkit.syntax;

import java.util.ArrayList;
import java.util.List;
import lamplight.language.Severity;
import lamplight.language.parsing.Fault;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.Result;
import lamplight.text.NearWords;
import lamplight.text.Range;
import lamplight.text.Wording;

/** Parses a free-form {@code action} or {@code occur}. */
final class ActionParser {
    private final ParseNotes notes;
    private final Lexer lexer;
    private final ArgumentParser arguments;
    private final List<Call<Condition>> conditions = new ArrayList<>();
    private final List<Call<Result>> results = new ArrayList<>();
    private boolean inResults;

    ActionParser(ParseNotes notes, Lexer lexer) {
        this.notes = notes;
        this.lexer = lexer;
        this.arguments = new ArgumentParser(notes, lexer);
    }

    Statement.Action parse(Directive directive, Token keyword) {
        int errorsBefore = notes.errors();
        List<Word> trigger = directive == Directive.ACTION ? verbAndNoun(keyword) : chance();
        Range head = notes.range(keyword.start(), lexer.lastEnd());
        if (lexer.peek().kind() == Token.Kind.COLON) {
            lexer.next();
        }
        while (hasMoreBody()) {
            if (lexer.peek().isConnective()) {
                condition();
            } else {
                result();
            }
        }
        Statement.Body body =
                new Statement.Body(List.copyOf(conditions), List.copyOf(results), notes.errors() > errorsBefore);
        return new Statement.Action(notes.range(keyword.start(), lexer.lastEnd()), head, directive, trigger, body);
    }

    private List<Word> verbAndNoun(Token keyword) {
        notes.allow(Expected.VERB, lexer.peek());
        notes.insist(lexer.peek());
        if (!arguments.isArgument(lexer.peek())) {
            notes.report(Fault.error(
                    notes.range(keyword), "\"action\" needs a verb: " + Directive.ACTION.signature() + "."));
            return List.of();
        }
        Token verb = lexer.next();
        Token noun = lexer.peek();
        if (!noun.startsLine()) {
            notes.allow(Expected.NOUN, noun);
            notes.allow(Expected.WHEN, noun);
            notes.insist(noun);
        }
        boolean isNoun = arguments.isArgument(noun);
        if (noun.kind() == Token.Kind.WORD
                && noun.startsLine()
                && Result.spelled(noun.text()).isPresent()) {
            String message =
                    "A verb with no noun needs a colon, or " + Wording.quote(noun.text()) + " is read as its noun.";
            Fault fault = new Fault(isNoun ? Severity.WARNING : Severity.ERROR, notes.range(verb), message, List.of());
            notes.report(fault.withFix("Add the colon", notes.range(verb.end(), verb.end()), ":"));
        }
        return isNoun ? List.of(notes.word(verb), notes.word(lexer.next())) : List.of(notes.word(verb));
    }

    private List<Word> chance() {
        Token token = lexer.peek();
        if (token.kind() == Token.Kind.WORD && token.text().chars().allMatch(Character::isDigit)) {
            notes.report(Fault.error(notes.range(token), "A chance needs its percent sign.")
                    .meaning(token.text() + "%"));
        } else if (token.kind() != Token.Kind.CHANCE) {
            return List.of();
        }
        return List.of(notes.word(lexer.next()));
    }

    private boolean hasMoreBody() {
        Token next = lexer.peek();
        if (!inResults) {
            notes.allow(conditions.isEmpty() ? Expected.WHEN : Expected.AND, next);
        }
        notes.allow(Expected.RESULT, next);
        if (next.kind() == Token.Kind.END || next.kind() == Token.Kind.PERCENT_DIRECTIVE) {
            return false;
        }
        if (next.directive().isPresent()) {
            return next.isConnective() || Condition.spelled(next.text()).isPresent();
        }
        return !(next.startsLine() && resemblesDeclaration(next));
    }

    /** A misspelt "action" or "room" starts something new, rather than being one more bad result. */
    private boolean resemblesDeclaration(Token token) {
        return token.kind() == Token.Kind.WORD
                && Result.spelled(token.text()).isEmpty()
                && NearWords.closest(token.text(), Result.spellings()).isEmpty()
                && NearWords.closest(token.text(), Directive.freeFormWords())
                        .flatMap(Directive::spelled)
                        .filter(directive -> directive.place() == Directive.Place.TOP)
                        .isPresent();
    }

    private void condition() {
        Token connective = lexer.next();
        connective.directive().ifPresent(directive -> notes.keyword(directive, connective));
        if (inResults) {
            notes.report(Fault.error(notes.range(connective), "Conditions must come before an action's results."));
        }
        conditionAfter(connective);
    }

    private void conditionAfter(Token connective) {
        Token word = lexer.peek();
        notes.allow(Expected.CONDITION, word);
        notes.insist(word);
        if (arguments.isArgument(word)
                || (word.isValue() && Condition.spelled(word.text()).isPresent())) {
            arguments.condition(lexer.next()).ifPresent(conditions::add);
        } else {
            notes.report(Fault.error(
                    notes.range(connective), Wording.quote(connective.text()) + " needs a condition after it."));
            arguments.skipRestOfPhrase();
        }
    }

    private void result() {
        Token word = lexer.next();
        if (!word.isValue()) {
            notes.report(Fault.error(notes.range(word), Wording.quote(word.text()) + " does not belong here."));
        } else if (!inResults && isMisspeltConnective(word)) {
            String meant = conditions.isEmpty() ? "when" : "and";
            notes.report(Fault.error(notes.range(word), "There is no keyword " + Wording.quote(word.text()) + ".")
                    .meaning(meant));
            conditionAfter(word);
        } else {
            arguments.result(word).ifPresent(results::add);
            inResults = !results.isEmpty();
        }
    }

    private boolean isMisspeltConnective(Token word) {
        return Result.spelled(word.text()).isEmpty()
                && Condition.spelled(word.text()).isEmpty()
                && lexer.hasMoreOnLine()
                && Condition.spelled(lexer.peek().text()).isPresent();
    }
}
