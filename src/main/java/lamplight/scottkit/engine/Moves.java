package lamplight.scottkit.engine;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.scottkit.model.Direction;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.Lexicon;
import lamplight.scottkit.model.Slot;

/** Works out the commands that can do something, as a player would type them. */
final class Moves {

    private final ScottGame game;
    private final List<String> phrases = new ArrayList<>();
    private final Map<Command, Integer> positions = new HashMap<>();
    private final int[] phraseOfSlot;
    private final int[][] phrasesOfItem;
    private final int[] phraseOfExit;
    private final String idling;
    private final Map<Integer, Preconditions> needs = new HashMap<>();

    Moves(ScottGame game) {
        this.game = game;
        List<Slot> slots = game.data.slots();
        phraseOfSlot = slots.stream()
                .mapToInt(slot -> slot.isOccurrence() ? Lexicon.UNKNOWN : phrase(slot.verb(), slot.noun()))
                .toArray();
        phraseOfExit = Direction.ALL.stream()
                .mapToInt(direction -> phrase(Lexicon.GO, direction.noun()))
                .toArray();
        phrasesOfItem = new int[game.data.items().size()][];
        for (int noun = game.data.nouns().size() - 1; noun > 0; noun--) {
            int group = game.nouns.numberOf(word(game.data.nouns(), noun));
            for (int item : game.itemsCalled(group)) {
                phrasesOfItem[item] = new int[] {phrase(Lexicon.GET, group), phrase(Lexicon.DROP, group)};
            }
        }
        for (int slot = 0; slot < slots.size(); slot++) {
            needs.putIfAbsent(game.sources.slots().get(slot).action(), new Preconditions(slot, game.data));
        }
        idling = Stream.of("wait", "z", "zzz", "?", "??")
                .filter(word -> Command.understand(Command.Words.of(word), game).isEmpty())
                .findFirst()
                .orElse("? ? ?");
    }

    private static String word(List<String> words, int number) {
        return SourceMap.word(words, number);
    }

    /** The position of the words for a command, unless no words can say it. */
    private int phrase(int verb, int noun) {
        return positions.computeIfAbsent(new Command(verb, noun), command -> {
            String stored =
                    (word(game.data.verbs(), verb) + " " + (noun == 0 ? "" : word(game.data.nouns(), noun))).strip();
            String spelled =
                    Arrays.stream(stored.split(" ", -1)).map(this::spelledOut).collect(joining(" "));
            Optional<String> words = Stream.of(spelled, stored)
                    .filter(each ->
                            Command.understand(Command.Words.of(each), game).equals(Optional.of(command)))
                    .findFirst();
            words.ifPresent(phrases::add);
            return words.isPresent() ? phrases.size() - 1 : Lexicon.UNKNOWN;
        });
    }

    private String spelledOut(String word) {
        if (word.length() < game.data.header().wordLength()) {
            return word;
        }
        return Direction.startingWith(word).map(Direction::word).orElseGet(() -> game.sources.spelling(word));
    }

    int readiness(int action, World world) {
        Preconditions wanted = needs.get(action);
        return wanted == null ? 0 : wanted.metIn(world);
    }

    List<String> in(World world) {
        BitSet useful = new BitSet();
        for (int slot = 0; slot < phraseOfSlot.length; slot++) {
            if (phraseOfSlot[slot] != Lexicon.UNKNOWN && holds(game.data.slots().get(slot), world)) {
                useful.set(phraseOfSlot[slot]);
            }
        }
        boolean mayFall = world.isDark();
        for (Direction direction : Direction.ALL) {
            boolean leadsOn = world.currentRoom().exit(direction) != GameData.NOWHERE;
            if (leadsOn || mayFall) {
                add(phraseOfExit[direction.noun() - 1], useful);
                mayFall &= leadsOn;
            }
        }
        for (int item = 0; item < phrasesOfItem.length; item++) {
            int place = world.placeOf(item);
            if (phrasesOfItem[item] != null && (place == world.room || place == GameData.CARRIED)) {
                add(phrasesOfItem[item][place == GameData.CARRIED ? 1 : 0], useful);
            }
        }
        List<String> moves = new ArrayList<>();
        useful.stream().forEach(phrase -> moves.add(phrases.get(phrase)));
        moves.add(idling);
        return moves;
    }

    private static void add(int phrase, BitSet useful) {
        if (phrase != Lexicon.UNKNOWN) {
            useful.set(phrase);
        }
    }

    private static boolean holds(Slot slot, World world) {
        for (Slot.Check check : slot.checks()) {
            if (!world.holds(check)) {
                return false;
            }
        }
        return true;
    }
}
