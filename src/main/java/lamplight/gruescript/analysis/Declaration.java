package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Entry;
import lamplight.gruescript.syntax.Instruction;
import lamplight.text.Anchor;
import lamplight.text.Span;

/** A block that has a first line, and where it is. */
record Declaration(Block.Head head, BlockSummary summary, Anchor anchor) {
    String name() {
        return head.name();
    }

    Block block() {
        return summary.block();
    }

    boolean is(BlockKind kind) {
        return head.kind() == kind;
    }

    Span nameSpan() {
        return anchor.span(
                head.words().isEmpty() ? head.range() : head.words().get(0).range());
    }

    Span whole() {
        return anchor.span(block().whole());
    }

    /** The thing, direction or topic of a verb or setverb, or nothing if it is for any. */
    String object() {
        return head.words().size() > 1 ? head.words().get(1).text() : "";
    }

    List<Entry> entries(Attribute attribute) {
        List<Entry> found = new ArrayList<>();
        for (Entry entry : block().entries()) {
            if (entry.attribute() == attribute) {
                found.add(entry);
            }
        }
        return found;
    }

    boolean hasTag(String tag) {
        return summary.entity().tags().contains(tag);
    }

    boolean hasAnyTag(Collection<String> tags) {
        return summary.entity().tags().stream().anyMatch(tags::contains);
    }

    /** The room in which a thing starts. */
    Optional<String> location() {
        return summary.entity().location();
    }

    /** The rooms that a room's exits lead to. */
    List<String> neighbours() {
        return summary.entity().neighbours();
    }

    List<Instruction.Call> calls() {
        return block().calls();
    }
}
