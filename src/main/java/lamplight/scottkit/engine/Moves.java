package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.scottkit.model.Direction;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.Lexicon;
import lamplight.scottkit.model.Result;
import lamplight.scottkit.model.Slot;

/** Works out the commands that can do something, as a player would type them. */
final class Moves {

    private final ScottGame game;
    private final PhraseFinder finder;
    private final List<String> phrases = new ArrayList<>();
    private final Map<Command, Integer> positions = new LinkedHashMap<>();
    private final int[] phraseOfSlot;
    private final int[][] phrasesOfItem;
    private final int[] nounOfItem;
    private final int[] phraseOfExit;
    private final int gettingAll;
    private final int droppingAll;
    private final int idling;
    private final Map<Integer, Preconditions> needs = new HashMap<>();

    Moves(ScottGame game) {
        this.game = game;
        finder = new PhraseFinder(game);
        List<Slot> slots = game.data.slots();
        phraseOfSlot = slots.stream()
                .mapToInt(slot -> slot.isOccurrence() ? Lexicon.UNKNOWN : phrase(slot.verb(), slot.noun()))
                .toArray();
        phraseOfExit = Direction.ALL.stream()
                .mapToInt(direction -> phrase(Lexicon.GO, direction.noun()))
                .toArray();
        phrasesOfItem = new int[game.data.items().size()][];
        nounOfItem = new int[game.data.items().size()];
        for (int noun = game.data.nouns().size() - 1; noun > 0; noun--) {
            int group = game.nouns.numberOf(SourceMap.word(game.data.nouns(), noun));
            for (int item : game.itemsCalled(group)) {
                nounOfItem[item] = group;
                phrasesOfItem[item] = new int[] {phrase(Lexicon.GET, group), phrase(Lexicon.DROP, group)};
            }
        }
        for (int slot = 0; slot < slots.size(); slot++) {
            needs.putIfAbsent(game.sources.slots().get(slot).action(), new Preconditions(slot, game.data));
        }
        gettingAll = keep(finder.movingAll(Lexicon.GET));
        droppingAll = keep(finder.movingAll(Lexicon.DROP));
        idling = keep(finder.idling());
    }

    /** The position of the words for a command, unless no words can say it. */
    private int phrase(int verb, int noun) {
        return positions.computeIfAbsent(new Command(verb, noun), command -> keep(finder.saying(command)));
    }

    private int keep(Optional<String> words) {
        words.ifPresent(phrases::add);
        return words.isPresent() ? phrases.size() - 1 : Lexicon.UNKNOWN;
    }

    /** The words for each command that an action or an exit answers, or that moves an item. */
    Map<Command, String> phrasesByCommand() {
        Map<Command, String> sayable = new LinkedHashMap<>();
        positions.forEach((command, position) -> phraseAt(position).ifPresent(words -> sayable.put(command, words)));
        return sayable;
    }

    /** Whether a plain DROP can move it, because it has a noun of its own. */
    boolean canName(int item) {
        return phrasesOfItem[item] != null
                && phrasesOfItem[item][1] != Lexicon.UNKNOWN
                && game.itemsCalled(nounOfItem[item]).length == 1;
    }

    Optional<String> movingAll(int verb) {
        return phraseAt(verb == Lexicon.GET ? gettingAll : droppingAll);
    }

    Optional<String> idling() {
        return phraseAt(idling);
    }

    private Optional<String> phraseAt(int position) {
        return position == Lexicon.UNKNOWN ? Optional.empty() : Optional.of(phrases.get(position));
    }

    int readiness(int action, World world) {
        Preconditions wanted = needs.get(action);
        return wanted == null ? 0 : wanted.metIn(world);
    }

    /** A shortcut is GET ALL or DROP ALL where it does only what a command for each item would. */
    List<String> in(World world, boolean withShortcuts) {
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
        if (isAllUseful(Lexicon.GET, world.room, world, withShortcuts)) {
            add(gettingAll, useful);
        }
        if (isAllUseful(Lexicon.DROP, GameData.CARRIED, world, withShortcuts)) {
            add(droppingAll, useful);
        }
        add(idling, useful);
        List<String> moves = new ArrayList<>();
        useful.stream().forEach(phrase -> moves.add(phrases.get(phrase)));
        return moves;
    }

    private boolean isAllUseful(int verb, int place, World world, boolean withShortcuts) {
        for (int item : game.itemsMovedByAll) {
            if (world.placeOf(item) == place
                    && (withShortcuts || phrasesOfItem[item] == null || isKeptInPlace(item, verb, world))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the action that answers GET or DROP for an item does not move it as ALL would. */
    private boolean isKeptInPlace(int item, int verb, World world) {
        for (int number : game.slotsFor(verb)) {
            Slot slot = game.data.slots().get(number);
            if (slot.takesNoun(nounOfItem[item]) && holds(slot, world)) {
                Result moving = verb == Lexicon.GET ? Result.GET : Result.DROP;
                return !slot.effects().contains(new Slot.Effect(moving, item, 0));
            }
        }
        return false;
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
