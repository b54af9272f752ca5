package lamplight.agi.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lamplight.agi.model.Action;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Check;
import lamplight.agi.model.Code;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Logic;
import lamplight.agi.model.Var;
import lamplight.agi.model.Vocabulary;

/** Finds the {@code new.room}s in a logic's code, and the conditions that lead to each. */
final class RoomChangeFinder {
    private static final List<String> EDGES = List.of("", "north", "east", "south", "west");

    /**
     * A way out of a logic.
     *
     * @param direction that of the screen edge that ego has to reach, or nothing
     * @param command what else brings it about, as far as can be told
     */
    record RoomChange(int room, String direction, String command) {}

    /** An {@code if} whose block is being read. */
    private record Guard(int end, String direction, String command) {}

    private final Logic logic;
    private final Vocabulary vocabulary;
    private final Deque<Guard> guards = new ArrayDeque<>();
    private final Map<Integer, Integer> assigned = new HashMap<>();
    private final List<RoomChange> found = new ArrayList<>();

    private RoomChangeFinder(Logic logic, Vocabulary vocabulary) {
        this.logic = logic;
        this.vocabulary = vocabulary;
    }

    /** A damaged logic gives those before the damage. */
    static List<RoomChange> of(Supplier<Bytes> resource, Vocabulary vocabulary) {
        List<RoomChange> found = List.of();
        try {
            RoomChangeFinder reader = new RoomChangeFinder(Logic.read(resource.get()), vocabulary);
            found = reader.found;
            int at = 0;
            while (at < reader.logic.code().length()) {
                at = reader.read(at);
            }
            return found;
        } catch (AgiException damage) {
            return found;
        }
    }

    /** Returns where the next instruction starts. */
    private int read(int at) {
        guards.removeIf(guard -> guard.end() <= at);
        Bytes code = logic.code();
        if (code.u8(at) == Code.IF) {
            return readCondition(at + 1);
        }
        if (code.u8(at) == Code.JUMP) {
            return at + 3;
        }
        Action action = logic.actionAt(at);
        switch (action) {
            case ASSIGNN -> assigned.put(code.u8(at + 1), code.u8(at + 2));
            case NEW_ROOM -> depart(code.u8(at + 1));
            case NEW_ROOM_F ->
                Optional.ofNullable(assigned.get(code.u8(at + 1))).ifPresent(this::depart);
            default -> {}
        }
        return at + 1 + action.letters().length();
    }

    private int readCondition(int start) {
        Bytes code = logic.code();
        String direction = "";
        String command = "";
        int at = start;
        for (boolean negated = false;
                code.u8(at) != Code.IF;
                at = code.u8(at) >= Code.OR ? at + 1 : logic.endOfTest(at)) {
            Check check = negated ? null : Check.withCode(code.u8(at)).orElse(null);
            negated = code.u8(at) == Code.NOT;
            int test = at;
            if (check == Check.EQUALN
                    && code.u8(at + 1) == Var.EDGE_EGO_HIT.number()
                    && code.u8(at + 2) < EDGES.size()) {
                direction = EDGES.get(code.u8(at + 2));
            } else if (check == Check.SAID && command.isEmpty()) {
                command = IntStream.range(0, code.u8(at + 1))
                        .map(word -> code.u16(test + 2 + 2 * word))
                        .filter(group -> group != Vocabulary.REST_OF_LINE)
                        .mapToObj(vocabulary::wordFor)
                        .collect(joining(" "));
            } else if (check != null
                    && command.isEmpty()
                    && (check.letters().startsWith("on")
                            || (check == Check.ISSET && code.u8(at + 1) == Flag.HIT_SPECIAL.number()))) {
                command = "walk";
            }
        }
        guards.push(new Guard(at + 3 + code.u16(at + 1), direction, command));
        return at + 3;
    }

    private void depart(int room) {
        String direction = guards.stream()
                .map(Guard::direction)
                .filter(way -> !way.isEmpty())
                .findFirst()
                .orElse("");
        String command = guards.stream()
                .map(Guard::command)
                .filter(words -> !words.isEmpty())
                .min(Comparator.comparing("walk"::equals))
                .orElse("by itself");
        found.add(new RoomChange(room, direction, direction.isEmpty() ? command : ""));
    }
}
