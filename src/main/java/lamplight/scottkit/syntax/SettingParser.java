package lamplight.scottkit.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import lamplight.language.parsing.Fault;
import lamplight.text.Characters;
import lamplight.text.Range;
import lamplight.text.Spelling;
import lamplight.text.Wording;

/** Finds the comments in a block that are settings. Any other comment that starts with the mark is only a comment. */
final class SettingParser {
    private SettingParser() {}

    static List<Statement> parse(ParseNotes notes, int start, int end) {
        List<Statement> settings = new ArrayList<>();
        for (int line = start; line < end; line = Characters.endOfLine(notes.text, line) + 1) {
            int mark = Characters.skipBlanks(notes.text, line);
            if (notes.text.startsWith(Setting.MARK, mark) && !notes.isInString(mark)) {
                setting(notes, mark).ifPresent(settings::add);
            }
        }
        return settings;
    }

    private static Optional<Statement> setting(ParseNotes notes, int mark) {
        String text = notes.text;
        int keyStart = startOfKey(text, mark);
        int keyEnd = endOfKey(text, keyStart);
        String key = text.substring(keyStart, keyEnd);
        Optional<Setting> setting = Setting.named(key);
        if (setting.isEmpty()) {
            Fault fault =
                    Fault.warning(notes.range(keyStart, keyEnd), "There is no setting " + Wording.quote(key) + ".");
            Spelling.closest(key, Setting.ALL.stream().map(Setting::key).toList())
                    .ifPresent(meant -> notes.report(fault.meaning(meant)));
            return Optional.empty();
        }
        notes.keyword(setting.get(), notes.range(mark, keyEnd));
        int valueStart = Characters.skipBlanks(text, keyEnd);
        int valueEnd = Characters.trimEnd(text, valueStart, Characters.startOfComment(text, valueStart));
        Word value = new Word(text.substring(valueStart, valueEnd), notes.range(valueStart, valueEnd));
        Range whole = notes.range(mark, Characters.trimEnd(text, mark, valueEnd));
        return Optional.of(new Statement.SettingComment(whole, setting.get(), value));
    }

    /** Where the mark and a setting's key end, if they start at an offset. */
    static OptionalInt endOfKeyword(String line, int mark) {
        if (!line.startsWith(Setting.MARK, mark)) {
            return OptionalInt.empty();
        }
        int start = startOfKey(line, mark);
        int end = endOfKey(line, start);
        return Setting.named(line.substring(start, end)).isPresent() ? OptionalInt.of(end) : OptionalInt.empty();
    }

    private static int startOfKey(String text, int mark) {
        return Characters.skipBlanks(text, mark + Setting.MARK.length());
    }

    private static int endOfKey(String text, int start) {
        int end = start;
        while (end < text.length() && Lexer.isWordPart(text.charAt(end))) {
            end++;
        }
        return end;
    }
}
