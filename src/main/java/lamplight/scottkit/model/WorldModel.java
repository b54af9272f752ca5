package lamplight.scottkit.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lamplight.language.model.Cases;
import lamplight.language.model.Counts;
import lamplight.language.model.Logic;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.Node;
import lamplight.language.model.StatePart;
import lamplight.language.model.Truth;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.program.Cells;
import lamplight.scottkit.program.Comparison;
import lamplight.scottkit.program.Program;

/** The cells of every state at once: the values that they may have, and when a comparison of them may hold. */
final class WorldModel {
    /** A comparison, and the values that it is put to. */
    private record Question(Comparison comparison, List<Cases> values) {}

    final Program program;
    final ModelBuilder model;
    boolean printsNoun;
    private final Logic logic;
    private final Map<Integer, StatePart> parts;
    private final Map<Integer, Cases> readings = new HashMap<>();
    private final Map<Question, Truth> answers = new HashMap<>();

    WorldModel(Program program, Map<Integer, StatePart> parts, ModelBuilder model) {
        this.program = program;
        this.parts = parts;
        this.model = model;
        this.logic = model.logic;
    }

    StatePart part(int cell) {
        return requireNonNull(parts.get(cell));
    }

    /** What a cell may hold between two actions. It is the same object each time. */
    Cases read(int cell) {
        return readings.computeIfAbsent(cell, this::casesOf);
    }

    private Cases casesOf(int cell) {
        if (cell == Cells.NONE) {
            return Cases.of(0);
        }
        Cases cases = model.read(part(cell));
        if (cases.has(Counts.LARGE) || cases.has(Counts.NEGATIVE)) {
            // The one value stands for many, so the counter must not be taken for a constant.
            model.allow(part(cell), 0);
        }
        if (!(part(cell) instanceof ScottParts.StoredRoom)) {
            return cases;
        }
        // A store that was never given a room holds 0, and no game means to send the player there.
        return logic.cases(cases.all().stream()
                .map(room -> room.value() == GameData.NOWHERE
                        ? new Cases.Case(room.value(), logic.all(room.when(), Node.LAST_RESORT))
                        : room)
                .toList());
    }

    Cases placeOf(int item) {
        return read(program.cells.item(item));
    }

    void write(Node when, int cell, Cases values) {
        for (Cases.Case each : cell == Cells.NONE || when.isNever() ? List.<Cases.Case>of() : values.all()) {
            long value = program.cells.isItem(cell) ? program.cells.kept(cell, (int) each.value()) : each.value();
            model.set(logic.all(when, each.when()), part(cell), value);
        }
    }

    /** Reads the cells as they are between two actions, with the player in one of some rooms. */
    IntFunction<Cases> in(Cases rooms) {
        return cell -> cell == Cells.ROOM ? rooms : read(cell);
    }

    /** Whether all of a slot's conditions hold. */
    Truth holds(int slot, IntFunction<Cases> cells) {
        return logic.anyOf(Arrays.stream(program.conditionsOf(slot))
                        .map(comparison -> holds(comparison, cells).not())
                        .toList())
                .not();
    }

    Truth holds(Comparison comparison, IntFunction<Cases> cells) {
        if (comparison instanceof Comparison.Not not) {
            return holds(not.opposite(), cells).not();
        } else if (comparison instanceof Comparison.Within within) {
            Cases values = cells.apply(within.cell());
            return answer(comparison, List.of(values), () -> isWithin(values, within));
        } else if (comparison instanceof Comparison.Here here) {
            Cases places = cells.apply(here.cell());
            Cases rooms = cells.apply(Cells.ROOM);
            return answer(comparison, List.of(places, rooms), () -> isHere(places, rooms, here.orCarried()));
        }
        return answer(comparison, List.of(), () -> tally(comparison));
    }

    private Truth answer(Comparison comparison, List<Cases> values, Supplier<Truth> work) {
        return answers.computeIfAbsent(new Question(comparison, values), unused -> work.get());
    }

    /** The one that holds exactly when another does not, in the form that a slot's conditions have. */
    Comparison oppositeOf(Comparison comparison) {
        if (comparison instanceof Comparison.Within is && parts.get(is.cell()) instanceof ScottParts.Flag) {
            return new Comparison.Within(is.cell(), 1 - is.least(), 1 - is.least());
        }
        return comparison instanceof Comparison.Not not ? not.opposite() : new Comparison.Not(comparison);
    }

    /** Whether each of two slots has one condition, which is the opposite of the other's. */
    boolean areOpposites(int first, int second) {
        List<Comparison> conditions = List.of(program.conditionsOf(first));
        return conditions.size() == 1
                && List.of(program.conditionsOf(second)).equals(List.of(oppositeOf(conditions.get(0))));
    }

    /** The fewest places that one of a slot's conditions confines the player to, if they are fewer than some rooms. */
    Cases roomsAllowedBy(int slot, Cases anywhere) {
        return Arrays.stream(program.conditionsOf(slot))
                .map(condition -> roomsAllowedBy(condition, anywhere))
                .min(Comparator.comparingInt(Cases::size))
                .filter(rooms -> rooms.size() < anywhere.size())
                .orElse(anywhere);
    }

    private Cases roomsAllowedBy(Comparison condition, Cases anywhere) {
        if (condition instanceof Comparison.Within at && at.cell() == Cells.ROOM && at.least() == at.most()) {
            return Cases.of(at.least());
        }
        if (condition instanceof Comparison.Here here) {
            Cases places = read(here.cell());
            return here.orCarried() && places.has(GameData.CARRIED) ? anywhere : places;
        }
        return anywhere;
    }

    Truth handsAreFull() {
        return holds(program.handsAreFull, this::read);
    }

    private Truth isWithin(Cases cases, Comparison.Within range) {
        if (range.least() == range.most() && range.cell() != Cells.COUNTER) {
            return logic.is(cases, range.least());
        }
        long least = range.least() == Integer.MIN_VALUE ? Counts.NEGATIVE : range.least();
        long most = range.most() == Integer.MAX_VALUE ? Counts.LARGE : range.most();
        return logic.test(cases, value -> Counts.isWithin(value, least, most));
    }

    private Truth isHere(Cases places, Cases rooms, boolean orCarried) {
        if (!orCarried) {
            return logic.equal(places, rooms);
        }
        if (rooms.size() == 1) {
            return logic.test(places, place -> Truth.of(place == GameData.CARRIED || rooms.has(place)));
        }
        return logic.or(logic.is(places, GameData.CARRIED), logic.equal(places, rooms));
    }

    private Truth tally(Comparison comparison) {
        if (comparison instanceof Comparison.Load load) {
            return areAt(IntStream.range(0, program.cells.items), GameData.CARRIED, load.least(), load.most());
        }
        int treasures = ((Comparison.Stored) comparison).treasures();
        return areAt(Arrays.stream(program.treasures), program.treasury(), treasures, treasures);
    }

    /** Whether the number of some items that are in a place is in a range. Its upper end is not followed. */
    private Truth areAt(IntStream items, int place, int least, int most) {
        List<Truth> truths = items.mapToObj(this::placeOf)
                .filter(places -> places.has(place))
                .map(places -> logic.is(places, place))
                .toList();
        if (most < 0 || truths.size() < least) {
            return Truth.FALSE;
        }
        List<Node> there = truths.stream().map(Truth::yes).toList();
        Node enough = logic.atLeast(least, there);
        if (most < truths.size()) {
            return new Truth(logic.all(enough, logic.reading(there)), logic.reading(there));
        }
        List<Node> elsewhere = truths.stream().map(Truth::no).toList();
        return new Truth(enough, logic.atLeast(truths.size() - least + 1, elsewhere));
    }
}
