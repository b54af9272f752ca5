package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import lamplight.gruescript.syntax.Loop;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;

/** Models an iterator. */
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

    Branch.Outcome run(ListsModel.Listed list, Branch from) {
        List<Branch> stopped = new ArrayList<>();
        Branch finished = list.isInOrder() ? inOrder(list, from, stopped) : inAnyOrder(list, from, stopped);
        Branch cutShort = Branch.join(logic, from, stopped);
        return loop == Loop.SELECT ? new Branch.Outcome(cutShort, finished) : new Branch.Outcome(finished, cutShort);
    }

    private Branch inOrder(ListsModel.Listed list, Branch from, List<Branch> stopped) {
        Branch branch = from;
        for (ListsModel.Entry entry : list.entries()) {
            branch = round(entry, branch, stopped);
        }
        return branch;
    }

    /**
     * Each round is followed as if it were the first, and knew nothing. Whether it is reached depends on how the others
     * went, which a first pass over them finds out.
     */
    private Branch inAnyOrder(ListsModel.Listed list, Branch from, List<Branch> stopped) {
        Branch first = from.forgettingVariables().takenWhen(logic.all(from.when(), list.whatOrdersIt()));
        List<Branch> ends = new ArrayList<>();
        List<Node> goingOn = new ArrayList<>();
        for (ListsModel.Entry entry : list.entries()) {
            Branch after = round(entry, first, ends);
            goingOn.add(after.when());
            if (after.hasMoved() && !from.hasMoved()) {
                world.model.giveUp(from.when());
            }
        }
        Node others = logic.reading(ends.stream().map(Branch::when).toList());
        if (loop != Loop.ALL) {
            Branch later = first.takenWhen(logic.all(first.when(), others));
            list.entries().forEach(entry -> round(entry, later, stopped));
        }
        return first.takenWhen(loop == Loop.ALL ? from.when() : logic.all(from.when(), logic.all(goingOn)));
    }

    /** Returns the branch on which the loop goes on. */
    private Branch round(ListsModel.Entry entry, Branch from, List<Branch> stopped) {
        Branch listed = from.takenWhen(logic.all(from.when(), entry.isListed().yes()));
        Branch passedOver =
                from.takenWhen(logic.all(from.when(), entry.isListed().no()));
        Branch.Outcome outcome = scope.restore(body.apply(scope.shadow(listed, Variables.THIS, entry.value())), from);
        if (loop == Loop.ALL) {
            return Branch.join(logic, from, List.of(passedOver, outcome.passed(), outcome.failed()))
                    .takenWhen(from.when());
        }
        stopped.add(loop == Loop.SELECT ? outcome.passed() : outcome.failed());
        return Branch.join(logic, from, List.of(passedOver, loop == Loop.SELECT ? outcome.failed() : outcome.passed()));
    }
}
