package lamplight.gruescript.script;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import lamplight.text.Characters;
import lamplight.text.CommentCutter;
import lamplight.text.Origin;
import lamplight.text.Source;

/**
 * The JavaScript that an author puts beside a game, for its page. It may be newer JavaScript than Rhino can parse, so
 * what it defines is told by a generous look at its text.
 */
public final class PageScript {
    private static final String NAME = "([\\p{L}_$][\\p{L}\\p{N}_$]*+)";
    private static final Pattern DECLARED = Pattern.compile("\\b(?:function\\s*\\*|function\\s|class\\s)\\s*+" + NAME);
    private static final Pattern ASSIGNED = Pattern.compile("(?<![\\p{L}\\p{N}_$])" + NAME + "\\s*+[=:](?![=>])");
    private static final Pattern OUTER_FUNCTION = Pattern.compile("(?m)^function\\s++" + NAME);

    private final String text;
    private final Set<String> names = new LinkedHashSet<>();
    private final Set<String> outerFunctions = new LinkedHashSet<>();

    public PageScript(String text) {
        this.text = text;
        String code = CommentCutter.fromScript(new Source(new Origin(""), text));
        collect(DECLARED, code, names);
        collect(ASSIGNED, code, names);
        collect(OUTER_FUNCTION, code, outerFunctions);
    }

    private static void collect(Pattern pattern, String code, Set<String> found) {
        pattern.matcher(code).results().forEach(match -> found.add(match.group(1)));
    }

    String text() {
        return text;
    }

    /** All that it may define. */
    public Set<String> names() {
        return names;
    }

    /** Only a function of the script's outermost level takes the place of one that is built in. */
    boolean defines(ScriptNames.Use use) {
        return (use.isBuiltIn() ? outerFunctions : names).contains(use.name());
    }

    public boolean hasOuterFunction(String name) {
        return outerFunctions.contains(name);
    }

    public boolean mentions(String name) {
        return Characters.indexOfName(text, name, 0) >= 0;
    }
}
