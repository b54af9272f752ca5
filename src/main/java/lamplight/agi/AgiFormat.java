package lamplight.agi;

import java.util.List;
import java.util.Optional;
import lamplight.agi.analysis.AgiFolders;
import lamplight.agi.syntax.Dialect;
import lamplight.language.Highlighter;
import lamplight.language.SourceLoader;
import lamplight.language.TextFormat;
import lamplight.text.Encoding;
import lamplight.text.Source;

/** How an editor treats one kind of AGI text. */
record AgiFormat(List<String> extensions, Highlighter highlighter, String lineComment) implements TextFormat {
    static AgiFormat of(Dialect dialect, String... extensions) {
        return new AgiFormat(List.of(extensions), dialect.highlighter(), dialect.lineComment());
    }

    @Override
    public String name() {
        return "AGI";
    }

    @Override
    public Optional<Encoding> encoding() {
        return Optional.of(Encoding.CODE_PAGE_437);
    }

    @Override
    public Optional<Encoding> encodingOf(Source file, SourceLoader around) {
        return AgiFolders.encodingOf(file, around);
    }

    @Override
    public boolean opensBlock(String line) {
        return line.stripTrailing().endsWith("{");
    }
}
