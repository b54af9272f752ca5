package lamplight.gruescript.engine;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import lamplight.language.model.Cases;
import lamplight.language.model.Node;

/**
 * Which variable a name means at some point of a model. It also watches the setverbs: if they change what they read, what
 * is on offer does not follow from the state, and the model cannot be trusted.
 */
final class VariableScope {
    private final WorldModel world;
    private final Deque<String> arguments = new ArrayDeque<>();
    private final Set<String> readBySetverbs = new HashSet<>();
    private final Set<String> writtenBySetverbs = new HashSet<>();
    private boolean isInSetverb;

    VariableScope(WorldModel world) {
        this.world = world;
    }

    /** Whether it means the player's room or what is held, which no variable or argument of that name hides. */
    boolean isEngines(String name) {
        return isSpecial(name) && !arguments.contains(name) && !isDeclared(name);
    }

    private boolean isDeclared(String name) {
        return world.start.variables.get(name) != null;
    }

    private static boolean isSpecial(String name) {
        return name.equals(Variables.ROOM) || name.equals(Variables.HELD);
    }

    /** An argument that hides one of the engine's names is kept under a name that nothing else can have. */
    private GruescriptParts.ValuePart partOf(String name) {
        return world.variable(isSpecial(name) && !isDeclared(name) ? name + " argument" : name);
    }

    Cases read(String name) {
        if (isInSetverb) {
            readBySetverbs.add(name);
        }
        return world.read(partOf(name));
    }

    void write(Node when, String name, Cases value) {
        if (isInSetverb && !arguments.contains(name)) {
            writtenBySetverbs.add(name);
        }
        world.write(when, partOf(name), value);
    }

    /** Gives a variable a value for a while, as {@link World#shadow} does. */
    Branch shadow(Branch branch, String name, Cases value) {
        arguments.push(name);
        write(branch.when(), name, value);
        return branch.assigning(name, value);
    }

    /** Ends the latest shadowing, which began on the outer branch. */
    Branch.Outcome restore(Branch.Outcome inner, Branch outer) {
        String name = arguments.pop();
        Cases value = outer.assigned().get(name);
        return new Branch.Outcome(
                inner.passed().assigning(name, value), inner.failed().assigning(name, value));
    }

    Branch inSetverb(Supplier<Branch> offering) {
        isInSetverb = true;
        Branch offered = offering.get();
        isInSetverb = false;
        if (!Collections.disjoint(readBySetverbs, writtenBySetverbs)) {
            world.model.giveUp(Node.ALWAYS);
        }
        return offered;
    }

    void noteChangeOfWorld(Node when) {
        if (isInSetverb && !when.isNever()) {
            world.model.giveUp(Node.ALWAYS);
        }
    }
}
