package lamplight.language.page;

import java.util.List;
import java.util.Optional;
import lamplight.language.Highlighter;
import lamplight.language.TextFormat;
import lamplight.text.Origin;

/** A game's style sheet or script, as a plain text in the editor. */
public record PageFileSyntax(String name, List<String> extensions, String lineComment) implements TextFormat {
    private static final List<TextFormat> ALL = List.of(
            new PageFileSyntax("Style sheet", List.of("css"), ""), new PageFileSyntax("Script", List.of("js"), "//"));

    public static Optional<TextFormat> of(Origin file) {
        return ALL.stream()
                .filter(format -> format.extensions().contains(file.extension()))
                .findFirst();
    }

    @Override
    public Highlighter highlighter() {
        return (line, state, sink) -> Highlighter.START;
    }

    @Override
    public boolean opensBlock(String line) {
        return line.stripTrailing().endsWith("{");
    }
}
