package lamplight.scottkit.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.data.ScottRules;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.format.ScottFreeLoader;

/** A compiled game, indexed for its engine and its model. */
public final class Program {
    private static final int[] NO_NUMBERS = {};

    /** The game as the interpreter whose rules apply has read it. */
    public final GameData data;

    public final SourceMap sources;
    public final boolean isScottFree;
    public final Cells cells;
    public final Lexicon nouns;
    public final int[] treasures;
    public final int[] itemsMovedByAll;

    /** A player whom {@code superget} took past the limit can go on picking things up, by either rules. */
    public final Comparison handsAreFull;

    private final Comparison[][] conditions;
    private final Map<Integer, int[]> slotsByVerb;
    private final Map<Integer, int[]> itemsByNoun = new HashMap<>();

    public Program(GameData written, SourceMap sources, ScottRules rules) {
        this.sources = sources;
        isScottFree = rules == ScottRules.SCOTTFREE;
        data = isScottFree ? ScottFreeLoader.of(written) : written;
        cells = new Cells(data);
        int wordLength = data.header().wordLength();
        nouns = new Lexicon(data.nouns(), wordLength, rules);
        treasures = itemsThat(GameData.Item::isTreasure);
        itemsMovedByAll = itemsThat(item -> isScottFree && item.isMovedByAll());
        handsAreFull =
                new Comparison.Load(data.header().maxLoad(), data.header().maxLoad());
        conditions = new Comparison[data.slots().size()][];
        for (int slot = 0; slot < conditions.length; slot++) {
            List<Slot.Check> checks = data.slots().get(slot).checks();
            conditions[slot] = new Comparison[checks.size()];
            for (int i = 0; i < checks.size(); i++) {
                conditions[slot][i] = Comparison.of(checks.get(i), cells);
            }
        }
        slotsByVerb = numbersBy(data.slots(), Slot::verb);
        Map<Optional<String>, int[]> itemsByWord =
                numbersBy(data.items(), item -> item.called().map(word -> Lexicon.cut(word, wordLength)));
        for (int noun = 1; noun < data.nouns().size(); noun++) {
            String word = Lexicon.cut(data.nouns().get(noun), wordLength);
            itemsByNoun.put(noun, itemsByWord.getOrDefault(Optional.of(word), NO_NUMBERS));
        }
    }

    private int[] itemsThat(Predicate<GameData.Item> test) {
        return IntStream.range(0, data.items().size())
                .filter(item -> test.test(data.items().get(item)))
                .toArray();
    }

    private static <T, K> Map<K, int[]> numbersBy(List<T> entries, Function<T, K> key) {
        Map<K, List<Integer>> groups = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            groups.computeIfAbsent(key.apply(entries.get(i)), unused -> new ArrayList<>())
                    .add(i);
        }
        Map<K, int[]> numbers = new HashMap<>();
        groups.forEach((each, group) ->
                numbers.put(each, group.stream().mapToInt(i -> i).toArray()));
        return numbers;
    }

    public Slot slot(int number) {
        return data.slots().get(number);
    }

    public Comparison[] conditionsOf(int slot) {
        return conditions[slot];
    }

    public int[] slotsFor(int verb) {
        return slotsByVerb.getOrDefault(verb, NO_NUMBERS);
    }

    /** ScottFree keeps GO for itself, unless its noun is known and is no direction. */
    public boolean actionsMayAnswer(Command command) {
        return !isScottFree
                || command.verb() != Lexicon.GO
                || (command.noun() != Lexicon.UNKNOWN && command.direction().isEmpty());
    }

    /** The slots that are tried for a command, in order. */
    public List<Integer> slotsAnswering(Command command) {
        return Arrays.stream(actionsMayAnswer(command) ? slotsFor(command.verb()) : NO_NUMBERS)
                .filter(number -> !slot(number).isOccurrence() && slot(number).takesNoun(command.noun()))
                .boxed()
                .toList();
    }

    /** The number of the last slot that is tried once this one has fired, which is its own unless it continues. */
    public int lastSlotOf(int first) {
        int last = first;
        if (slot(first).continues()) {
            while (last + 1 < conditions.length && slot(last + 1).isContinuation()) {
                last++;
            }
        }
        return last;
    }

    /** The items that the built-in GET and DROP know by a noun. */
    public int[] itemsCalled(int noun) {
        return itemsByNoun.getOrDefault(noun, NO_NUMBERS);
    }

    /** The command whose actions GET ALL or DROP ALL runs for an item. */
    public Command commandFor(int verb, int item) {
        return new Command(verb, nouns.numberOf(data.items().get(item).called().orElseThrow()));
    }

    public int treasury() {
        return data.place(data.header().treasury());
    }

    /** Whether a turn takes from a light with so much left. ScottFree's burns on past 0 to -1, which means for ever. */
    public boolean burns(long lightLeft) {
        return isScottFree ? lightLeft != GameData.NO_LIMIT : lightLeft > 0;
    }
}
