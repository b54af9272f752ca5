package lamplight.scottkit.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import lamplight.language.parsing.Fault;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Signature;
import lamplight.text.NearWords;
import lamplight.text.Wording;

/** Parses what follows a keyword. Both dialects use it. */
final class ArgumentParser {
    private final ParseNotes notes;
    private final Lexer lexer;

    ArgumentParser(ParseNotes notes, Lexer lexer) {
        this.notes = notes;
        this.lexer = lexer;
    }

    /** Stops at the first argument that is missing, and reports it on the keyword. */
    List<Word> arguments(Signature keyword, Token owner) {
        List<Word> arguments = new ArrayList<>();
        for (Parameter parameter : keyword.parameters()) {
            expectationOf(keyword, parameter).ifPresent(expected -> notes.allow(expected, lexer.peek()));
            notes.insist(lexer.peek());
            if (parameter == Parameter.FILE
                    && lexer.hasMoreOnLine()
                    && lexer.peek().kind() != Token.Kind.STRING) {
                arguments.add(lexer.restOfLine());
            } else if (isArgument(lexer.peek())) {
                arguments.add(notes.word(lexer.next()));
            } else {
                String message = "%s needs %s: %s."
                        .formatted(Wording.quote(owner.text()), parameter.description(), keyword.signature());
                notes.report(Fault.error(notes.range(owner), message));
                skipJunk();
                break;
            }
        }
        return List.copyOf(arguments);
    }

    private static Optional<Expected> expectationOf(Signature keyword, Parameter parameter) {
        return switch (parameter) {
            case ROOM -> Optional.of(Expected.ROOM);
            case ITEM -> Optional.of(Expected.ITEM);
            case DIRECTION -> Optional.of(Expected.DIRECTION);
            case WORD -> Optional.of(keyword == Directive.VALIAS ? Expected.VERB : Expected.NOUN);
            default -> Optional.empty();
        };
    }

    boolean isArgument(Token token) {
        if (!token.isValue() || token.isConnective()) {
            return false;
        }
        if (!token.startsLine() || token.kind() == Token.Kind.STRING) {
            return true;
        }
        return !token.isReserved() && !notes.recovering;
    }

    Optional<Call<Condition>> condition(Token word) {
        return opcode(word, "condition", Condition::spelled, Condition.spellings())
                .flatMap(condition -> call(condition, word));
    }

    Optional<Call<Result>> result(Token word) {
        if (word.text().equalsIgnoreCase(Result.MSG)) {
            notes.keyword(Result.PRINT, word);
            notes.insist(lexer.peek());
            Word text = lexer.restOfLine();
            return Optional.of(new Call<>(Result.PRINT, notes.range(word).to(text.range()), List.of(text)));
        }
        return opcode(word, "result", Result::spelled, Result.spellings()).flatMap(result -> call(result, word));
    }

    /** A misspelt opcode is read as the one it resembles, so that its arguments raise no errors of their own. */
    private <K extends Signature> Optional<K> opcode(
            Token word, String kind, Function<String, Optional<K>> table, Set<String> spellings) {
        Optional<K> known = table.apply(word.text());
        if (known.isPresent()) {
            notes.keyword(known.get(), word);
            return known;
        }
        Optional<String> misplaced = explainMisplaced(word);
        Optional<String> meant = misplaced.isPresent() ? Optional.empty() : NearWords.closest(word.text(), spellings);
        String message = misplaced.orElse("There is no " + kind + " " + Wording.quote(word.text()) + ".");
        Fault fault = Fault.error(notes.word(word).range(), message);
        notes.report(meant.map(fault::meaning).orElse(fault));
        if (meant.isEmpty()) {
            skipRestOfPhrase();
        }
        return meant.flatMap(table);
    }

    private static Optional<String> explainMisplaced(Token word) {
        String quoted = Wording.quote(word.text());
        if (Condition.spelled(word.text()).isPresent()) {
            return Optional.of(quoted + " is a condition. It belongs before the results, after \"when\" or \"and\".");
        }
        if (Result.spelled(word.text()).isPresent()) {
            return Optional.of(quoted + " is a result, and a condition is needed here.");
        }
        if (word.kind() == Token.Kind.STRING) {
            return Optional.of("This text belongs to nothing. To show it, put \"print\" before it.");
        }
        return Optional.empty();
    }

    private <K extends Signature> Optional<Call<K>> call(K keyword, Token word) {
        List<Word> arguments = arguments(keyword, word);
        if (arguments.size() < keyword.parameters().size()) {
            return Optional.empty();
        }
        return Optional.of(new Call<>(keyword, notes.range(word.start(), lexer.lastEnd()), arguments));
    }

    void skipRestOfPhrase() {
        while (lexer.hasMoreOnLine() && !lexer.peek().isConnective()) {
            notes.stray(lexer.next());
        }
    }

    void skipRestOfLine() {
        while (lexer.hasMoreOnLine()) {
            notes.stray(lexer.next());
        }
    }

    private void skipJunk() {
        if (!lexer.peek().isValue()) {
            skipRestOfPhrase();
        }
    }
}
