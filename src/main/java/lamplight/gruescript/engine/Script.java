package lamplight.gruescript.engine;

import java.util.List;
import java.util.Optional;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Instruction;
import lamplight.language.play.Behaviour;
import lamplight.text.Anchor;
import lamplight.text.Span;
import lamplight.text.Wording;

/**
 * A block that holds instructions.
 *
 * @param number its position among the game's behaviours
 */
record Script(int number, Anchor anchor, Block.Head head, List<Instruction> instructions) {
    /** The object of a verb that has none. */
    static final String INTRANSITIVE = "intransitive";

    /** The thing, direction or topic that it is for, or nothing if it is for any. */
    String object() {
        return head.words().size() > 1 ? head.words().get(1).text() : "";
    }

    Behaviour describe() {
        List<Span> lines =
                instructions.stream().map(each -> anchor.span(each.range())).toList();
        boolean isUnnamed = head.kind() == BlockKind.RULE && !lines.isEmpty();
        String title =
                head.title() + (isUnnamed ? " (" + Wording.excerpt(lines.get(0).text()) + ")" : "");
        return new Behaviour(title, Optional.of(anchor.span(head.range())), lines);
    }
}
