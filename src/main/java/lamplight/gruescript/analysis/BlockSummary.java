package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.GruescriptParser;
import lamplight.gruescript.syntax.Instruction;
import lamplight.language.parsing.BlockParser;
import lamplight.language.parsing.Fault;
import lamplight.text.Range;
import lamplight.text.Wording;

/** A block, with what the checks of the whole game need from it. It is made once, and kept until the block is edited. */
record BlockSummary(
        Block block, List<Mention> mentions, Set<DynamicEffect> dynamicEffects, List<Fault> faults, String detail) {
    static final BlockParser<BlockSummary> PARSER = (text, start) -> {
        BlockParser.Parsed<Block> parsed = new GruescriptParser().parse(text, start);
        return new BlockParser.Parsed<>(of(parsed.block(), text, start), parsed.length(), parsed.reach());
    };

    private static BlockSummary of(Block block, String text, int start) {
        MentionFinder finder = new MentionFinder(block);
        List<Fault> faults = new ArrayList<>(block.faults());
        if (block.is(BlockKind.SETVERB)) {
            block.instructions()
                    .forEach(instruction -> misplacedInSetverb(instruction).ifPresent(faults::add));
        }
        return new BlockSummary(
                block, finder.mentions(), finder.dynamicEffects(), List.copyOf(faults), detail(block, text, start));
    }

    private static Optional<Fault> misplacedInSetverb(Instruction instruction) {
        if (!(instruction instanceof Instruction.Call call) || call.opcode() == Command.LOG) {
            return Optional.empty();
        }
        String reason = ". A setverb is tried after every move, whether or not the button is pressed.";
        if (call.opcode() instanceof Command) {
            Range keyword = new Range(
                    call.range().start(),
                    call.range().start() + call.opcode().word().length());
            return Optional.of(Fault.warning(keyword, "A command belongs in a verb block or a rule" + reason));
        }
        return call.message()
                .map(message -> Fault.warning(message.range(), "This would be printed over and over" + reason));
    }

    /** What the outline says of it: its own text, or else its first instruction. */
    private static String detail(Block block, String text, int start) {
        String own = block.head().map(head -> head.text().value().text()).orElse("");
        if (!own.isEmpty() || block.instructions().isEmpty()) {
            return own;
        }
        Range first = block.instructions().get(0).range();
        return Wording.excerpt(text.substring(start + first.start(), start + first.end()));
    }
}
