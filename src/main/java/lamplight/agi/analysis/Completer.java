package lamplight.agi.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.Definition;
import lamplight.agi.model.Kind;
import lamplight.agi.model.Vocabulary;
import lamplight.agi.syntax.Control;
import lamplight.agi.syntax.Directive;
import lamplight.agi.syntax.Lexer;
import lamplight.agi.syntax.Token;
import lamplight.language.Completion;
import lamplight.language.Completions;
import lamplight.language.Keyword;
import lamplight.text.Source;
import lamplight.text.Span;

/** Works out what belongs at a caret, from the brackets that are open before it. */
final class Completer {
    private final CompilationUnit unit;
    private final Vocabulary vocabulary;
    private final Span caret;

    Completer(CompilationUnit unit, Vocabulary vocabulary, Span caret) {
        this.unit = unit;
        this.vocabulary = vocabulary;
        this.caret = caret;
    }

    Completions complete() {
        String text = caret.source().text();
        int start = caret.start();
        while (start > 0 && Lexer.isNamePart(text.charAt(start - 1))) {
            start--;
        }
        // The mark stands for the word being typed. In a comment or a string, it does not come out as a token.
        List<Token> tokens = Lexer.tokens(new Source(caret.origin(), text.substring(0, start) + "x"));
        int mark = tokens.size() - 2;
        boolean inCode = mark >= 0
                && tokens.get(mark).span().start() == start
                && tokens.stream().noneMatch(token -> token.sort() == Token.Sort.UNCLOSED_STRING);
        return new Completions(start, inCode ? after(tokens.subList(0, mark)).toList() : List.of());
    }

    private Stream<Completion> after(List<Token> before) {
        int argument = 0;
        int depth = 0;
        for (int at = before.size() - 1; at > 0 && !endsStatement(before.get(at)); at--) {
            Token token = before.get(at);
            depth += token.is(")") ? 1 : token.is("(") ? -1 : 0;
            argument += token.is(",") && depth == 0 ? 1 : 0;
            if (depth < 0) {
                int position = argument;
                return unit.lookUp(before.get(at - 1).text())
                        .filter(called -> !called.parameters().isEmpty())
                        .map(called -> argumentOf(called, position))
                        .orElseGet(() ->
                                isOperator(before) ? named(Kind.VAR, Kind.NUM) : named(Kind.TEST, Kind.FLAG, Kind.VAR));
            }
        }
        String last = before.isEmpty() ? "" : before.get(before.size() - 1).text();
        if (last.equals(Control.GOTO.word())) {
            return unit.labels.keySet().stream().map(label -> Completion.of(label, AgiSymbols.LABEL, ""));
        }
        if (last.equals(":") || Directive.spelled(last).isPresent()) {
            return Stream.empty();
        }
        return isOperator(before) ? named(Kind.VAR, Kind.NUM) : statements();
    }

    private static boolean endsStatement(Token token) {
        return token.is(";") || token.is("{") || token.is("}");
    }

    private static boolean isOperator(List<Token> before) {
        return !before.isEmpty()
                && Stream.of("=", "==", "+=", "-=", "@=", "=@", "<", ">", "++", "--")
                        .anyMatch(before.get(before.size() - 1)::is);
    }

    private Stream<Completion> statements() {
        Stream<Completion> keywords = Stream.<Keyword>concat(Stream.of(Control.values()), Stream.of(Directive.values()))
                .map(Completion::of);
        return Stream.of(
                        named(Kind.ACTION, Kind.VAR),
                        keywords,
                        Stream.of(Completion.block(Control.IF, "if (${said(look)}) {\n\t${print(1)};\n}")))
                .flatMap(each -> each);
    }

    /** Each suggestion's help says which argument it would be. */
    private Stream<Completion> argumentOf(Definition called, int position) {
        boolean takesWords = called.parameters().contains(Kind.WORDLIST);
        if (position >= called.parameters().size() && !takesWords) {
            return Stream.empty();
        }
        Stream<Completion> fitting =
                switch (takesWords ? Kind.WORD : called.parameters().get(position)) {
                    case WORD ->
                        vocabulary.groups().entrySet().stream()
                                .filter(word -> word.getValue() != Vocabulary.IGNORED)
                                .map(word -> Completion.of(
                                        word.getKey().replace(' ', '$'), AgiSymbols.WORD, "group " + word.getValue()));
                    case MSGNUM -> unit.messages.values().stream().map(Completer::describe);
                    default -> named(called.parameters().get(position));
                };
        String help = "Argument " + (position + 1) + " of `" + called.name() + Kind.list(called.parameters()) + "`. "
                + called.keyword().map(Keyword::help).orElse("");
        return fitting.map(each -> new Completion(each.word(), each.kind(), each.detail(), help, each.template()));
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
