package lamplight.gruescript.engine;

import java.util.List;
import java.util.Optional;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Word;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Fate;
import lamplight.language.play.WrittenEnding;
import lamplight.text.Anchor;
import lamplight.text.Html;
import lamplight.text.Span;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A block that holds instructions.
 *
 * @param number its position among the game's behaviours
 * @param name the verb or procedure, or nothing
 * @param object the thing, direction or topic that it is for, or nothing if it is for any
 * @param first the first of its instructions, ready to run
 */
record Script(
        int number,
        Anchor anchor,
        Block.Head head,
        List<Instruction> instructions,
        String name,
        String object,
        @Nullable Statement first) {
    /** The object of a verb that has none. */
    static final String INTRANSITIVE = "intransitive";

    static Script of(int number, Anchor anchor, Block.Head head, List<Instruction> instructions, Resolver resolver) {
        String object = head.object().map(Word::text).orElse("").intern();
        return new Script(
                number, anchor, head, instructions, head.name(), object, resolver.statements(instructions, anchor));
    }

    Span heading() {
        return anchor.span(head.range());
    }

    Behaviour describe() {
        List<Span> lines =
                instructions.stream().map(each -> anchor.span(each.range())).toList();
        boolean isUnnamed = head.kind() == BlockKind.RULE && !lines.isEmpty();
        String title =
                head.title() + (isUnnamed ? " (" + Wording.excerpt(lines.get(0).text()) + ")" : "");
        return new Behaviour(title, Optional.of(heading()), lines);
    }

    Optional<WrittenEnding> ending() {
        StringBuilder words = new StringBuilder();
        for (Instruction instruction : instructions) {
            if (instruction instanceof Instruction.Call call
                    && (call.opcode() == Command.SAY || call.opcode() == Command.DIE)) {
                String text = call.text().value().text();
                words.append(Html.toPlainText(text)).append('\n');
                if (call.opcode() == Command.DIE) {
                    Optional<Fate> fate = text.isEmpty() ? Optional.of(Fate.DEAD) : Optional.empty();
                    return Optional.of(
                            new WrittenEnding(number, words.toString().strip(), fate));
                }
            }
        }
        return Optional.empty();
    }
}
