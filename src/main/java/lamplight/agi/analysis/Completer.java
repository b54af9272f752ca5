package lamplight.agi.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.Definition;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Kind;
import lamplight.agi.model.Vocabulary;
import lamplight.agi.syntax.Control;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.FanKeyword;
import lamplight.agi.syntax.FanStrings;
import lamplight.agi.syntax.Token;
import lamplight.language.Completion;
import lamplight.language.Completions;
import lamplight.language.Keyword;
import lamplight.text.Source;
import lamplight.text.Span;

/** Works out what belongs at a caret, from the brackets that are open before it. */
final class Completer {
    /** The place of an argument in a call, counted from 0. */
    private record Argument(Definition called, int position) {
        /** Nothing if the call has all its arguments already. */
        Optional<Kind> kind() {
            List<Kind> kinds = called.parameters();
            if (kinds.contains(Kind.WORDLIST)) {
                return Optional.of(Kind.WORD);
            }
            return position < kinds.size() ? Optional.of(kinds.get(position)) : Optional.empty();
        }
    }

    private final CompilationUnit unit;
    private final boolean isFan;

    private final Span caret;

    Completer(CompilationUnit unit, Span caret) {
        this.unit = unit;

        isFan = unit.dialect == Dialect.FAN;
        this.caret = caret;
    }

    Completions complete() {
        String text = caret.source().text();
        int start = caret.start();
        while (start > 0 && unit.dialect.isNamePart(text.charAt(start - 1))) {
            start--;
        }
        // The mark stands for the word being typed. In a comment or a string, it does not come out as a token.
        List<Token> tokens = unit.dialect.tokens(new Source(caret.origin(), text.substring(0, start) + "x"));
        if (tokens.size() < 2) {
            return new Completions(start, List.of());
        }
        Token mark = tokens.get(tokens.size() - 2);
        List<Token> before = tokens.subList(0, tokens.size() - 2);
        if (isFan && mark.sort() == Token.Sort.UNCLOSED_STRING && mark.span().end() > start) {
            List<Completion> texts = argumentAfter(before).flatMap(Argument::kind).stream()
                    .flatMap(this::textsFor)
                    .toList();
            return new Completions(mark.span().start() + 1, texts);
        }
        boolean inCode = mark.span().start() == start
                && (isFan || tokens.stream().noneMatch(token -> token.sort() == Token.Sort.UNCLOSED_STRING));
        return new Completions(start, inCode ? after(before).toList() : List.of());
    }

    private Stream<Completion> after(List<Token> before) {
        if (followsDeclarer(before)) {
            return Stream.empty();
        }
        if (endsWith(before, isFan ? List.of("goto", "(") : List.of("goto"))) {
            return unit.labels.keySet().stream().map(label -> Completion.of(label, AgiSymbols.LABEL, ""));
        }
        Optional<Argument> argument = argumentAfter(before);
        if (argument.isPresent()) {
            return fitting(argument.get());
        }
        if (isOperator(before)) {
            return named(Kind.VAR, Kind.NUM);
        }
        return openBracketIn(before).isPresent() ? named(Kind.TEST, Kind.FLAG, Kind.VAR) : statements();
    }

    /** A new name comes next, or something else that cannot be suggested. */
    private boolean followsDeclarer(List<Token> before) {
        if (before.isEmpty()) {
            return false;
        }
        Token last = before.get(before.size() - 1);
        boolean isDirective = unit.dialect.keywordOf(last).isPresent()
                && !Character.isLetter(last.text().charAt(0));
        return isDirective || (last.is(":") && !isFan);
    }

    private static boolean endsWith(List<Token> tokens, List<String> words) {
        int first = tokens.size() - words.size();
        return first >= 0
                && IntStream.range(0, words.size())
                        .allMatch(at -> tokens.get(first + at).is(words.get(at)));
    }

    /** The innermost bracket that is still open in the last statement. */
    private static OptionalInt openBracketIn(List<Token> before) {
        int depth = 0;
        for (int at = before.size() - 1; at > 0 && !endsStatement(before.get(at)); at--) {
            depth += before.get(at).is(")") ? 1 : before.get(at).is("(") ? -1 : 0;
            if (depth < 0) {
                return OptionalInt.of(at);
            }
        }
        return OptionalInt.empty();
    }

    private Optional<Argument> argumentAfter(List<Token> before) {
        OptionalInt bracket = openBracketIn(before);
        if (bracket.isEmpty()) {
            return Optional.empty();
        }
        String name = before.get(bracket.getAsInt() - 1).text();
        long commas = before.stream()
                .skip(bracket.getAsInt())
                .filter(token -> token.is(","))
                .count();
        return unit.lookUp(isFan ? name.toLowerCase(Locale.ROOT) : name)
                .filter(called -> !called.parameters().isEmpty())
                .map(called -> new Argument(called, (int) commas));
    }

    private static boolean endsStatement(Token token) {
        return token.is(";") || token.is("{") || token.is("}");
    }

    private static boolean isOperator(List<Token> before) {
        return !before.isEmpty()
                && Stream.of("=", "==", "+=", "-=", "*=", "/=", "*", "/", "+", "-", "@=", "=@", "<", ">", "++", "--")
                        .anyMatch(before.get(before.size() - 1)::is);
    }

    private Stream<Completion> statements() {
        Completion block = isFan
                ? Completion.block(FanKeyword.IF, "if (said(\"${look}\")) {\n\tprint(\"${Nothing special.}\");\n}")
                : Completion.block(Control.IF, "if (${said(look)}) {\n\t${print(1)};\n}");
        return Stream.of(
                        named(Kind.ACTION, Kind.VAR),
                        unit.dialect.keywords().stream().map(Completion::of),
                        Stream.of(block))
                .flatMap(each -> each);
    }

    /** Each suggestion's help says which argument it would be. */
    private Stream<Completion> fitting(Argument argument) {
        Definition called = argument.called();
        String help = "Argument " + (argument.position() + 1) + " of `" + called.name() + Kind.list(called.parameters())
                + "`. " + called.keyword().map(Keyword::help).orElse("");
        return argument.kind().stream()
                .flatMap(this::fitting)
                .map(each -> new Completion(each.word(), each.kind(), each.detail(), help, each.template()));
    }

    private Stream<Completion> fitting(Kind kind) {
        if (kind == Kind.MSGNUM) {
            return unit.messages.values().stream().map(Completer::describe);
        }
        UnaryOperator<String> written = isFan ? FanStrings::quoted : word -> word.replace(' ', '$');
        return Stream.concat(named(kind), textsFor(kind).map(text -> text.withWord(written.apply(text.word()))));
    }

    /** The words or the items, which an argument names by their own texts. */
    private Stream<Completion> textsFor(Kind kind) {
        return switch (kind) {
            case WORD ->
                unit.settings.vocabulary().groups().entrySet().stream()
                        .filter(word -> word.getValue() != Vocabulary.IGNORED)
                        .map(word -> Completion.of(word.getKey(), AgiSymbols.WORD, "group " + word.getValue()));
            case ITEM ->
                unit.settings.inventory().items().stream()
                        .map(Inventory.Item::name)
                        .filter(name -> !name.equals(Inventory.UNNAMED))
                        .distinct()
                        .map(name -> Completion.of(name, AgiSymbols.ITEM, ""));
            default -> Stream.empty();
        };
    }

    private Stream<Completion> named(Kind... kinds) {
        return Stream.of(kinds)
                .flatMap(kind -> unit.definitions().filter(each -> kind.accepts(each.kind())))
                .map(Completer::describe);
    }

    private static Completion describe(Definition definition) {
        String help = definition.keyword().map(Keyword::help).orElse("");
        if (definition.kind() == Kind.ACTION || definition.kind() == Kind.TEST) {
            return new Completion(
                    definition.name(), Optional.empty(), Kind.list(definition.parameters()), help, Optional.empty());
        }
        return Completion.of(
                definition.name(),
                AgiSymbols.kindOf(definition),
                (AgiSymbols.detailOf(definition) + " " + help).strip());
    }
}
