package lamplight.gruescript.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Opcode;
import lamplight.gruescript.syntax.Prose;
import lamplight.gruescript.syntax.Word;
import lamplight.language.play.Behaviour;
import lamplight.language.play.Fate;
import lamplight.language.play.Gist;
import lamplight.language.play.WrittenEnding;
import lamplight.text.Anchor;
import lamplight.text.Html;
import lamplight.text.Range;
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
public record Script(
        int number,
        Anchor anchor,
        Block.Head head,
        List<Instruction> instructions,
        String name,
        String object,
        @Nullable Statement first) {
    /** The object of a verb that has none. */
    public static final String INTRANSITIVE = "intransitive";

    private static final Set<Opcode> PRINTING = Set.of(Command.SAY, Command.SAYAT, Command.DIE);
    private static final Set<Opcode> ONLY_FOR_SHOW = Set.of(Command.SAY, Command.SAYAT, Command.STATUS, Command.LOG);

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

    Stream<Instruction.Call> calls() {
        return instructions.stream().filter(Instruction.Call.class::isInstance).map(Instruction.Call.class::cast);
    }

    Gist gist() {
        return new Gist(
                head.title(),
                calls().filter(call -> !ONLY_FOR_SHOW.contains(call.opcode()))
                        .map(this::withoutWords)
                        .toList(),
                calls().flatMap(Script::textsOf).filter(text -> !text.isEmpty()).toList(),
                calls().anyMatch(call -> call.opcode() instanceof Assertion),
                calls().anyMatch(call -> call.opcode() == Command.DIE));
    }

    private String withoutWords(Instruction.Call call) {
        Range range = call.text().value().text().isEmpty()
                ? call.range()
                : new Range(call.range().start(), call.text().range().start());
        return anchor.span(range).text().strip();
    }

    /** An assertion's message is printed only if the block stops there. */
    private static Stream<String> textsOf(Instruction.Call call) {
        Stream<Prose> text = Stream.of(call.text()).filter(prose -> PRINTING.contains(call.opcode()));
        Stream<Prose> message = call.message().filter(prose -> call.opcode() instanceof Command).stream();
        return Stream.concat(text, message).map(prose -> prose.value().text());
    }
}
