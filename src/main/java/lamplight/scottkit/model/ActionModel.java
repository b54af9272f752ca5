package lamplight.scottkit.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import lamplight.language.model.Cases;
import lamplight.language.model.Counts;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.Node;
import lamplight.language.model.StatePart;
import lamplight.language.model.Truth;
import lamplight.language.play.Fate;
import lamplight.scottkit.program.Cells;
import lamplight.scottkit.program.Comparison;
import lamplight.scottkit.program.Machine;
import lamplight.scottkit.program.Messages;
import lamplight.scottkit.program.Program;
import lamplight.scottkit.program.Results;

/**
 * Runs one action, with its continuations, on every state at once. What it writes to a room or a counter is held back until
 * it ends, so that one which is swapped out and back again has not changed.
 */
final class ActionModel implements Machine {
    /**
     * The action so far, down one of its branches.
     *
     * @param when that it has come this far, with the game not over
     * @param unharmed that the player has not died on the way either
     * @param held the rooms and counters that it has written
     */
    private record Path(Node when, Node unharmed, Map<Integer, Cases> held, boolean hasWon) {
        Path onlyIf(Node condition, Logic logic) {
            return new Path(logic.all(when, condition), logic.all(unharmed, condition), held, hasWon);
        }
    }

    private record Write(Node when, int cell, Cases values) {}

    private final WorldModel world;
    private final Program program;
    private final ModelBuilder model;
    private final Logic logic;
    private final List<Write> writes = new ArrayList<>();

    /** The cells that have been written since this was last cleared. */
    private final BitSet written = new BitSet();

    /** Where the player may have been when the action began. */
    private Cases rooms;

    private Path path;
    private int behaviour = GameModel.BUILT_IN;
    private boolean countsUp;
    private boolean countsDown;
    private boolean mayKill;

    /** The player starts in one of the rooms. */
    ActionModel(WorldModel world, Node when, Cases rooms) {
        this.world = world;
        this.program = world.program;
        this.model = world.model;
        this.logic = model.logic;
        this.rooms = rooms;
        this.path = new Path(when, when, Map.of(), false);
    }

    /** Follows a slot whose conditions hold, and returns when the player comes through it alive. */
    Node fire(int first) {
        run(first);
        int last = program.lastSlotOf(first);
        int next = first + 1;
        while (next <= last) {
            if (next < last && world.areOpposites(next, next + 1)) {
                runEither(next, next + 1);
                next += 2;
            } else {
                runIfItHolds(next++);
            }
        }
        // No plan should count on what the player changes by dying, if there is any other way.
        Node survives = mayKill ? logic.any(path.unharmed(), Node.LAST_RESORT) : Node.ALWAYS;
        writes.forEach(write -> world.write(logic.all(write.when(), survives), write.cell(), write.values()));
        path.held().forEach((cell, values) -> {
            if (!isOver() && !values.equals(world.in(rooms).apply(cell))) {
                world.write(path.when(), cell, values);
                allowRepeats(world.part(cell), values);
            }
        });
        return path.unharmed();
    }

    private void runIfItHolds(int slot) {
        fork(world.holds(slot, this::read), () -> runWhereItHolds(slot), () -> {});
    }

    /** Two slots with opposite conditions are how a game says "else". Both run only if the first changes what they test. */
    private void runEither(int first, int second) {
        Runnable ifSo = () -> {
            written.clear();
            runWhereItHolds(first);
            if (mayHaveChanged(program.conditionsOf(first)[0])) {
                runIfItHolds(second);
            }
        };
        fork(world.holds(first, this::read), ifSo, () -> runWhereItHolds(second));
    }

    private boolean mayHaveChanged(Comparison comparison) {
        if (comparison instanceof Comparison.Not not) {
            return mayHaveChanged(not.opposite());
        }
        return comparison instanceof Comparison.Within within ? written.get(within.cell()) : !written.isEmpty();
    }

    /** What a continuation drops can only land in a room that its conditions allow. */
    private void runWhereItHolds(int slot) {
        Cases before = rooms;
        if (!path.held().containsKey(Cells.ROOM)) {
            Cases allowed = world.roomsAllowedBy(slot, before);
            if (allowed.size() < before.size()) {
                rooms = logic.cases(before.all().stream()
                        .filter(room -> allowed.has(room.value()))
                        .toList());
            }
        }
        run(slot);
        rooms = before;
    }

    private void run(int slot) {
        behaviour = program.sources.slots().get(slot).action();
        model.fire(path.when(), behaviour);
        new Results(program, this).run(program.slot(slot));
    }

    /** Saves finding a counter's values one by one, as the action is repeated. */
    private void allowRepeats(StatePart part, Cases values) {
        if (part instanceof ScottParts.Counter && (countsUp || countsDown)) {
            LongSummaryStatistics range =
                    values.all().stream().mapToLong(Cases.Case::value).summaryStatistics();
            Counts.between(
                            countsDown ? Math.min(0, range.getMin()) : range.getMin(),
                            countsUp ? Counts.LARGE : range.getMax())
                    .forEach(value -> model.allow(part, value));
        }
    }

    private Cases read(int cell) {
        return read(path, cell);
    }

    private Cases read(Path from, int cell) {
        Cases held = from.held().get(cell);
        return held == null ? world.in(rooms).apply(cell) : held;
    }

    private void write(int cell, Cases values) {
        written.set(cell);
        if (cell == Cells.ROOM || (cell != Cells.NONE && isRoomOrCounter(world.part(cell)))) {
            Map<Integer, Cases> held = new TreeMap<>(path.held());
            held.put(cell, values);
            path = new Path(path.when(), path.unharmed(), held, path.hasWon());
        } else {
            writes.add(new Write(path.when(), cell, values));
        }
    }

    private static boolean isRoomOrCounter(StatePart part) {
        return part instanceof ScottParts.StoredRoom || part instanceof ScottParts.Counter;
    }

    @Override
    public void set(int cell, int value) {
        write(cell, Cases.of(value));
    }

    @Override
    public void copy(int cell, int from) {
        write(cell, read(from));
    }

    @Override
    public void swap(int first, int second) {
        Cases values = read(first);
        write(first, read(second));
        write(second, values);
    }

    @Override
    public void count(int amount, int floor) {
        countsUp |= amount > 0;
        countsDown |= amount < 0;
        List<Cases.Case> sums = new ArrayList<>();
        for (Cases.Case count : read(Cells.COUNTER).all()) {
            long least = Math.max(floor, Counts.least(count.value()) + amount);
            long most = Math.max(floor, Counts.most(count.value()) + amount);
            Counts.between(least, most).forEach(sum -> sums.add(new Cases.Case(sum, count.when())));
        }
        write(Cells.COUNTER, logic.cases(sums));
    }

    @Override
    public void branch(Comparison comparison, Runnable ifSo, Runnable ifNot) {
        fork(world.holds(comparison, this::read), ifSo, ifNot);
    }

    /** Takes both branches, and joins them. Whatever neither has changed does not depend on which was taken. */
    private void fork(Truth truth, Runnable ifSo, Runnable ifNot) {
        Path start = path;
        Path yesStart = start.onlyIf(truth.yes(), logic);
        Path yes = follow(yesStart, ifSo);
        Path noStart = start.onlyIf(truth.no(), logic);
        Path no = follow(noStart, ifNot);

        boolean neitherEnds = yes.when().equals(yesStart.when()) && no.when().equals(noStart.when());
        boolean neitherHarms =
                yes.unharmed().equals(yesStart.unharmed()) && no.unharmed().equals(noStart.unharmed());
        Node when = neitherEnds ? start.when() : logic.any(yes.when(), no.when());
        Node unharmed = neitherHarms ? start.unharmed() : logic.any(yes.unharmed(), no.unharmed());
        if (yes.when().isNever() || no.when().isNever()) {
            Path only = yes.when().isNever() ? no : yes;
            path = new Path(when, unharmed, only.held(), only.hasWon());
            return;
        }
        Map<Integer, Cases> held = new TreeMap<>(yes.held());
        held.putAll(no.held());
        held.replaceAll((cell, unused) -> logic.either(truth.yes(), read(yes, cell), truth.no(), read(no, cell)));
        path = new Path(when, unharmed, held, yes.hasWon() && no.hasWon());
    }

    private Path follow(Path from, Runnable branch) {
        path = from;
        if (!isOver()) {
            branch.run();
        }
        return path;
    }

    @Override
    public void say(String line) {
        print(Messages.withQuotes(line), Node.ALWAYS);
    }

    @Override
    public void printNoun(String after) {
        world.printsNoun = true;
        print("{noun}", Node.ALWAYS);
    }

    @Override
    public void printCounter() {
        print("{counter}", logic.reading(read(Cells.COUNTER)));
    }

    @Override
    public void printScore() {
        Cases[] places =
                Arrays.stream(program.treasures).mapToObj(world::placeOf).toArray(Cases[]::new);
        String words = Messages.STORED + "{stored}" + Messages.RATING + "{rating}.";
        model.say(new GameModel.Saying(path.when(), behaviour, words, logic.reading(places)));
    }

    private void print(String text, Node wording) {
        model.say(new GameModel.Saying(path.when(), speaker(), text, wording));
    }

    @Override
    public void meet(Fate fate) {
        mayKill |= fate == Fate.DEAD;
        Node unharmed = fate == Fate.DEAD ? Node.NEVER : path.unharmed();
        path = new Path(path.when(), unharmed, path.held(), fate == Fate.WON);
    }

    @Override
    public void endGame() {
        model.end(new GameModel.Ending(path.when(), speaker()));
        path = new Path(Node.NEVER, Node.NEVER, path.held(), path.hasWon());
    }

    /** A win by the language's own rules is one ending, whichever action asks for the score. */
    private int speaker() {
        return path.hasWon() ? GameModel.BUILT_IN_WIN : behaviour;
    }

    @Override
    public boolean isOver() {
        return path.when().isNever();
    }
}
