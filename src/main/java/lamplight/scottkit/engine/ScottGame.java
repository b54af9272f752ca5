package lamplight.scottkit.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Session;
import lamplight.language.play.TurnBasedGame;
import lamplight.scottkit.format.GameWriter;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.Lexicon;
import lamplight.scottkit.model.Parameter;
import lamplight.scottkit.model.Result;
import lamplight.scottkit.model.Slot;
import org.jspecify.annotations.Nullable;

/** A compiled game, indexed for play. Its sessions share it. */
public final class ScottGame implements TurnBasedGame {
    /** Bounds the state of a game that names an absurd flag, store or item. Higher ones are ignored. */
    private static final int LARGEST_NUMBER = 1023;

    private static final int[] NO_NUMBERS = {};

    final GameData data;
    final SourceMap sources;
    final Lexicon verbs;
    final Lexicon nouns;
    final int flagCount;
    final int storeCount;
    final int[] treasures;
    private final List<RoomScene> bareRooms;
    private volatile @Nullable Moves moves;

    private final Map<Integer, int[]> slotsByVerb = new HashMap<>();
    private final Map<Integer, int[]> itemsByNoun = new HashMap<>();

    public ScottGame(GameData data, SourceMap sources) {
        this.sources = sources;
        this.data = data;
        int wordLength = data.header().wordLength();
        verbs = new Lexicon(data.verbs(), wordLength);
        nouns = new Lexicon(data.nouns(), wordLength);
        flagCount = enoughFor(data.argumentsFor(Parameter.FLAG), GameData.FLAGS);
        storeCount = enoughFor(storesNamed(), GameData.STORES);
        bareRooms = data.rooms().stream().map(RoomScene::bare).toList();

        treasures = IntStream.range(0, data.items().size())
                .filter(item -> data.items().get(item).isTreasure())
                .toArray();
        numbersBy(data.slots(), Slot::verb).forEach(slotsByVerb::put);
        Map<String, int[]> itemsByWord =
                numbersBy(data.items(), item -> Lexicon.cut(item.called().orElse(""), wordLength));
        for (int noun = 1; noun < data.nouns().size(); noun++) {
            String word = Lexicon.cut(data.nouns().get(noun), wordLength);
            itemsByNoun.put(noun, itemsByWord.getOrDefault(word, NO_NUMBERS));
        }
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

    @Override
    public Session newSession(long seed) {
        return new ScottSession(this, new World(this, seed));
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
    public Optional<CompiledFile> compiled() {
        return Optional.of(new CompiledFile() {
            @Override
            public String extension() {
                return "sao";
            }

            @Override
            public byte[] bytes() {
                return GameWriter.write(data).getBytes(UTF_8);
            }
        });
    }
}
