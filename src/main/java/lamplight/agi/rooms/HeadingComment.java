package lamplight.agi.rooms;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.text.Source;

/** Reads the comment with which a logic starts, in any syntax, for the lines that could say what the logic is. */
final class HeadingComment {
    /** A heading ends long before this, and the rest of a large logic need not be looked at. */
    private static final int LONGEST = 2000;

    private static final Pattern LINE_COMMENT = Pattern.compile("\\s*(?:\\[|//)(.*)");
    private static final Pattern DECORATION = Pattern.compile("^[^\\p{L}\\d%#]+|[^\\p{L}\\d.;)!?'{]+$");
    private static final Pattern NUMBERING = Pattern.compile(
            "(?i)^(?:(?:logics?\\s+for\\s+)?(?:room|logic|rm|lgc)[\\s.#]*(?:\\d+\\b|\\*|(?=--))|\\d+(?=\\s*[:.-]))"
                    + "[\\s:.,-]*");
    private static final Pattern CODE = Pattern.compile("[%#].*|.*[;{]");
    private static final Pattern CREDIT =
            Pattern.compile("(?i)(?:(?:written |created )?by|copyright|author|date)\\b.*|.*\\b(?:19|20)\\d\\d\\b.*");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");

    private HeadingComment() {}

    static List<String> linesOf(Source source) {
        return commentLines(source.text()).stream()
                .map(line -> withoutLabels(line, source))
                .filter(line -> WORD.matcher(line).find())
                .filter(line ->
                        !CODE.matcher(line).matches() && !CREDIT.matcher(line).matches())
                .toList();
    }

    private static List<String> commentLines(String text) {
        String start = text.substring(0, Math.min(text.length(), LONGEST)).stripLeading();
        if (start.startsWith("/*")) {
            int end = start.indexOf("*/", 2);
            return start.substring(2, end < 0 ? start.length() : end).lines().toList();
        }
        List<String> lines = new ArrayList<>();
        for (String line : start.lines().toList()) {
            Matcher comment = LINE_COMMENT.matcher(line);
            if (!comment.matches()) {
                break;
            }
            lines.add(comment.group(1));
        }
        return lines;
    }

    /** What is left without rules of stars, the file's name and such as "Logic 5:". */
    private static String withoutLabels(String line, Source source) {
        String fileName = "(?i)" + Pattern.quote(source.origin().fileName());
        String rest = undecorated(line.replaceFirst(fileName, ""));
        Matcher numbering = NUMBERING.matcher(rest);
        while (numbering.find()) {
            rest = rest.substring(numbering.end());
            numbering.reset(rest);
        }
        return rest.equalsIgnoreCase(source.origin().stem()) ? "" : undecorated(rest);
    }

    private static String undecorated(String line) {
        return DECORATION.matcher(line).replaceAll("");
    }
}
