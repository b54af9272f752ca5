package lamplight.gruescript.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.language.ColourValue;
import lamplight.language.Keyword;
import lamplight.text.CssColours;

/** Finds the colour on a {@code colour} line, even if it is wrong or has yet to be written. */
public final class ColourLines {
    private static final Pattern LINE = Pattern.compile("\\s*(\\w+)\\s+(\\w+)(?:\\s*(\\s#?\\w+))?");

    private static final Set<String> SPELLINGS =
            Keyword.bySpelling(List.of(Attribute.COLOUR)).keySet();

    private ColourLines() {}

    public static Optional<ColourValue> colourIn(String line) {
        Matcher words = LINE.matcher(line.toLowerCase(Locale.ROOT));
        if (!words.lookingAt()
                || !SPELLINGS.contains(words.group(1))
                || !ColourArea.BY_WORD.containsKey(words.group(2))) {
            return Optional.empty();
        }
        return Optional.of(
                words.group(3) == null
                        ? new ColourValue(words.end(), words.end(), Optional.empty())
                        : new ColourValue(
                                words.start(3),
                                words.end(),
                                CssColours.rgb(words.group(3).strip())));
    }
}
