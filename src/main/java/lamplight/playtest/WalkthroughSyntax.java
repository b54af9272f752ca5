package lamplight.playtest;

import java.util.List;
import lamplight.language.Highlighter;
import lamplight.language.TextFormat;

/** A walkthrough as a text in the editor. */
public record WalkthroughSyntax() implements TextFormat {
    @Override
    public String name() {
        return "Walkthrough";
    }

    @Override
    public List<String> extensions() {
        return List.of("walkthrough");
    }

    @Override
    public Highlighter highlighter() {
        return (line, state, sink) -> {
            if (!line.isEmpty()) {
                sink.accept(0, line.length(), styleOf(line.charAt(0)));
            }
            return Highlighter.START;
        };
    }

    private static Highlighter.Style styleOf(char first) {
        return switch (first) {
            case '>' -> Highlighter.Style.COMMAND;
            case '!' -> Highlighter.Style.CONDITION;
            case '#', '|' -> Highlighter.Style.COMMENT;
            case ' ', '\t' -> Highlighter.Style.TEXT;
            default -> Highlighter.Style.KEYWORD;
        };
    }

    @Override
    public String lineComment() {
        return "#";
    }

    @Override
    public boolean opensBlock(String line) {
        return false;
    }
}
