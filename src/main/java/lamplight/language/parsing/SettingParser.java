package lamplight.language.parsing;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import lamplight.language.Highlighter;
import lamplight.text.Characters;
import lamplight.text.NearWords;
import lamplight.text.Range;
import lamplight.text.Wording;

/** Reads the comments that are one of a language's settings. Any other that starts with the mark is only a comment. */
public record SettingParser(List<Setting> settings) {
    /**
     * The setting on the line that starts at an offset.
     *
     * @param base where its ranges count from
     * @param faults hears of a key that is nearly a setting's
     */
    public Optional<SettingComment> parse(String text, int line, int base, Consumer<Fault> faults) {
        int mark = Characters.skipBlanks(text, line);
        if (!text.startsWith(Setting.MARK, mark)) {
            return Optional.empty();
        }
        int keyStart = Characters.skipBlanks(text, mark + Setting.MARK.length());
        int keyEnd = endOfKey(text, keyStart);
        String key = text.substring(keyStart, keyEnd);
        Optional<Setting> setting = settings.stream()
                .filter(each -> each.key().equalsIgnoreCase(key))
                .findFirst();
        if (setting.isEmpty()) {
            Fault fault = Fault.warning(
                    new Range(keyStart - base, keyEnd - base), "There is no setting " + Wording.quote(key) + ".");
            NearWords.closest(key, settings.stream().map(Setting::key).toList())
                    .ifPresent(meant -> faults.accept(fault.meaning(meant)));
            return Optional.empty();
        }
        int start = Characters.skipBlanks(text, keyEnd);
        int end = Characters.trimEnd(text, start, startOfComment(setting.get(), text, start));
        return Optional.of(new SettingComment(
                setting.get(),
                new Range(mark - base, keyEnd - base),
                text.substring(start, end),
                new Range(start - base, end - base)));
    }

    /** Colours a line if it is a setting, and returns whether it was. */
    public boolean highlight(String line, Highlighter.Sink sink) {
        Optional<SettingComment> parsed = parse(line, 0, 0, fault -> {});
        parsed.ifPresent(comment -> {
            Range value = comment.valueRange();
            sink.accept(comment.keyword().start(), comment.keyword().end(), Highlighter.Style.KEYWORD);
            if (comment.setting().isProse()) {
                sink.accept(value.start(), value.end(), Highlighter.Style.TEXT);
            }
            sink.accept(Characters.startOfComment(line, value.end()), line.length(), Highlighter.Style.COMMENT);
        });
        return parsed.isPresent();
    }

    private static int endOfKey(String text, int start) {
        int end = start;
        while (end < text.length() && (Characters.isNamePart(text.charAt(end)) || text.charAt(end) == '-')) {
            end++;
        }
        return end;
    }

    private static int startOfComment(Setting setting, String text, int from) {
        int at = Characters.startOfComment(text, from);
        while (setting.isProse() && text.startsWith("#", at) && !standsAlone(text, at)) {
            at = Characters.startOfComment(text, at + 1);
        }
        return at;
    }

    private static boolean standsAlone(String text, int at) {
        return Characters.isBlank(text.charAt(at - 1))
                && (at + 1 == text.length() || Characters.isSpace(text.charAt(at + 1)));
    }
}
