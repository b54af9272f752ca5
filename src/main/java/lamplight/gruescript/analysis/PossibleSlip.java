package lamplight.gruescript.analysis;

import java.util.Optional;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Word;
import lamplight.text.Range;

/** Something in a block that is a slip or not, depending on the rest of the game. */
sealed interface PossibleSlip {
    /**
     * A plain word in a test.
     *
     * @param other what it is compared with, if that is one value
     * @param isText whether it is a text, in which a variable needs braces
     */
    record ComparedWord(Word word, Optional<Operand> other, boolean isText) implements PossibleSlip {}

    /** As in <code>{count}</code> or <code>{the lamp}</code>. */
    record WordInBraces(Word word) implements PossibleSlip {}

    /** A reference such as {@code $count} or {@code $this.size}, in a text and outside any braces. */
    record ReferenceInText(String variable, Range range) implements PossibleSlip {}

    /** As in {@code assign $count 1}. */
    record ComputedTarget(Instruction.Call call, Operand.Variable target) implements PossibleSlip {}

    /** A plain word that is assigned, or passed to a procedure. */
    record StoredWord(Instruction.Call call, Word word) implements PossibleSlip {}
}
