package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.model.Phrases;
import lamplight.scottkit.program.Command;
import lamplight.scottkit.program.Comparison;
import lamplight.scottkit.program.Program;

/** Works out the commands that can do something, as a player would type them. */
final class Moves {
    /** By ScottKit's rules, it lets a turn go by without burning the light. */
    static final String EMPTY_LINE = "";

    private static final int NO_PHRASE = -1;

    /** The positions of the words that get and drop an item. */
    private record Handling(int item, int getting, int dropping) {}

    final Phrases phrases;

    private final Program program;
    private final PhraseFinder finder;
    private final List<String> lines = new ArrayList<>();
    private final Map<String, Integer> positionsOfLines = new HashMap<>();
    private final Map<Command, Integer> positions = new LinkedHashMap<>();

    /** For each slot, the positions of the words that try it. */
    private final int[][] phrasesOfSlot;

    private final int[] phraseOfExit;
    private final List<Handling> handlings = new ArrayList<>();
    private final BitSet namedItems = new BitSet();
    private final Map<Command, Integer> phrasesForAll = new LinkedHashMap<>();
    private final int idling;
    private final int emptyLine;

    Moves(ScottGame game) {
        program = game.program;
        finder = new PhraseFinder(game);
        List<Slot> slots = program.data.slots();
        slots.stream().filter(slot -> !slot.isOccurrence()).forEach(slot -> phrase(slot.verb(), slot.noun()));
        phraseOfExit = Direction.ALL.stream()
                .mapToInt(direction -> phrase(Lexicon.GO, direction.noun()))
                .toArray();
        for (int noun = program.data.nouns().size() - 1; noun > 0; noun--) {
            for (int item : program.itemsCalled(noun)) {
                Handling handling = new Handling(item, phrase(Lexicon.GET, noun), phrase(Lexicon.DROP, noun));
                handlings.add(handling);
                if (handling.getting() != NO_PHRASE && handling.dropping() != NO_PHRASE) {
                    namedItems.set(item);
                }
            }
        }
        phrasesOfSlot = slots.stream().map(this::phrasesTrying).toArray(int[][]::new);
        for (int verb : program.isScottFree ? List.of(Lexicon.GET, Lexicon.DROP) : List.<Integer>of()) {
            phrasesForAll.put(new Command(verb, program.nouns.numberOf(Lexicon.ALL)), keep(finder.movingAll(verb)));
        }
        idling = keep(finder.idling());
        boolean mayOccur = slots.stream().anyMatch(slot -> slot.isOccurrence() && !slot.isContinuation());
        emptyLine = keep(Optional.of(EMPTY_LINE).filter(unused -> mayOccur && !program.isScottFree));
        phrases = new Phrases(wordsOf(positions), wordsOf(phrasesForAll), finder.idling());
    }

    /** The position of the words for a command, unless no words can say it. */
    private int phrase(int verb, int noun) {
        return positions.computeIfAbsent(new Command(verb, noun), command -> keep(finder.saying(command)));
    }

    private int keep(Optional<String> words) {
        if (words.isPresent() && positionsOfLines.putIfAbsent(words.get(), lines.size()) == null) {
            lines.add(words.get());
        }
        return words.map(positionsOfLines::get).orElse(NO_PHRASE);
    }

    private Map<Command, String> wordsOf(Map<Command, Integer> commands) {
        Map<Command, String> words = new LinkedHashMap<>();
        commands.forEach((command, position) -> {
            if (position != NO_PHRASE) {
                words.put(command, lines.get(position));
            }
        });
        return words;
    }

    /** Where every noun has actions of its own, one for any noun is reached only when those of some noun fail. */
    private int[] phrasesTrying(Slot slot) {
        if (slot.isOccurrence()) {
            return new int[0];
        }
        int own = phrase(slot.verb(), slot.noun());
        if (own != NO_PHRASE) {
            return new int[] {own};
        }
        return positions.keySet().stream()
                .filter(command -> command.verb() == slot.verb() && slot.takesNoun(command.noun()))
                .mapToInt(positions::get)
                .toArray();
    }

    /** The moves that a search can do without only save turns or light, or are other ways to fall in the dark. */
    List<String> in(World world, boolean withEveryMove) {
        BitSet useful = new BitSet();
        for (int slot = 0; slot < phrasesOfSlot.length; slot++) {
            if (phrasesOfSlot[slot].length > 0 && holds(slot, world)) {
                for (int phrase : phrasesOfSlot[slot]) {
                    add(phrase, useful);
                }
            }
        }
        boolean mayFall = world.isDark();
        for (Direction direction : Direction.ALL) {
            boolean leadsOn = world.currentRoom().exit(direction) != GameData.NOWHERE;
            if (leadsOn || mayFall) {
                add(phraseOfExit[direction.noun() - 1], useful);
                mayFall &= leadsOn || withEveryMove;
            }
        }
        for (Handling handling : handlings) {
            int place = world.placeOf(handling.item());
            add(place == world.room() ? handling.getting() : NO_PHRASE, useful);
            add(place == GameData.CARRIED ? handling.dropping() : NO_PHRASE, useful);
        }
        phrasesForAll.forEach((all, phrase) -> {
            if (movesAny(all, world, item -> withEveryMove || differsFromMoving(all.verb(), item, world))) {
                add(phrase, useful);
            }
        });
        add(idling, useful);
        add(withEveryMove && world.isLightBurning() ? emptyLine : NO_PHRASE, useful);

        List<String> moves = new ArrayList<>(useful.cardinality());
        for (int phrase = useful.nextSetBit(0); phrase >= 0; phrase = useful.nextSetBit(phrase + 1)) {
            moves.add(lines.get(phrase));
        }
        return moves;
    }

    private boolean movesAny(Command all, World world, IntPredicate isWanted) {
        int place = all.verb() == Lexicon.GET ? world.room() : GameData.CARRIED;
        for (int item : program.itemsMovedByAll) {
            if (world.placeOf(item) == place && isWanted.test(item)) {
                return true;
            }
        }
        return false;
    }

    /** Whether no command names an item, or the action that answers GET or DROP for it does not move it as ALL would. */
    private boolean differsFromMoving(int verb, int item, World world) {
        Slot.Effect moving = new Slot.Effect(verb == Lexicon.GET ? Result.GET : Result.DROP, item, 0);
        return !namedItems.get(item)
                || answerTo(program.commandFor(verb, item), world)
                        .filter(slot -> !slot.effects().contains(moving))
                        .isPresent();
    }

    private Optional<Slot> answerTo(Command command, World world) {
        for (int number : program.slotsFor(command.verb())) {
            if (program.slot(number).takesNoun(command.noun()) && holds(number, world)) {
                return Optional.of(program.slot(number));
            }
        }
        return Optional.empty();
    }

    private static void add(int phrase, BitSet useful) {
        if (phrase != NO_PHRASE) {
            useful.set(phrase);
        }
    }

    private boolean holds(int slot, World world) {
        for (Comparison condition : program.conditionsOf(slot)) {
            if (!world.holds(condition)) {
                return false;
            }
        }
        return true;
    }
}
