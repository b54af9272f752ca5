package lamplight.agi.rooms;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.model.Check;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Instruction;
import lamplight.agi.model.Var;
import lamplight.agi.model.Vocabulary;

/**
 * What brings a change of room about, to judge by the {@code if}s that it is in.
 *
 * @param conditions the most telling first
 */
public record Trigger(List<Instruction.Branch> conditions) {
    private static final List<String> EDGES = List.of("", "north", "east", "south", "west");

    /** That of the screen edge that ego has to reach, or nothing. */
    public String direction() {
        return tests().stream()
                .filter(test -> is(Check.EQUALN, test) && test.arguments().get(0) == Var.EDGE_EGO_HIT.number())
                .map(test -> test.arguments().get(1))
                .filter(edge -> edge > 0 && edge < EDGES.size())
                .findFirst()
                .map(EDGES::get)
                .orElse("");
    }

    /** What the player types or does, apart from reaching an edge. */
    public String command(Vocabulary vocabulary) {
        List<Instruction.TestCall> tests = tests();
        Optional<String> typed = tests.stream()
                .filter(test -> is(Check.SAID, test))
                .map(said -> wordsOf(said, vocabulary))
                .filter(words -> !words.isEmpty())
                .findFirst();
        boolean isWalked = !direction().isEmpty() || tests.stream().anyMatch(Trigger::isOfPosition);
        return typed.orElse(isWalked ? "walk" : "by itself");
    }

    private List<Instruction.TestCall> tests() {
        return conditions.stream()
                .flatMap(DecodedLogic::testsOf)
                .filter(test -> !test.isNegated())
                .toList();
    }

    private static String wordsOf(Instruction.TestCall said, Vocabulary vocabulary) {
        return said.arguments().stream()
                .filter(group -> group != Vocabulary.REST_OF_LINE)
                .map(vocabulary::wordFor)
                .collect(joining(" "));
    }

    private static boolean isOfPosition(Instruction.TestCall test) {
        return test.check().filter(check -> check.letters().startsWith("on")).isPresent()
                || (is(Check.ISSET, test) && test.arguments().get(0) == Flag.HIT_SPECIAL.number());
    }

    private static boolean is(Check check, Instruction.TestCall test) {
        return test.check().equals(Optional.of(check));
    }
}
