package lamplight.gruescript;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lamplight.gruescript.analysis.GruescriptAnalyser;
import lamplight.gruescript.analysis.GruescriptKinds;
import lamplight.gruescript.analysis.GruescriptRenaming;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.ColourLines;
import lamplight.gruescript.syntax.GruescriptHighlighter;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.Line;
import lamplight.gruescript.syntax.Value;
import lamplight.language.Analyser;
import lamplight.language.ColourValue;
import lamplight.language.ExportedPage;
import lamplight.language.Highlighter;
import lamplight.language.Keyword;
import lamplight.language.Language;
import lamplight.language.PublishedFormat;
import lamplight.language.Symbol;
import lamplight.language.SymbolKind;
import lamplight.language.play.Renaming;

/** The Gruescript language, whose games are played with buttons. */
public final class Gruescript implements Language {
    /** The id of the text area that holds the source in an exported page. It is the official tool's. */
    public static final String SOURCE_ID = "gsEdit";

    private static final Pattern OWN_LINE = Pattern.compile(
            "(?m)^\\h*+((game|thing|verb|setverb|proc|tagdesc|tags|loc|say|cverbs|verbs|prop)\\h|rule\\h*+$|room\\h++\\S++\\h++[^\"“\\s])");

    @Override
    public String name() {
        return "Gruescript";
    }

    @Override
    public List<String> extensions() {
        return List.of("gru");
    }

    @Override
    public int likeness(String text) {
        return (int) OWN_LINE.matcher(text).results().count();
    }

    @Override
    public List<Keyword> keywords() {
        return Keywords.all();
    }

    @Override
    public Highlighter highlighter() {
        return new GruescriptHighlighter();
    }

    @Override
    public String lineComment() {
        return "#";
    }

    @Override
    public boolean isName(String name) {
        return Keywords.isName(name) && !Value.of(name).isNumber();
    }

    @Override
    public boolean sharesNames(SymbolKind one, SymbolKind other) {
        return one.equals(other)
                || List.of(GruescriptKinds.ROOM, GruescriptKinds.THING).containsAll(List.of(one, other));
    }

    @Override
    public boolean opensBlock(String line) {
        BlockKind kind = Keywords.BLOCKS.get(new Line(line, 0, 0).firstWord());
        return kind != null && !kind.isOneLine();
    }

    @Override
    public boolean isContinued(String line) {
        return line.endsWith("\\");
    }

    @Override
    public Optional<ColourValue> colourIn(String line) {
        return ColourLines.colourIn(line);
    }

    @Override
    public Renaming renaming(Symbol symbol, String newName) {
        return new GruescriptRenaming(symbol, newName);
    }

    @Override
    public Analyser newAnalyser() {
        return new GruescriptAnalyser();
    }

    @Override
    public List<PublishedFormat> publishedFormats() {
        return List.of(new ExportedPage(this, SOURCE_ID));
    }
}
