package lamplight.gruescript.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;

/**
 * Follows every way through some plain code, by running it again and again. Wherever the code asks something of the
 * state, each run is given another of the answers, along with the branch on which that answer is true.
 */
final class Paths {
    private static final int WORK_PER_RUN = 8;

    /** An answer, and the branch that goes on from it. */
    record Option<T>(T answer, Branch branch) {}

    /** The branches on which the code returned true, returned false, and ran into a fault. */
    record Ends(Branch passed, Branch failed, Branch faulted) {
        Branch.Outcome outcome(Logic logic, Branch from) {
            return new Branch.Outcome(passed, Branch.join(logic, from, List.of(failed, faulted)));
        }
    }

    /** Abandons a run that has no answer to go on with. */
    private static final class NoAnswerException extends RuntimeException {
        NoAnswerException() {
            super(null, null, false, false);
        }
    }

    /** The runs through one piece of code. For each question, the first of its options is the one being followed. */
    private static final class Runs {
        final List<Deque<Option<?>>> questions = new ArrayList<>();
        final List<Branch> faulted = new ArrayList<>();
        int asked;
        Branch branch;

        Runs(Branch from) {
            branch = from;
        }

        /** Moves on to the next answer to the last question that has one. */
        boolean advance() {
            while (!questions.isEmpty()) {
                Deque<Option<?>> options = questions.get(questions.size() - 1);
                options.poll();
                if (!options.isEmpty()) {
                    return true;
                }
                questions.remove(questions.size() - 1);
            }
            return false;
        }
    }

    private final Logic logic;
    private final Deque<Runs> nested = new ArrayDeque<>();

    Paths(Logic logic) {
        this.logic = logic;
    }

    Ends follow(Branch from, BooleanSupplier code) {
        List<Branch> passed = new ArrayList<>();
        List<Branch> failed = new ArrayList<>();
        Runs runs = new Runs(from);
        nested.push(runs);
        for (boolean hasMore = !from.isNeverTaken(); hasMore; hasMore = runs.advance()) {
            logic.spend(WORK_PER_RUN);
            runs.asked = 0;
            runs.branch = from;
            try {
                (code.getAsBoolean() ? passed : failed).add(runs.branch);
            } catch (NoAnswerException e) {
                // The run ended in a fault, or with the game, and that has been noted.
            }
        }
        nested.pop();
        boolean isCertain =
                Stream.of(passed, failed, runs.faulted).filter(List::isEmpty).count() == 2;
        return new Ends(
                join(from, passed, isCertain), join(from, failed, isCertain), join(from, runs.faulted, isCertain));
    }

    /** The same for code that has no result. It passes unless it runs into a fault. */
    Branch.Outcome perform(Branch from, Runnable code) {
        return follow(from, () -> {
                    code.run();
                    return true;
                })
                .outcome(logic, from);
    }

    /** Where every run ends alike, what comes next does not depend on their answers. */
    private Branch join(Branch from, List<Branch> ends, boolean isCertain) {
        Branch joined = Branch.join(logic, from, ends);
        return isCertain && !ends.isEmpty() ? joined.takenWhen(from.when()) : joined;
    }

    /** The options are worked out by the first run that comes this way, and later runs are given the same. */
    @SuppressWarnings("unchecked") // Runs that have had the same answers ask the same question.
    <T> T choose(Function<Branch, List<Option<T>>> question) {
        Runs runs = nested.element();
        if (runs.asked == runs.questions.size()) {
            Deque<Option<?>> options = new ArrayDeque<>(question.apply(runs.branch));
            options.removeIf(option -> option.branch().isNeverTaken());
            runs.questions.add(options);
        }
        Option<?> option = runs.questions.get(runs.asked++).peek();
        if (option == null) {
            throw new NoAnswerException();
        }
        runs.branch = option.branch();
        return (T) option.answer();
    }

    boolean outcome(Function<Branch, Branch.Outcome> code) {
        return choose(branch -> {
            Branch.Outcome outcome = code.apply(branch);
            return List.of(new Option<>(true, outcome.passed()), new Option<>(false, outcome.failed()));
        });
    }

    boolean decide(Function<Branch, Truth> test) {
        return outcome(branch -> branch.split(logic, test.apply(branch)));
    }

    /** Goes on once with each of some values. */
    long each(Function<Branch, Cases> values) {
        return choose(branch -> values.apply(branch).all().stream()
                .map(each -> new Option<>(each.value(), branch.and(logic, each.when())))
                .toList());
    }

    /** Works something out once for all the runs that come this way. */
    <T> T once(Function<Branch, T> work) {
        return choose(branch -> List.of(new Option<>(work.apply(branch), branch)));
    }

    /** Does something once for all the runs that come this way. It gives the branch that they go on with. */
    void act(UnaryOperator<Branch> action) {
        choose(branch -> List.of(new Option<>(true, action.apply(branch))));
    }

    /** Ends the run with a fault. */
    void fault() {
        mayFault(Node.ALWAYS);
        act(branch -> branch.takenWhen(Node.NEVER));
    }

    /** Notes that the code may run into a fault here, when a condition holds. */
    void mayFault(Node when) {
        if (!when.isNever()) {
            act(branch -> {
                nested.element().faulted.add(branch.and(logic, when));
                return branch.and(logic, logic.reading(List.of(when)));
            });
        }
    }
}
