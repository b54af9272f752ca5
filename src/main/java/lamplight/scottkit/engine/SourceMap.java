package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.play.Behaviour;
import lamplight.scottkit.model.Direction;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.Signature;
import lamplight.scottkit.model.Slot;
import lamplight.text.Span;

/** What a game's numbers are called, and where they are in its source. A game without source has only names. */
public record SourceMap(List<Entry> rooms, List<Entry> items, List<Behaviour> actions, List<SlotSource> slots) {
    /** A room or an item. A room's exits have their own lines. */
    public record Entry(String name, Optional<Span> source, Map<Direction, Span> exits) {
        public Entry(String name, Optional<Span> source) {
            this(name, source, Map.of());
        }
    }

    /**
     * Where a slot came from. Its lists are empty if there is no source.
     *
     * @param action the position of the action that it is part of
     */
    public record SlotSource(int action, List<Span> checks, List<Span> effects) {
        Optional<Span> check(int position) {
            return position < checks.size() ? Optional.of(checks.get(position)) : Optional.empty();
        }

        Optional<Span> effect(int position) {
            return position < effects.size() ? Optional.of(effects.get(position)) : Optional.empty();
        }
    }

    /** For a game that has no source, given a name for each of its rooms and items. */
    public static SourceMap of(GameData data, IntFunction<String> roomName, IntFunction<String> itemName) {
        List<Behaviour> actions = new ArrayList<>();
        List<SlotSource> slots = new ArrayList<>();
        for (Slot slot : data.slots()) {
            slots.add(new SlotSource(actions.size(), List.of(), List.of()));
            actions.add(
                    new Behaviour(title(slot, data) + " (number " + actions.size() + ")", Optional.empty(), List.of()));
        }
        return new SourceMap(
                named(data.rooms().size(), roomName), named(data.items().size(), itemName), actions, slots);
    }

    private static List<Entry> named(int count, IntFunction<String> name) {
        return IntStream.range(0, count)
                .mapToObj(number -> new Entry(name.apply(number), Optional.empty()))
                .toList();
    }

    static String title(Slot slot, GameData data) {
        if (slot.isOccurrence()) {
            return "occur " + slot.noun() + "%";
        }
        String noun = slot.noun() == 0 ? "" : " " + word(data.nouns(), slot.noun());
        return "action " + word(data.verbs(), slot.verb()) + noun;
    }

    static String word(List<String> words, int number) {
        return number >= 0 && number < words.size()
                ? words.get(number).replace("*", "").toLowerCase(Locale.ROOT)
                : "";
    }

    /** A word as the source first spells it out, in an action or the name of one of some items. The game keeps only its first letters. */
    String spelling(String stored, IntStream itemsNamed) {
        Stream<String> inActions = actions.stream()
                .filter(action -> action.source().isPresent())
                .flatMap(action -> Arrays.stream(action.title().split(" ", -1)).skip(1));
        Stream<String> inItems = itemsNamed
                .boxed()
                .flatMap(item -> Arrays.stream(item(item).name().split("[_0-9]", -1)));
        return Stream.of(Stream.of("get", "drop"), inActions, inItems)
                .flatMap(words -> words)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .filter(word -> word.startsWith(stored))
                .findFirst()
                .orElse(stored);
    }

    /** A condition or a result as a source has it. */
    String spell(Signature keyword, List<Integer> arguments) {
        StringBuilder line = new StringBuilder(keyword.word());
        for (int i = 0; i < keyword.parameters().size(); i++) {
            int argument = arguments.get(i);
            line.append(' ')
                    .append(
                            switch (keyword.parameters().get(i)) {
                                case ROOM -> room(argument).name();
                                case ITEM -> item(argument).name();
                                default -> String.valueOf(argument);
                            });
        }
        return line.toString();
    }

    Entry room(int number) {
        return entry(rooms, number);
    }

    Entry item(int number) {
        return entry(items, number);
    }

    private static Entry entry(List<Entry> entries, int number) {
        return number >= 0 && number < entries.size()
                ? entries.get(number)
                : new Entry(String.valueOf(number), Optional.empty());
    }
}
