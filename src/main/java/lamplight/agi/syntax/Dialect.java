package lamplight.agi.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.Highlighter;
import lamplight.language.Keyword;
import lamplight.text.Origin;
import lamplight.text.Source;
import lamplight.text.Span;

/** The two syntaxes in which logics are written. Both give the same resource. */
public enum Dialect {
    /** That of Sierra's own compiler. */
    SIERRA(
            "[",
            Stream.<Keyword>concat(Stream.of(Control.values()), Stream.of(Directive.values()))
                    .toList()),
    /** That of AGI Studio and WinAGI. */
    FAN("//", List.of(FanKeyword.values()));

    private static final Pattern SIERRA_FILE = Pattern.compile("(?i).*\\.cg|(words|object|views)\\.txt");
    private static final Pattern FAN_FILE = Pattern.compile("(?i).*\\.(lgc|txt)|logic\\.\\d+");
    private static final Pattern SIERRA_LINE =
            Pattern.compile("(?m)^\\h*+(%[a-z]++|#(var|flag|object|view|action|test|tokens))\\s");
    private static final Pattern FAN_LINE =
            Pattern.compile("(?m)^\\h*+(//|#define\\h++\\S++\\h++[vfoicsmw]\\d++\\b)|(said|print)\\(\"");

    private final String lineComment;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Map<String, Keyword> keywords;

    Dialect(String lineComment, List<Keyword> keywords) {
        this.lineComment = lineComment;
        this.keywords = Keyword.bySpelling(keywords);
    }

    /** That of a file by itself. A header can have any name, so its lines count too. */
    public static Dialect of(Source source) {
        String name = source.origin().fileName();
        if (SIERRA_FILE.matcher(name).matches()
                || SIERRA_LINE.matcher(source.text()).find()) {
            return SIERRA;
        }
        return FAN_FILE.matcher(name).matches()
                        || FAN_LINE.matcher(source.text()).find()
                ? FAN
                : SIERRA;
    }

    /** The last token is always the end. */
    public List<Token> tokens(Source source) {
        return this == FAN ? FanLexer.tokens(source) : SierraLexer.tokens(source);
    }

    /** Where a source's strings are, with their quotes. */
    public List<Span> strings(Source source) {
        return tokens(source).stream()
                .filter(token -> token.sort() == Token.Sort.STRING)
                .map(Token::span)
                .toList();
    }

    public Highlighter highlighter() {
        return this == FAN ? new FanHighlighter() : new SierraHighlighter();
    }

    public String lineComment() {
        return lineComment;
    }

    /** Its directives, and the words that steer a logic. */
    public List<Keyword> keywords() {
        return keywords.values().stream().distinct().toList();
    }

    public Optional<Keyword> keywordOf(Token token) {
        return token.sort() == Token.Sort.NAME ? Optional.ofNullable(keywords.get(token.text())) : Optional.empty();
    }

    public boolean isNamePart(char character) {
        return this == FAN ? FanLexer.isNamePart(character) : SierraLexer.isNamePart(character);
    }

    /** Whether an author may give something this name. */
    public boolean isName(String name) {
        Token first = tokens(new Source(new Origin(""), name)).get(0);
        boolean isOneName =
                first.sort() == Token.Sort.NAME && first.span().text().equals(name);
        boolean isTaken = this == FAN
                && (Marker.spelled(name).isPresent() || FanCommand.spelled(name).isPresent());
        return isOneName && keywordOf(first).isEmpty() && !isTaken;
    }
}
