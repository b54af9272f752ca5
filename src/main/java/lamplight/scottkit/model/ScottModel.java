package lamplight.scottkit.model;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lamplight.language.model.Cases;
import lamplight.language.model.GameModel;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.ModelledState;
import lamplight.language.model.Node;
import lamplight.language.model.StatePart;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.program.CellValues;
import lamplight.scottkit.program.Cells;
import lamplight.scottkit.program.Program;

/** Makes the model of a Scott Adams game. */
public final class ScottModel {
    /** Bounds the slots and places gone through in all passes. A long chain of puzzles may take a pass for each link. */
    private static final int MOST_WORK = 250_000;

    private final Program program;
    private final Supplier<Phrases> phrases;
    private final Map<Integer, StatePart> parts;
    private long work;
    private boolean hasFiredEverything;

    private ScottModel(Program program, Supplier<Phrases> phrases) {
        this.program = program;
        this.phrases = phrases;
        this.parts = ScottParts.byCell(program);
    }

    /** The model of a game from some state on, or from any of some others. Each is a {@link CellValues}. */
    public static GameModel build(
            Program program,
            Supplier<Phrases> phrases,
            ModelledState start,
            List<? extends ModelledState> others,
            BooleanSupplier stopped) {
        return ModelBuilder.build(start, others, stopped, new ScottModel(program, phrases)::describe);
    }

    private void describe(ModelBuilder model) {
        WorldModel world = new WorldModel(program, parts, model);
        int rooms = program.data.rooms().size();
        IntStream.range(1, rooms).forEach(room -> model.allow(world.part(Cells.ROOM), room));
        // The room is a part even of a model that gives up.
        world.read(Cells.ROOM);
        long things = program.data.items().stream()
                .filter(item -> item.called().isPresent())
                .count();
        model.expectPlaces(rooms, things);
        work += program.data.slots().size() + rooms * things;
        if (work > MOST_WORK) {
            model.giveUp(Node.ALWAYS);
        } else if (work > MOST_WORK / 4 && !hasFiredEverything) {
            fireEverything(world);
        } else {
            new TurnModel(world).describe(phrases.get());
        }
    }

    /** Finds in one pass most of the values that a long chain of puzzles would give, and some that play never does. */
    private void fireEverything(WorldModel world) {
        Attempts attempts = new Attempts(world, world.read(Cells.ROOM));
        for (int number = 0; number < program.data.slots().size(); number++) {
            int slot = number;
            if (!program.slot(slot).isContinuation()) {
                BiConsumer<Node, Cases> firing = (here, rooms) -> new ActionModel(world, Node.ALWAYS, rooms).fire(slot);
                firing.accept(Node.ALWAYS, attempts.only(GameData.NOWHERE));
                attempts.inEachRoomOf(slot, firing);
            }
        }
        hasFiredEverything = true;
        world.model.repeat();
    }
}
