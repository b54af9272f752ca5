package lamplight.playtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.language.play.Renaming;
import lamplight.language.play.Tweak;
import lamplight.text.Source;
import lamplight.text.TextEdit;

/** Follows a rename in a walkthrough's text, a line at a time, so that all else stays as the author left it. */
public final class WalkthroughRenaming {
    private static final Pattern STEP =
            Pattern.compile("(?m)^(?:>\\h*(?<command>.*\\S)|!\\h*(?<tweak>.*\\S)|\\|(?<saved>.*)\\|)\\h*$");
    private static final Pattern LISTED_COMMAND =
            Pattern.compile("(?m)^\\h*+>?+\\h*+(?<command>[^#\\s].*?)(?:\\h+#.*|\\h*)$");

    private WalkthroughRenaming() {}

    public static List<TextEdit> edits(Source walkthrough, Renaming renaming) {
        boolean isList = !WalkthroughFormat.hasSignature(walkthrough.text());
        Map<String, UnaryOperator<String>> parts = isList
                ? Map.of("command", renaming::command)
                : Map.of(
                        "command",
                        renaming::command,
                        "tweak",
                        words -> renameTweak(words, renaming),
                        "saved",
                        renaming::savedLine);
        List<TextEdit> edits = new ArrayList<>();
        Matcher line = (isList ? LISTED_COMMAND : STEP).matcher(walkthrough.text());
        while (line.find()) {
            parts.forEach((part, rename) -> {
                String written = line.group(part);
                if (written != null && !rename.apply(written).equals(written)) {
                    edits.add(new TextEdit(walkthrough.span(line.start(part), line.end(part)), rename.apply(written)));
                }
            });
        }
        return edits;
    }

    private static String renameTweak(String words, Renaming renaming) {
        return Tweak.parse(words)
                .filter(tweak -> !renaming.tweak(tweak).equals(tweak))
                .map(tweak -> renaming.tweak(tweak).describe())
                .orElse(words);
    }
}
