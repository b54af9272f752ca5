package lamplight.scottkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import lamplight.language.Analyser;
import lamplight.language.ExportedPage;
import lamplight.language.Highlighter;
import lamplight.language.Keyword;
import lamplight.language.Language;
import lamplight.language.PublishedFormat;
import lamplight.language.Symbol;
import lamplight.language.play.Renaming;
import lamplight.language.play.RuleChoice;
import lamplight.scottkit.analysis.ScottAnalyser;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.ScottRules;
import lamplight.scottkit.engine.ScottRenaming;
import lamplight.scottkit.syntax.Directive;
import lamplight.scottkit.syntax.ScottHighlighter;
import lamplight.scottkit.syntax.ScottParser;
import lamplight.scottkit.syntax.ScottSettings;
import lamplight.text.Source;

/** The ScottKit language, in which games for Scott Adams's interpreters are written. */
public final class ScottKit implements Language {
    private static final Pattern OWN_LINE = Pattern.compile(
            "(?im)^\\h*+(%[a-z]+\\b|(room|item)\\h++\\S++\\h++[\"“]|action\\h|occur\\b|exit\\h++\\w++\\h|(verb|noun)group\\h|include\\h)");
    private static final Pattern INCLUDE = Pattern.compile("(?i)include");
    private static final Pattern OPENS_BLOCK = Pattern.compile("(?i)\\h*(room|item|action|occur)\\b");

    @Override
    public String name() {
        return "ScottKit";
    }

    @Override
    public List<String> extensions() {
        return List.of("sck", "sac");
    }

    @Override
    public boolean hasIncludes() {
        return true;
    }

    @Override
    public boolean mayBeMainFile(Source source) {
        return INCLUDE.matcher(source.text()).find();
    }

    @Override
    public int likeness(String text) {
        return (int) OWN_LINE.matcher(text).results().count();
    }

    @Override
    public List<Keyword> keywords() {
        List<Keyword> all = new ArrayList<>(Directive.ALL);
        all.addAll(ScottSettings.ALL);
        all.addAll(Condition.ALL);
        all.addAll(Result.ALL);
        return all;
    }

    @Override
    public Highlighter highlighter() {
        return new ScottHighlighter();
    }

    @Override
    public String lineComment() {
        return "#";
    }

    @Override
    public boolean isName(String name) {
        return ScottParser.isBareName(name);
    }

    @Override
    public boolean opensBlock(String line) {
        return OPENS_BLOCK.matcher(line).lookingAt();
    }

    @Override
    public Renaming renaming(Symbol symbol, String newName) {
        return new ScottRenaming(symbol, newName);
    }

    @Override
    public Optional<RuleChoice> ruleChoice() {
        return Optional.of(ScottRules.CHOICE);
    }

    @Override
    public Analyser newAnalyser() {
        return new ScottAnalyser();
    }

    @Override
    public List<PublishedFormat> publishedFormats() {
        return List.of(new ScottAdamsFormat(), new ExportedPage(this, "sckEdit"));
    }
}
