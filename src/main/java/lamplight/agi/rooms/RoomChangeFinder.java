package lamplight.agi.rooms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.agi.flow.Assignment;
import lamplight.agi.flow.Command;
import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.flow.GameCode;
import lamplight.agi.flow.ResourceUse;
import lamplight.agi.flow.RoomSet;
import lamplight.agi.flow.Value;
import lamplight.agi.model.Action;
import lamplight.agi.model.Check;
import lamplight.agi.model.Instruction;
import lamplight.agi.model.Var;
import lamplight.language.WorldMap;

/** Finds where each {@code new.room} in a game leads, following a var back to the commands that filled it. */
final class RoomChangeFinder {
    private static final Set<Action> HANDING_ON = Set.of(Action.ASSIGNN, Action.ASSIGNV, Action.NEW_ROOM_F);

    /**
     * A {@code new.room}, and the way back from it that has been followed so far.
     *
     * @param vars those that the number passes through
     */
    private record Trail(
            DecodedLogic logic, Command departure, List<Instruction.Branch> conditions, Set<Integer> vars) {
        Trail through(int var) {
            Set<Integer> more = new HashSet<>(vars);
            more.add(var);
            return new Trail(logic, departure, conditions, more);
        }

        Trail under(Command command) {
            List<Instruction.Branch> all = Stream.concat(command.conditions().stream(), conditions.stream())
                    .toList();
            return new Trail(logic, departure, all, vars);
        }
    }

    private final GameCode code;
    private final List<RoomChange> found = new ArrayList<>();

    /** These can be followed only once the ways in are known. */
    private final List<Trail> waysBack = new ArrayList<>();

    /** The vars that have been followed back from the present {@code new.room}. */
    private final Set<Integer> followed = new HashSet<>();

    private RoomChangeFinder(GameCode code) {
        this.code = code;
    }

    static List<RoomChange> in(GameCode code) {
        RoomChangeFinder finder = new RoomChangeFinder(code);
        for (DecodedLogic logic : code.logics().values()) {
            logic.uses(ResourceUse.Purpose.ENTER).forEach(use -> finder.follow(logic, use));
        }
        List<RoomChange> waysIn = List.copyOf(finder.found);
        finder.waysBack.forEach(trail -> finder.addWaysBack(trail, waysIn));
        return List.copyOf(finder.found);
    }

    private void follow(DecodedLogic logic, ResourceUse use) {
        Command departure = use.command();
        Set<Integer> vars = departure.action() == Action.NEW_ROOM_F ? Set.of(departure.argument(0)) : Set.of();
        Trail trail = new Trail(logic, departure, departure.conditions(), vars);
        followed.clear();
        use.numbers().forEach(value -> follow(value, logic, code.roomsOf(logic, departure), trail));
    }

    private void follow(Value value, DecodedLogic logic, RoomSet rooms, Trail later) {
        Command giver = logic.commandAt(value.givenAt().orElse(-1)).orElse(later.departure());
        RoomSet from = rooms.and(giver.rooms());
        Trail trail = later.under(giver);
        switch (value.sort()) {
            case NUMBER -> add(value.number(), from, logic, giver, trail);
            case ROOM_PLUS -> addNeighbours(value, from, logic, giver, trail);
            case LEFT_IN_VAR -> followVar(value.number(), from, trail.through(value.number()));
            case TYPED, UNKNOWN -> {}
        }
    }

    private void add(int room, RoomSet from, DecodedLogic logic, Command giver, Trail trail) {
        if (room != 0 && !from.isEmpty() && (code.logics().containsKey(room) || !mayBeASignal(trail))) {
            found.add(new RoomChange(room, from, new Trigger(trail.conditions()), logic, giver.start()));
        }
    }

    /** Where the var is compared with more than 0, a number with no logic may well mean "stay here". */
    private static boolean mayBeASignal(Trail trail) {
        return !trail.vars().isEmpty()
                && trail.logic().branches.stream()
                        .flatMap(DecodedLogic::testsOf)
                        .filter(test ->
                                test.check().map(Check::letters).orElse("").equals("vn"))
                        .anyMatch(test -> trail.vars().contains(test.arguments().get(0))
                                && test.arguments().get(1) != 0);
    }

    /** A step that works anywhere and needs no edge is a way to browse the rooms, not a way between them. */
    private void addNeighbours(Value step, RoomSet from, DecodedLogic logic, Command giver, Trail trail) {
        boolean isAtEdge = !new Trigger(trail.conditions()).direction().isEmpty();
        if (step.number() == 0 || (!isAtEdge && from.size() > WorldMap.MOST_ORIGINS)) {
            return;
        }
        for (int origin : from.numbers()) {
            int room = step.numberIn(OptionalInt.of(origin)).orElseThrow();
            if (from.size() == 1 || (standsAlone(origin) && standsAlone(room))) {
                add(room, RoomSet.of(origin), logic, giver, trail);
            }
        }
    }

    private boolean standsAlone(int number) {
        DecodedLogic logic = code.logics().get(number);
        return number != 0 && logic != null && !code.isCalled(logic);
    }

    private void followVar(int var, RoomSet rooms, Trail trail) {
        if (var == Var.PREVIOUS_ROOM.number()) {
            waysBack.add(trail);
            return;
        }
        if (!followed.add(var)) {
            return;
        }
        int before = found.size();
        for (DecodedLogic logic : code.logics().values()) {
            for (Assignment assignment : roomNumbersStored(var, logic)) {
                RoomSet from = rooms.and(code.roomsOf(logic, assignment.command()));
                if (!from.isEmpty()) {
                    assignment.values().forEach(value -> follow(value, logic, from, trail));
                }
            }
        }
        if (found.size() == before) {
            waysBack.add(trail);
        }
    }

    /** A logic that does anything else with the var is using it for something other than a room. */
    private static List<Assignment> roomNumbersStored(int var, DecodedLogic logic) {
        List<Assignment> stored =
                logic.assignments.stream().filter(each -> each.var() == var).toList();
        boolean hasOtherUse =
                !stored.isEmpty() && logic.commands.values().stream().anyMatch(command -> readsForItself(var, command));
        return hasOtherUse ? List.of() : stored;
    }

    private static boolean readsForItself(int var, Command command) {
        String letters = command.action().letters();
        for (int position = 0; position < letters.length(); position++) {
            if (letters.charAt(position) == 'v' && command.argument(position) == var) {
                return !HANDING_ON.contains(command.action()) && !Assignment.isMadeBy(command);
            }
        }
        return false;
    }

    /** A close-up or a cut scene goes back to the previous room, or on to one that was chosen there. */
    private void addWaysBack(Trail trail, List<RoomChange> waysIn) {
        RoomSet here = code.roomsOf(trail.logic(), trail.departure());
        if (here.size() > WorldMap.MOST_ORIGINS) {
            return;
        }
        for (RoomChange wayIn : waysIn) {
            if (here.contains(wayIn.room())) {
                onwardRooms(trail, wayIn)
                        .filter(room -> room != wayIn.room() && standsAlone(room))
                        .forEach(room -> add(room, RoomSet.of(wayIn.room()), trail.logic(), trail.departure(), trail));
            }
        }
    }

    private static Stream<Integer> onwardRooms(Trail trail, RoomChange wayIn) {
        List<Integer> origins = wayIn.from().size() > WorldMap.MOST_ORIGINS
                ? List.of()
                : wayIn.from().numbers();
        if (trail.vars().contains(Var.PREVIOUS_ROOM.number())) {
            return origins.stream();
        }
        List<Value> chosen = trail.vars().stream()
                .sorted()
                .flatMap(var -> roomNumbersStored(var, wayIn.logic()).stream())
                .flatMap(assignment -> assignment.values().stream())
                .toList();
        return origins.stream()
                .flatMap(origin -> chosen.stream()
                        .flatMap(value ->
                                value.numberIn(OptionalInt.of(origin)).stream().boxed()));
    }
}
