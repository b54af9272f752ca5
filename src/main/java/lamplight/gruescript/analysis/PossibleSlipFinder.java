package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.Opcode;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Parameter;
import lamplight.gruescript.syntax.Prose;
import lamplight.gruescript.syntax.Template;
import lamplight.gruescript.syntax.Word;
import lamplight.text.Range;

/** Finds the places in a block where a {@code $} or braces may be missing or extra, or a word may be misspelt. */
final class PossibleSlipFinder {
    private static final String NAME = "[\\p{L}\\p{M}\\p{N}_]++";
    private static final Pattern BRACES_OR_REFERENCE =
            Pattern.compile("\\{[^}]*+}?|\\$(" + NAME + ")(?:\\.\\$?" + NAME + ")*+");

    private final String source;
    private final int base;
    private final List<PossibleSlip> found = new ArrayList<>();

    PossibleSlipFinder(String source, int base) {
        this.source = source;
        this.base = base;
    }

    List<PossibleSlip> find(Block block) {
        block.texts().forEach(this::text);
        block.calls().forEach(this::call);
        return List.copyOf(found);
    }

    private void text(Prose text) {
        Template template = text.value().template();
        for (Template.Part part : template == null ? List.<Template.Part>of() : template.parts()) {
            if (part instanceof Template.Expression expression) {
                wordOf(expression.principal()).ifPresent(word -> found.add(new PossibleSlip.WordInBraces(word)));
            }
        }
        if (!text.value().text().contains("$")) {
            return;
        }
        Matcher match = BRACES_OR_REFERENCE
                .matcher(source)
                .region(base + text.range().start(), base + text.range().end());
        while (match.find()) {
            if (match.group(1) != null) {
                Range range = new Range(match.start() - base, match.end() - base);
                found.add(new PossibleSlip.ReferenceInText(match.group(1), range));
            }
        }
    }

    private void call(Instruction.Call call) {
        List<Operand> arguments = call.arguments();
        Opcode opcode = call.opcode();
        if (!arguments.isEmpty()
                && opcode.parameters().get(0) == Parameter.VARIABLE
                && arguments.get(0) instanceof Operand.Variable target) {
            found.add(new PossibleSlip.ComputedTarget(call, target));
        } else if (opcode == Command.ASSIGN || opcode == Command.RUN || opcode == Assertion.TRY) {
            arguments.stream()
                    .skip(1)
                    .flatMap(argument -> wordOf(argument).stream())
                    .forEach(word -> found.add(new PossibleSlip.StoredWord(call, word)));
        } else if (opcode instanceof Assertion assertion) {
            test(assertion, call);
        }
    }

    private void test(Assertion assertion, Instruction.Call call) {
        List<Operand> arguments = call.arguments();
        switch (assertion) {
            case EQ -> {
                compared(arguments.get(0), Optional.of(arguments.get(1)));
                compared(arguments.get(1), Optional.of(arguments.get(0)));
            }
            case ISTHING, ISROOM -> compared(arguments.get(0), Optional.empty());
            case CONTAINS -> {
                compared(arguments.get(0), Optional.empty());
                call.listing()
                        .filter(list -> list.isWrittenOut())
                        .filter(list -> !(arguments.get(0) instanceof Operand.Literal))
                        .ifPresent(list ->
                                list.arguments().forEach(entry -> compared(entry, Optional.of(arguments.get(0)))));
            }
            case IS ->
                wordOf(new Operand.Literal(call.text().value(), call.text().range()))
                        .ifPresent(word ->
                                found.add(new PossibleSlip.ComparedWord(word, Optional.of(arguments.get(0)), true)));
            default -> {}
        }
    }

    private void compared(Operand operand, Optional<Operand> other) {
        wordOf(operand).ifPresent(word -> found.add(new PossibleSlip.ComparedWord(word, other, false)));
    }

    private static Optional<Word> wordOf(Operand operand) {
        return operand instanceof Operand.Literal literal
                        && Keywords.isName(literal.text())
                        && !literal.value().isNumber()
                ? Optional.of(new Word(literal.text(), literal.range()))
                : Optional.empty();
    }
}
