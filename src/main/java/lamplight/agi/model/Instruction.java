package lamplight.agi.model;

import java.util.List;
import java.util.Optional;

/** One step of a logic's code, from its start up to but not including its end. */
public sealed interface Instruction {
    int start();

    int end();

    record Perform(int start, int end, Action action, List<Integer> arguments) implements Instruction {}

    record Jump(int start, int end, int target) implements Instruction {}

    /** An {@code if}, which goes on at its end when all of its terms hold. */
    record Branch(int start, int end, List<Term> terms, int targetIfFalse) implements Instruction {}

    /** Tests of which one has to hold. A group may have a single test. */
    record Term(List<TestCall> tests, boolean isGroup) {}

    /**
     * One test in a condition.
     *
     * @param check absent for test 0, which never holds
     * @param arguments for {@code said}, the groups of its words
     */
    record TestCall(boolean isNegated, Optional<Check> check, List<Integer> arguments) {}
}
