package lamplight.agi;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.agi.analysis.AgiAnalyser;
import lamplight.agi.analysis.AgiFolders;
import lamplight.agi.analysis.GameLists;
import lamplight.agi.layout.StudioLayout;
import lamplight.agi.layout.WagFile;
import lamplight.agi.layout.WinAgiLayout;
import lamplight.agi.model.Action;
import lamplight.agi.model.Check;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Var;
import lamplight.agi.syntax.Control;
import lamplight.agi.syntax.Dialect;
import lamplight.agi.syntax.Directive;
import lamplight.agi.syntax.FanCommand;
import lamplight.agi.syntax.FanKeyword;
import lamplight.agi.syntax.WagHighlighter;
import lamplight.language.Analyser;
import lamplight.language.FolderGames;
import lamplight.language.Highlighter;
import lamplight.language.Keyword;
import lamplight.language.Language;
import lamplight.language.PublishedFormat;
import lamplight.language.SourceLoader;
import lamplight.language.SymbolKind;
import lamplight.language.TextFormat;
import lamplight.text.Encoding;
import lamplight.text.Origin;
import lamplight.text.Source;

/** Sierra's Adventure Game Interpreter, with logics in the syntax of AGI Studio and WinAGI, or in Sierra's own. */
public final class Agi implements Language {
    private static final Pattern OWN_LINE = Pattern.compile(
            "(?m)^\\h*+([%#](var|flag|object|view|define|message|test|tokens)\\h|[%#]action\\h++\\S+\\(|\\[|return\\(\\);)");

    private static final AgiFormat SIERRA = AgiFormat.of(Dialect.SIERRA, "cg", "h", "msg", "al");
    private static final AgiFormat STUDIO = AgiFormat.of(Dialect.FAN, "txt", WinAgiLayout.USUAL_EXTENSION);
    private static final AgiFormat WIN_AGI = AgiFormat.of(Dialect.FAN, WinAgiLayout.USUAL_EXTENSION, "txt");
    private static final AgiFormat PROJECT = new AgiFormat(List.of(WagFile.EXTENSION), new WagHighlighter(), "#");

    /** Its includes look like ScottKit's, but nothing else does, so each of its own lines counts for more. */
    private static final int WEIGHT = 3;

    @Override
    public String name() {
        return "AGI";
    }

    @Override
    public List<String> extensions() {
        return List.of("cg", "h", "msg", "al", WinAgiLayout.USUAL_EXTENSION, WagFile.EXTENSION, "txt");
    }

    /** Only some of the names that end in {@code .txt} are its own. */
    @Override
    public boolean claims(Origin origin) {
        return (Language.super.claims(origin) && !origin.extension().equals("txt"))
                || StudioLayout.namesLogic(origin.fileName())
                || GameLists.isList(origin)
                || origin.fileName().matches("(?i)(sys|game)defs");
    }

    @Override
    public Optional<Encoding> encoding() {
        return SIERRA.encoding();
    }

    @Override
    public Optional<Encoding> encodingOf(Source file, SourceLoader around) {
        return SIERRA.encodingOf(file, around);
    }

    @Override
    public TextFormat formatOf(Source source) {
        String extension = source.origin().extension();
        if (extension.equals(WagFile.EXTENSION)) {
            return PROJECT;
        }
        if (Dialect.of(source) == Dialect.SIERRA) {
            return SIERRA;
        }
        return extension.equals(WinAgiLayout.USUAL_EXTENSION) ? WIN_AGI : STUDIO;
    }

    @Override
    public boolean hasIncludes() {
        return true;
    }

    /** Logic 0 runs all the others, and in WinAGI the project's file says which that is. */
    @Override
    public boolean mayBeMainFile(Source source) {
        return source.origin().fileName().matches("(?i)\\D*0+\\.cg|logic(0\\.txt|\\.0+)|.*\\.wag");
    }

    @Override
    public boolean isPlayedInTurns() {
        return false;
    }

    @Override
    public Optional<FolderGames> folderGames() {
        return Optional.of(new AgiFolders());
    }

    @Override
    public int likeness(String text) {
        return text.contains("%") || text.contains("#") || text.contains("return();")
                ? WEIGHT * (int) OWN_LINE.matcher(text).results().count()
                : 0;
    }

    @Override
    public List<Keyword> keywords() {
        Stream<Keyword> rows = Stream.<Keyword[]>of(
                        FanKeyword.values(),
                        Directive.values(),
                        Control.values(),
                        Action.values(),
                        Check.values(),
                        Var.values(),
                        Flag.values())
                .flatMap(Stream::of);
        return Stream.concat(rows, FanCommand.ALL.stream()).toList();
    }

    @Override
    public Highlighter highlighter() {
        return SIERRA.highlighter();
    }

    @Override
    public String lineComment() {
        return SIERRA.lineComment();
    }

    @Override
    public boolean isName(String name) {
        return Dialect.SIERRA.isName(name);
    }

    @Override
    public boolean isNameIn(Source source, String name) {
        boolean isProject = source.origin().extension().equals(WagFile.EXTENSION);
        return (isProject ? Dialect.FAN : Dialect.of(source)).isName(name);
    }

    @Override
    public boolean sharesNames(SymbolKind one, SymbolKind other) {
        Set<String> apart = Set.of("word", "label");
        return one.equals(other) || (!apart.contains(one.singular()) && !apart.contains(other.singular()));
    }

    @Override
    public boolean opensBlock(String line) {
        return SIERRA.opensBlock(line);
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
