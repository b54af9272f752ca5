package lamplight.gruescript.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import lamplight.language.Keyword;
import lamplight.language.page.PageSettings;
import lamplight.language.parsing.PlotSettings;
import lamplight.language.parsing.SettingParser;
import lamplight.text.Characters;

/** Finds Gruescript's keywords by their spelling. */
public final class Keywords {
    public static final Map<String, BlockKind> BLOCKS = table(BlockKind.values());
    public static final Map<String, Attribute> ATTRIBUTES = table(Attribute.values());
    public static final Map<String, Direction> DIRECTIONS = table(Direction.values());
    public static final Map<String, Lister> LISTERS = table(Lister.values());
    public static final Map<String, Orderer> ORDERERS = table(Orderer.values());
    public static final Map<String, Opcode> OPCODES = opcodes();

    static final SettingParser SETTINGS = new SettingParser(List.of(
            PageSettings.FORMERLY,
            PageSettings.DESCRIPTION,
            PageSettings.COVER,
            PageSettings.LANGUAGE,
            PageSettings.URL,
            PageSettings.PICTURE,
            PageSettings.FILE,
            PageSettings.RELEASE,
            PlotSettings.WIN,
            PlotSettings.INTENDED));

    private static final Map<BlockKind, Map<String, Signature>> LINE_STARTS = lineStarts();

    private Keywords() {}

    private static <K extends Keyword> Map<String, K> table(K[] keywords) {
        return Keyword.bySpelling(Arrays.asList(keywords));
    }

    private static Map<String, Opcode> opcodes() {
        List<Opcode> all = new ArrayList<>(Arrays.asList(Command.values()));
        all.addAll(Arrays.asList(Assertion.values()));
        all.addAll(Arrays.asList(Loop.values()));
        return Keyword.bySpelling(all);
    }

    private static Map<BlockKind, Map<String, Signature>> lineStarts() {
        Map<BlockKind, Map<String, Signature>> tables = new EnumMap<>(BlockKind.class);
        for (BlockKind kind : BlockKind.values()) {
            List<Signature> starts = new ArrayList<>();
            if (kind == BlockKind.ROOM) {
                starts.addAll(DIRECTIONS.values());
            }
            if (kind.holdsInstructions()) {
                starts.addAll(OPCODES.values());
            }
            Arrays.stream(Attribute.values())
                    .filter(each -> each.belongsIn(kind))
                    .forEach(starts::add);
            tables.put(kind, Keyword.bySpelling(starts));
        }
        return tables;
    }

    /** The keywords with which a line inside a block may start. */
    public static Map<String, Signature> inside(BlockKind kind) {
        return requireNonNull(LINE_STARTS.get(kind));
    }

    /** The words that a parameter is limited to, or none if it takes any. */
    public static List<String> choicesFor(Parameter parameter) {
        return switch (parameter) {
            case SWITCH -> List.of("on", "off");
            case PERSON -> List.of("1", "2");
            case AREA -> List.copyOf(ColourArea.BY_WORD.keySet());
            case PHRASE -> List.copyOf(Phrase.BY_WORD.keySet());
            case CASE ->
                Arrays.stream(Form.values())
                        .filter(Form::isPronoun)
                        .map(Form::word)
                        .toList();
            default -> List.of();
        };
    }

    public static List<Keyword> all() {
        return Stream.of(
                        BLOCKS,
                        ATTRIBUTES,
                        DIRECTIONS,
                        OPCODES,
                        LISTERS,
                        ORDERERS,
                        Form.BY_WORD,
                        PlayerForm.BY_WORD,
                        Keyword.bySpelling(SETTINGS.settings()))
                .<Keyword>flatMap(table -> table.values().stream())
                .distinct()
                .toList();
    }

    public static boolean isName(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (!Characters.isNamePart(word.charAt(i)) && !Character.isSurrogate(word.charAt(i))) {
                return false;
            }
        }
        return !word.isEmpty();
    }
}
