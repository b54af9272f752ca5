package lamplight.scottkit.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import lamplight.language.play.Behaviour;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Signature;
import lamplight.scottkit.data.Slot;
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
        public Optional<Span> check(int position) {
            return position < checks.size() ? Optional.of(checks.get(position)) : Optional.empty();
        }

        public Optional<Span> effect(int position) {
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

    public static String title(Slot slot, GameData data) {
        if (slot.isOccurrence()) {
            return "occur " + slot.noun() + "%";
        }
        String noun = slot.noun() == 0 ? "" : " " + word(data.nouns(), slot.noun());
        return "action " + word(data.verbs(), slot.verb()) + noun;
    }

    public static String word(List<String> words, int number) {
        return number >= 0 && number < words.size()
                ? words.get(number).replace("*", "").toLowerCase(Locale.ROOT)
                : "";
    }

    /** A condition or a result as a source has it. */
    public String spell(Signature keyword, List<Integer> arguments) {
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

    public Entry room(int number) {
        return entry(rooms, number);
    }

    public Entry item(int number) {
        return entry(items, number);
    }

    private static Entry entry(List<Entry> entries, int number) {
        return number >= 0 && number < entries.size()
                ? entries.get(number)
                : new Entry(String.valueOf(number), Optional.empty());
    }
}
