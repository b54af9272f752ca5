package lamplight.scottkit.engine;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import lamplight.language.Diagnostics;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.ScottRules;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.format.DamagedGameException;
import lamplight.scottkit.format.GameReader;
import lamplight.scottkit.format.GameWriter;
import lamplight.scottkit.program.SourceMap;
import lamplight.text.Origin;
import lamplight.text.Source;

/** A game as its web page holds it: compiled, with its rules, and with the names that its saves go by. */
public final class PageTexts {
    private static final String COMPILED = "compiled";
    private static final String RULES = "rules";
    private static final String ROOMS = "room_names";
    private static final String ITEMS = "item_names";

    private PageTexts() {}

    static Map<String, String> of(GameData data, SourceMap sources, ScottRules rules) {
        return Map.of(
                COMPILED, GameWriter.write(withoutComments(data)),
                RULES, rules.word(),
                ROOMS, names(sources.rooms()),
                ITEMS, names(sources.items()));
    }

    /** An action's comment is the author's note, which play never reads. */
    private static GameData withoutComments(GameData data) {
        List<Slot> slots = data.slots().stream()
                .map(slot -> new Slot(slot.verb(), slot.noun(), slot.checks(), slot.effects(), ""))
                .toList();
        return new GameData(
                data.header(), slots, data.verbs(), data.nouns(), data.rooms(), data.messages(), data.items());
    }

    private static String names(List<SourceMap.Entry> entries) {
        return entries.stream().map(entry -> entry.name().replace('\n', ' ')).collect(joining("\n"));
    }

    /** The game again, given what finds each text by its id. */
    public static ScottGame read(UnaryOperator<String> texts) throws DamagedGameException {
        GameData data = new GameReader(new Source(new Origin("game"), texts.apply(COMPILED)), new Diagnostics()).read();
        List<String> rooms = List.of(texts.apply(ROOMS).split("\n", -1));
        List<String> items = List.of(texts.apply(ITEMS).split("\n", -1));
        return new ScottGame(
                data,
                SourceMap.of(data, rooms::get, items::get),
                ScottRules.named(texts.apply(RULES)).orElseThrow());
    }
}
