package lamplight.agi.compiler;

import lamplight.agi.syntax.FanStrings;
import lamplight.agi.syntax.Token;
import lamplight.text.Encoding;
import lamplight.text.Span;

/** Turns the fan syntax's strings into messages, joining those that follow each other. */
final class FanMessages {
    private final CompilationUnit unit;
    private final MessageTable table;
    private final Encoding codePage;
    private final boolean keepsBackslashes;

    FanMessages(CompilationUnit unit) {
        this.unit = unit;
        table = new MessageTable(unit);
        codePage = unit.settings.winAgi().map(CompilerSettings.WinAgi::codePage).orElse(Encoding.CODE_PAGE_437);
        keepsBackslashes = unit.settings.winAgi().isEmpty();
    }

    void declare(int number, Span place, Definition text, TokenStream following) {
        table.declare(number, place, joined(text, following));
    }

    int numberFor(Definition text, TokenStream following) {
        return table.numberFor(joined(text, following));
    }

    /** The text has just been read, as a string or as the name of one. */
    private Token joined(Definition first, TokenStream tokens) {
        Span start = tokens.last().span();
        boolean isNamed = tokens.last().sort() != Token.Sort.STRING;
        StringBuilder text = new StringBuilder(textOf(first));
        while (tokens.isAt(Token.Sort.STRING) && tokens.peek().span().source().equals(start.source())) {
            text.append(read(tokens.next()));
        }
        Span whole = start.to(tokens.last().span());
        unit.texts.add(isNamed ? first.token().orElseThrow().span() : whole);
        return new Token(Token.Sort.STRING, text.toString(), whole);
    }

    String textOf(Definition text) {
        return read(text.token().orElseThrow());
    }

    private String read(Token string) {
        return FanStrings.read(table.inCodePage(string, codePage), keepsBackslashes);
    }
}
