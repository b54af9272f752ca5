package lamplight.gruescript.model;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import lamplight.gruescript.engine.Variables;
import lamplight.language.model.Cases;
import lamplight.language.model.Node;

/**
 * Reads and writes variables. It also watches the setverbs: if they change the world or what they read, what is on offer
 * does not follow from the state, and the model gives up.
 */
final class VariableScope {
    private final WorldModel world;

    /** The engine reads the partner between setverbs, and leaves {@code $this} as the last of them had it. */
    private final Set<String> readBySetverbs = new HashSet<>(Set.of(Variables.CONVERSATION));

    private final Set<String> writtenBySetverbs = new HashSet<>(Set.of(Variables.THIS));
    private boolean isInSetverb;
    private int throwsBySetverbs;

    VariableScope(WorldModel world) {
        this.world = world;
    }

    /** Whether it means the player's room or what is held, which no variable or argument of that name hides. */
    boolean isEngines(String name, Branch branch) {
        return canBeEngines(name) && !branch.assigned().containsKey(name);
    }

    private boolean canBeEngines(String name) {
        return (name.equals(Variables.ROOM) || name.equals(Variables.HELD)) && !world.known.names.hasVariable(name);
    }

    /** An argument that hides one of the engine's names is kept under a name that nothing else can have. */
    private GruescriptParts.ValuePart partOf(String name) {
        return world.variable(canBeEngines(name) ? name + " argument" : name);
    }

    /** A name with capitals may give {@link ValueCodes#UNSET}. */
    Cases read(String name, Branch branch) {
        Cases assigned = branch.assigned().get(name);
        if (assigned != null) {
            return assigned;
        }
        if (isEngines(name, branch)) {
            return world.names(name.equals(Variables.ROOM) ? branch.rooms() : world.held());
        }
        if (isInSetverb) {
            readBySetverbs.add(name);
        }
        return world.read(partOf(name));
    }

    Branch write(Branch branch, String name, Cases value) {
        Node when = branch.when();
        if (isInSetverb) {
            writtenBySetverbs.add(name);
            // Setverbs run again when the player only changes hands.
            when = world.logic.all(when, world.logic.reading(world.held()));
        }
        world.write(when, partOf(name), value);
        return branch.assigning(name, value);
    }

    /** Follows some code while a variable stands for a value, as an argument does. */
    Branch.Outcome shadowing(Branch from, String name, Cases value, Function<Branch, Branch.Outcome> code) {
        world.known.mayPrint(value);
        return code.apply(from.assigning(name, value))
                .map(after -> after.assigning(name, from.assigned().get(name)));
    }

    /** Takes a variable for anything that it can ever hold, which then has to include what it holds now. */
    Branch forget(Branch branch, String name) {
        world.write(
                branch.when(), partOf(name), requireNonNull(branch.assigned().get(name)));
        return branch.assigning(name, world.read(partOf(name)));
    }

    Branch inSetverb(Supplier<Branch> offering) {
        isInSetverb = true;
        Branch offered = offering.get();
        isInSetverb = false;
        return offered;
    }

    boolean doSetverbsReadWhatTheyWrite() {
        return !Collections.disjoint(readBySetverbs, writtenBySetverbs);
    }

    void noteChangeOfWorld(Node when) {
        if (isInSetverb && !when.isNever()) {
            world.model.giveUp(Node.ALWAYS);
        }
    }

    Node throwDice() {
        throwsBySetverbs += isInSetverb ? 1 : 0;
        return Node.DICE;
    }

    int throwsBySetverbs() {
        return throwsBySetverbs;
    }
}
