package lamplight.scottkit.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.data.ScottRules;
import lamplight.scottkit.data.Slot;

/** A game as the original TRS-80 interpreter needs it. It plays the same in the others. */
final class Trs80Form {
    private Trs80Form() {}

    static GameData of(GameData game) {
        return new GameData(
                game.header().withUnknown1(textSize(game)),
                occurrencesFirst(game.slots()),
                game.verbs(),
                game.nouns(),
                game.rooms(),
                game.messages(),
                game.items());
    }

    static List<String> cautionsFor(GameData game) {
        Lexicon nouns = new Lexicon(game.nouns(), game.header().wordLength(), ScottRules.SCOTTFREE);
        Set<Integer> itemNouns = game.items().stream()
                .flatMap(item -> item.called().stream())
                .map(nouns::numberOf)
                .collect(toSet());
        boolean mayBlock = game.slots().stream()
                .filter(slot -> slot.verb() == Lexicon.GET || slot.verb() == Lexicon.DROP)
                .anyMatch(slot -> !slot.checks().isEmpty() && (slot.noun() == 0 || itemNouns.contains(slot.noun())));
        return mayBlock
                ? List.of("On the TRS-80, a GET or DROP action whose conditions fail blocks the built-in one."
                        + " Follow each such action with one that moves the item.")
                : List.of();
    }

    /** A continuation stays under the slot that it continues. */
    private static List<Slot> occurrencesFirst(List<Slot> slots) {
        List<Slot> occurrences = new ArrayList<>();
        List<Slot> actions = new ArrayList<>();
        List<Slot> current = occurrences;
        for (Slot slot : slots) {
            if (!slot.isContinuation()) {
                current = slot.isOccurrence() ? occurrences : actions;
            }
            current.add(slot);
        }
        return Stream.concat(occurrences.stream(), actions.stream()).toList();
    }

    /** The bytes of every word, room, message and item, with one more to end each. */
    private static int textSize(GameData game) {
        Stream<String> rooms = game.rooms().stream().map(GameData.Room::text);
        Stream<String> items = game.items().stream().map(GameData.Item::storedText);
        return Stream.of(game.verbs().stream(), game.nouns().stream(), rooms, game.messages().stream(), items)
                .flatMap(texts -> texts)
                .mapToInt(text -> text.getBytes(UTF_8).length + 1)
                .sum();
    }
}
