package lamplight.agi;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.agi.analysis.AgiAnalyser;
import lamplight.agi.format.Volumes;
import lamplight.agi.model.Action;
import lamplight.agi.model.Check;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Var;
import lamplight.agi.syntax.AgiHighlighter;
import lamplight.agi.syntax.Control;
import lamplight.agi.syntax.Directive;
import lamplight.agi.syntax.Lexer;
import lamplight.agi.syntax.Token;
import lamplight.language.Analyser;
import lamplight.language.Highlighter;
import lamplight.language.Keyword;
import lamplight.language.Language;
import lamplight.language.PublishedFormat;
import lamplight.language.SymbolKind;
import lamplight.text.Encoding;
import lamplight.text.Origin;
import lamplight.text.Source;

/** Sierra's Adventure Game Interpreter, version 2, with logics in Sierra's own syntax. */
public final class Agi implements Language {
    private static final Pattern OWN_LINE = Pattern.compile(
            "(?m)^\\h*+([%#](var|flag|object|view|define|message|test|tokens)\\h|[%#]action\\h++\\S+\\(|\\[)");

    /** Its includes look like ScottKit's, but nothing else does, so each of its own lines counts for more. */
    private static final int WEIGHT = 3;

    @Override
    public String name() {
        return "AGI";
    }

    @Override
    public List<String> extensions() {
        return List.of("cg", "h", "msg", "al");
    }

    @Override
    public boolean claims(Origin origin) {
        return Language.super.claims(origin)
                || AgiAnalyser.isList(origin)
                || origin.fileName().matches("(?i)(sys|game)defs");
    }

    @Override
    public Optional<Encoding> encoding() {
        return Optional.of(Encoding.CODE_PAGE_437);
    }

    @Override
    public boolean hasIncludes() {
        return true;
    }

    /** Logic 0 runs all the others. */
    @Override
    public boolean mayBeMainFile(Source source) {
        return source.origin().fileName().matches("(?i)\\D*0+\\.cg");
    }

    @Override
    public boolean isPlayedInTurns() {
        return false;
    }

    @Override
    public Optional<String> sourceForFolder(Origin folder, List<String> names) {
        if (!Volumes.isGame(names)) {
            return Optional.empty();
        }
        return Optional.of("""
                [ %s is a compiled game. Press Run (F5) to play it.
                [ Its map is drawn from its code, and Game > Preview Resources shows its pictures, views and sounds.

                %%game "%s"
                """.formatted(
                        folder.fileName(), folder.path().replace("\\", "\\\\").replace("\"", "\\\"")));
    }

    @Override
    public int likeness(String text) {
        return text.contains("%") || text.contains("#")
                ? WEIGHT * (int) OWN_LINE.matcher(text).results().count()
                : 0;
    }

    @Override
    public List<Keyword> keywords() {
        return Stream.<Keyword[]>of(
                        Directive.values(),
                        Control.values(),
                        Action.values(),
                        Check.values(),
                        Var.values(),
                        Flag.values())
                .flatMap(Stream::of)
                .toList();
    }

    @Override
    public Highlighter highlighter() {
        return new AgiHighlighter();
    }

    @Override
    public String lineComment() {
        return "[";
    }

    @Override
    public boolean isName(String name) {
        List<Token> tokens = Lexer.tokens(new Source(new Origin(""), name));
        boolean isKeyword =
                Control.spelled(name).isPresent() || Directive.spelled(name).isPresent();
        return tokens.get(0).sort() == Token.Sort.NAME && tokens.get(0).is(name) && !isKeyword;
    }

    @Override
    public boolean sharesNames(SymbolKind one, SymbolKind other) {
        Set<String> apart = Set.of("word", "label");
        return one.equals(other) || (!apart.contains(one.singular()) && !apart.contains(other.singular()));
    }

    @Override
    public boolean opensBlock(String line) {
        return line.stripTrailing().endsWith("{");
    }

    @Override
    public Analyser newAnalyser() {
        return new AgiAnalyser();
    }

    @Override
    public List<PublishedFormat> publishedFormats() {
        return List.of();
    }
}
