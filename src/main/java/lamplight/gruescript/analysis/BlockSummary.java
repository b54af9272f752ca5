package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import lamplight.gruescript.script.PageScript;
import lamplight.gruescript.script.ScriptNames;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.GruescriptParser;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Line;
import lamplight.gruescript.syntax.Word;
import lamplight.language.parsing.BlockParser;
import lamplight.language.parsing.Fault;
import lamplight.language.script.Code;
import lamplight.language.script.Script;
import lamplight.text.Anchor;
import lamplight.text.Range;
import lamplight.text.Span;
import lamplight.text.Wording;

/** A block, with what the checks of the whole game need from it. It is made once, and kept until the block is edited. */
record BlockSummary(
        Block block,
        List<Mention> mentions,
        Set<DynamicEffect> dynamicEffects,
        EntitySummary entity,
        List<PossibleSlip> possibleSlips,
        List<Fault> faults,
        String label,
        String detail,
        List<Word> pictures,
        List<ScriptLine> scripts) {
    /** The code of a {@code js} line, with the names that it uses and those that it may define. */
    record ScriptLine(Range range, Script script, List<ScriptNames.Use> uses, Set<String> defined) {
        /** The code may be continued over several lines, and has had its blanks collapsed. */
        Code in(Anchor block) {
            Span whole = block.span(range);
            return new Code(
                    script,
                    part -> block.span(new Line(whole.source().text(), whole.start(), block.offset())
                            .range(part.start(), part.end())),
                    false);
        }
    }

    static final BlockParser<BlockSummary> PARSER = (text, start) -> {
        BlockParser.Parsed<Block> parsed = new GruescriptParser().parse(text, start);
        return new BlockParser.Parsed<>(of(parsed.block(), text, start), parsed.length(), parsed.reach());
    };

    /** With those in a verb's first line, whose meaning depends on the rest of the game. */
    List<Mention> allMentions(boolean hasConversation, Predicate<String> isThing) {
        List<Mention> all = new ArrayList<>();
        block.head().ifPresent(head -> all.addAll(VerbHeads.mentions(head, hasConversation, isThing)));
        all.addAll(mentions);
        return all;
    }

    boolean addsToPage() {
        return !pictures.isEmpty() || !scripts.isEmpty() || !block.settings().isEmpty();
    }

    private static BlockSummary of(Block block, String text, int start) {
        MentionFinder finder = new MentionFinder(block);
        List<Fault> faults = new ArrayList<>(block.faults());
        if (block.is(BlockKind.SETVERB)) {
            block.instructions()
                    .forEach(instruction -> misplacedInSetverb(instruction).ifPresent(faults::add));
        }
        List<ScriptLine> scripts = scriptsIn(block);
        return new BlockSummary(
                block,
                finder.mentions(),
                finder.dynamicEffects(),
                EntitySummary.of(block),
                new PossibleSlipFinder(text, start).find(block),
                List.copyOf(faults),
                block.head().map(BlockSummary::label).orElse(""),
                detail(block, text, start),
                picturesIn(block, text, start, scripts),
                scripts);
    }

    private static List<ScriptLine> scriptsIn(Block block) {
        List<ScriptLine> scripts = new ArrayList<>();
        for (Instruction.Call call : block.calls()) {
            if (call.opcode() == Assertion.JS) {
                String code = call.text().value().text();
                scripts.add(new ScriptLine(
                        call.text().range(), new Script(code), ScriptNames.usedIn(code), new PageScript(code).names()));
            }
        }
        return List.copyOf(scripts);
    }

    /** An image tag in a script is left to the checks of scripts, because its address may be in pieces. */
    private static List<Word> picturesIn(Block block, String text, int start, List<ScriptLine> scripts) {
        int end = start + block.whole().end();
        if (!text.substring(start, end).contains("<")) {
            return List.of();
        }
        List<Word> pictures = new ArrayList<>();
        for (int at = start; at < end; ) {
            Line line = new Line(text, at, start);
            pictures.addAll(line.pictures());
            at = line.next();
        }
        pictures.removeIf(
                picture -> scripts.stream().anyMatch(script -> script.range().contains(picture.range())));
        return List.copyOf(pictures);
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

    /** What the outline calls it. */
    private static String label(Block.Head head) {
        String name = head.words().isEmpty() ? head.kind().word() : head.name();
        return head.object()
                .filter(object -> head.kind() != BlockKind.PROC)
                .map(object -> name + " " + object.text())
                .orElse(name);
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
