package lamplight.scottkit.syntax;

import java.util.ArrayList;
import java.util.List;
import lamplight.language.page.PageSettings;
import lamplight.language.parsing.PlotSettings;
import lamplight.language.parsing.Setting;
import lamplight.language.parsing.SettingParser;
import lamplight.text.Characters;

/** The settings that a ScottKit source can have. */
public final class ScottSettings {
    public static final Setting RULES = new Setting(
            "rules",
            "scottkit|scottfree",
            "Whose rules the game is played by. Without it, ScottKit's. Players of a compiled game get ScottFree's.",
            false);

    public static final List<Setting> ALL = List.of(
            RULES,
            PageSettings.TITLE,
            PageSettings.AUTHOR,
            PageSettings.ID,
            PageSettings.DESCRIPTION,
            PageSettings.COVER,
            PageSettings.LANGUAGE,
            PageSettings.URL,
            PageSettings.PICTURE,
            PageSettings.FILE,
            PageSettings.RELEASE,
            PlotSettings.WIN,
            PlotSettings.INTENDED);

    static final SettingParser PARSER = new SettingParser(ALL);

    private ScottSettings() {}

    /** Those in a stretch of a block. */
    static List<Statement> parse(ParseNotes notes, int start, int end) {
        List<Statement> statements = new ArrayList<>();
        for (int line = start; line < end; line = Characters.endOfLine(notes.text, line) + 1) {
            if (notes.text.startsWith(Setting.MARK, Characters.skipBlanks(notes.text, line))
                    && !notes.isInString(line)) {
                PARSER.parse(notes.text, line, notes.base, notes::report).ifPresent(comment -> {
                    notes.keyword(comment.setting(), comment.keyword());
                    statements.add(new Statement.Comment(comment));
                });
            }
        }
        return statements;
    }
}
