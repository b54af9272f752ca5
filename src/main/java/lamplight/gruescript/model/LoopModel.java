package lamplight.gruescript.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.syntax.Loop;
import lamplight.gruescript.syntax.Orderer;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;

/** The rounds of an iterator. */
final class LoopModel {
    private final Logic logic;
    private final WorldModel world;
    private final VariableScope scope;
    private final Loop loop;
    private final Function<Branch, Branch.Outcome> body;

    LoopModel(WorldModel world, VariableScope scope, Loop loop, Function<Branch, Branch.Outcome> body) {
        this.world = world;
        this.logic = world.logic;
        this.scope = scope;
        this.loop = loop;
        this.body = body;
    }

    Branch.Outcome run(PathLists.Listed list, Orderer orderer, Branch from) {
        if (list.order() == PathLists.Order.REPEATING) {
            // Too many rounds stop every block that is running.
            world.mattersToAll(logic.all(from.when(), list.whatOrdersIt()));
        }
        List<Branch> stopped = new ArrayList<>();
        Branch finished = from;
        if (list.order() == PathLists.Order.KNOWN && orderer != Orderer.SHUFFLE) {
            int size = list.entries().size();
            for (int i = 0; i < size; i++) {
                finished = round(list.entries().get(orderer == Orderer.FORWARD ? i : size - 1 - i), finished, stopped);
            }
        } else {
            Node order = logic.all(list.whatOrdersIt(), orderer == Orderer.SHUFFLE ? scope.throwDice() : Node.ALWAYS);
            finished = inAnyOrder(list.entries(), order, from, stopped);
        }
        Branch cutShort = Branch.join(logic, from, stopped);
        return loop == Loop.SELECT ? new Branch.Outcome(cutShort, finished) : new Branch.Outcome(finished, cutShort);
    }

    /**
     * Each round is followed as if it were the first, and knew nothing that a round can change. Whether it is reached
     * depends on how the others went, which a first pass over them finds out.
     */
    private Branch inAnyOrder(List<PathLists.Entry> entries, Node order, Branch from, List<Branch> stopped) {
        Branch first = from.and(logic, order);
        Set<String> forgotten = new HashSet<>();
        List<Branch> ends = new ArrayList<>();
        List<Branch> goingOn = new ArrayList<>();
        Branch followed;
        do {
            followed = first;
            ends.clear();
            goingOn.clear();
            for (PathLists.Entry entry : entries) {
                goingOn.add(round(entry, followed, ends));
            }
            for (Branch after : goingOn) {
                first = forgetChanges(first, followed, after, forgotten);
            }
        } while (!first.equals(followed));
        if (loop == Loop.ALL) {
            return first.takenWhen(from.when());
        }
        Branch later =
                first.and(logic, logic.reading(ends.stream().map(Branch::when).toList()));
        entries.forEach(entry -> round(entry, later, stopped));
        return first.takenWhen(logic.all(
                from.when(), logic.all(goingOn.stream().map(Branch::when).toList())));
    }

    private Branch forgetChanges(Branch first, Branch before, Branch after, Set<String> forgotten) {
        Branch unknowing = first;
        if (after.moves() > before.moves() && !first.rooms().equals(world.anyRoom())) {
            unknowing = unknowing.movedTo(world.anyRoom());
        }
        for (Map.Entry<String, Cases> known : new TreeMap<>(before.assigned()).entrySet()) {
            if (!known.getValue().equals(after.assigned().get(known.getKey())) && forgotten.add(known.getKey())) {
                unknowing = scope.forget(unknowing, known.getKey());
            }
        }
        return unknowing;
    }

    /** Returns the branch on which the loop goes on. */
    private Branch round(PathLists.Entry entry, Branch from, List<Branch> stopped) {
        Branch.Outcome listed = from.split(logic, entry.isListed());
        Branch.Outcome outcome = scope.shadowing(listed.passed(), Variables.THIS, entry.value(), body);
        if (loop == Loop.ALL) {
            return Branch.join(logic, from, List.of(listed.failed(), outcome.passed(), outcome.failed()))
                    .takenWhen(from.when());
        }
        stopped.add(loop == Loop.SELECT ? outcome.passed() : outcome.failed());
        return Branch.join(
                logic, from, List.of(listed.failed(), loop == Loop.SELECT ? outcome.failed() : outcome.passed()));
    }
}
