package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Gist;
import lamplight.language.play.RandomNumbers;
import lamplight.language.play.Rules;
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.WrittenEnding;
import lamplight.scottkit.format.CompiledForms;
import lamplight.scottkit.format.ScottFreeLoader;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.Lexicon;
import lamplight.scottkit.model.Parameter;
import lamplight.scottkit.model.Result;
import lamplight.scottkit.model.ScottRules;
import lamplight.scottkit.model.Slot;
import lamplight.text.UnreadableException;
import org.jspecify.annotations.Nullable;

/** A compiled game, indexed for play. Its sessions share it. */
public final class ScottGame implements TurnBasedGame {
    /** Bounds the state of a game that names an absurd flag, store or item. Higher ones are ignored. */
    private static final int LARGEST_NUMBER = 1023;

    private static final int[] NO_NUMBERS = {};

    /** The game as the interpreter whose rules apply has read it. */
    final GameData data;

    final ScottRules rules;
    final SourceMap sources;
    final CommandParser parser;
    final Lexicon nouns;
    final int flagCount;
    final int storeCount;
    final int[] treasures;
    final int[] itemsMovedByAll;
    private final GameData written;
    private final List<RoomScene> bareRooms;
    private volatile @Nullable Moves moves;

    private final Map<Integer, int[]> slotsByVerb = new HashMap<>();
    private final Map<Integer, int[]> itemsByNoun = new HashMap<>();

    public ScottGame(GameData written, SourceMap sources, ScottRules rules) {
        this.written = written;
        this.sources = sources;
        this.rules = rules;
        boolean isScottFree = rules == ScottRules.SCOTTFREE;
        data = isScottFree ? ScottFreeLoader.of(written) : written;
        int wordLength = data.header().wordLength();
        Lexicon verbs = new Lexicon(data.verbs(), wordLength, rules);
        nouns = new Lexicon(data.nouns(), wordLength, rules);
        parser = isScottFree ? new ScottFreeCommandParser(verbs, nouns) : new ScottKitCommandParser(verbs, nouns);
        flagCount = enoughFor(data.argumentsFor(Parameter.FLAG), GameData.FLAGS);
        storeCount = enoughFor(storesNamed(), GameData.STORES);
        bareRooms = data.rooms().stream().map(RoomScene::bare).toList();

        treasures = itemsThat(GameData.Item::isTreasure);
        itemsMovedByAll = itemsThat(item -> isScottFree && item.isMovedByAll());
        numbersBy(data.slots(), Slot::verb).forEach(slotsByVerb::put);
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

    private IntStream storesNamed() {
        return data.slots().stream()
                .flatMap(slot -> slot.effects().stream())
                .filter(effect ->
                        effect.result() == Result.SELECT_COUNTER || effect.result() == Result.SWAP_SPECIFIC_ROOM)
                .mapToInt(Slot.Effect::first);
    }

    /** ScottKit lets a game use more flags and stores than other interpreters have. */
    private static int enoughFor(IntStream numbers, int usual) {
        return Math.max(
                usual, numbers.filter(number -> number <= LARGEST_NUMBER).max().orElse(0) + 1);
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

    /** Only exploring needs this, so it is made when first wanted. */
    Moves moves() {
        Moves made = moves;
        if (made == null) {
            made = new Moves(this);
            moves = made;
        }
        return made;
    }

    RoomScene bareRoom(int room) {
        return data.hasRoom(room) ? bareRooms.get(room) : RoomScene.bare(GameData.Room.EMPTY);
    }

    int[] slotsFor(int verb) {
        return slotsByVerb.getOrDefault(verb, NO_NUMBERS);
    }

    /** The items that the built-in GET and DROP know by a noun. */
    int[] itemsCalled(int noun) {
        return itemsByNoun.getOrDefault(noun, NO_NUMBERS);
    }

    public GameData.Header header() {
        return data.header();
    }

    /** The text of each room and item. */
    public List<String> contents() {
        return Stream.concat(
                        data.rooms().stream().map(GameData.Room::text),
                        data.items().stream().map(GameData.Item::text))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    @Override
    public Session newSession(long seed) {
        return new ScottSession(this, new World(this, new RandomNumbers(seed)));
    }

    @Override
    public Optional<String> typingPrompt() {
        return Optional.of("Tell me what to do ? ");
    }

    @Override
    public List<Behaviour> behaviours() {
        return sources.actions();
    }

    @Override
    public List<WrittenEnding> endings() {
        return WrittenEndings.of(data, sources);
    }

    @Override
    public List<Gist> gists() {
        return new Gists(written, sources).all();
    }

    @Override
    public boolean fits(String saved) {
        try {
            return new PossiblePlaces(data).allow(SavedGame.read(saved, new World(this, new RandomNumbers(0)), data));
        } catch (UnreadableException e) {
            return false;
        }
    }

    @Override
    public Map<String, String> pageTexts() {
        return PageTexts.of(written, sources, rules);
    }

    @Override
    public Optional<Rules> rules() {
        return Optional.of(rules);
    }

    @Override
    public TurnBasedGame playedBy(Rules wanted) {
        return wanted instanceof ScottRules other && other != rules ? new ScottGame(written, sources, other) : this;
    }

    @Override
    public List<CompiledFile> compiled() {
        return CompiledForms.of(written);
    }
}
