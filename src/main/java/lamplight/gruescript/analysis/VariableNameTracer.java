package lamplight.gruescript.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.Lister;
import lamplight.gruescript.syntax.Loop;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Value;
import lamplight.gruescript.syntax.Word;

/**
 * Follows a variable's values back to where they come from, to learn whether one may be another variable's name. If so,
 * {@code assign $name 1} is meant.
 */
final class VariableNameTracer {
    /** Past this, the answer is yes, which keeps a long chain from being slow or overflowing the stack. */
    private static final int MOST_FOLLOWED = 200;

    private final Index index;
    private final Set<Usage> followed = new HashSet<>();
    private final String asked;

    private VariableNameTracer(Index index, String asked) {
        this.index = index;
        this.asked = asked;
    }

    static boolean mayHoldName(String variable, Index index) {
        return new VariableNameTracer(index, variable).mayHoldName(Kind.VARIABLE, variable);
    }

    private boolean mayHoldName(Kind kind, String name) {
        if (index.isInUnparsedCode(name) || followed.size() > MOST_FOLLOWED) {
            return true;
        }
        if (kind == Kind.VARIABLE && Variables.KEPT_BY_ENGINE.contains(name) && namesVariablesAfterThings()) {
            return true;
        }
        return index.usage(kind, name)
                .filter(followed::add)
                .filter(usage -> index.blocksOf(usage).stream().anyMatch(block -> storesName(block, usage)))
                .isPresent();
    }

    /** A game may keep a variable for each thing, room or verb, and read it by its name or with {@code is $thing}. */
    private boolean namesVariablesAfterThings() {
        return setsAndReadsByReference()
                || index.usages(Kind.VARIABLE).stream()
                        .anyMatch(usage -> !index.isVariable(usage.name)
                                && (index.isThing(usage.name) || index.isRoom(usage.name)));
    }

    private boolean storesName(Declaration block, Usage holder) {
        boolean isVariable = holder.kind == Kind.VARIABLE;
        if (block.is(BlockKind.VAR)) {
            return isVariable
                    && block.name().equals(holder.name)
                    && isName(block.head().text().value());
        }
        boolean isDeclared = !isVariable
                && block.entries(Attribute.PROP).stream()
                        .anyMatch(entry -> entry.word(0).equals(holder.name)
                                && isName(entry.text().value()));
        return isDeclared
                || (isVariable && block.is(BlockKind.PROC) && isPassedName(block, holder.name))
                || block.calls().stream().anyMatch(call -> storesIn(holder, call) && givesName(call));
    }

    private boolean isPassedName(Declaration procedure, String argument) {
        int position =
                procedure.head().words().stream().map(Word::text).toList().lastIndexOf(argument);
        if (position < 1) {
            return false;
        }
        return index.has(Kind.VALUE, Use.SETS, procedure.name())
                || index.blocksOf(index.usage(Kind.PROCEDURE, procedure.name()).orElseThrow()).stream()
                        .flatMap(caller -> caller.calls().stream())
                        .filter(call -> call.opcode() == Command.RUN || call.opcode() == Assertion.TRY)
                        .map(Instruction.Call::arguments)
                        .anyMatch(passed -> passed.size() > position
                                && isWord(passed.get(0), procedure.name())
                                && mayBeName(passed.get(position)));
    }

    private static boolean storesIn(Usage holder, Instruction.Call call) {
        if (call.opcode() instanceof Loop) {
            return holder.kind == Kind.VARIABLE && holder.name.equals(Variables.THIS);
        }
        if (!(call.opcode() instanceof Command) || call.arguments().isEmpty()) {
            return false;
        }
        Operand target = call.arguments().get(0);
        return holder.kind == Kind.VARIABLE
                ? isWord(target, holder.name)
                : target instanceof Operand.Property property && isWord(property.key(), holder.name);
    }

    private boolean givesName(Instruction.Call call) {
        if (call.opcode() == Command.ASSIGN) {
            return mayBeName(call.arguments().get(1));
        }
        if (call.opcode() == Command.WRITE) {
            return isName(call.text().value());
        }
        return call.opcode() != Command.COUNT
                && call.listing().filter(this::listsName).isPresent();
    }

    private boolean listsName(Instruction.Listing list) {
        return list.isWrittenOut()
                ? list.arguments().stream().anyMatch(this::mayBeName)
                : list.lister() != Lister.NUMBERS && namesVariablesAfterThings();
    }

    private boolean mayBeName(Operand operand) {
        if (operand instanceof Operand.Literal literal) {
            return isName(literal.value());
        }
        if (operand instanceof Operand.Variable variable) {
            return mayHoldName(Kind.VARIABLE, variable.name());
        }
        if (operand instanceof Operand.Property property) {
            return property.key() instanceof Operand.Literal key
                    ? mayHoldName(Kind.PROPERTY, key.text())
                    : index.usages(Kind.PROPERTY).stream().anyMatch(any -> mayHoldName(Kind.PROPERTY, any.name));
        }
        return false;
    }

    /** One word with braces in it may come to anything. */
    private boolean isName(Value value) {
        String text = value.text();
        if (value.template() != null) {
            return !text.contains(" ");
        }
        return !text.equals(asked)
                && !value.isNumber()
                && (index.usage(Kind.VARIABLE, text).isPresent()
                        || BuiltIns.VARIABLES.containsKey(text)
                        || (setsAndReadsByReference() && Keywords.isName(text)));
    }

    /** Then any word at all can serve as a variable's name. */
    private boolean setsAndReadsByReference() {
        return index.dynamicEffects.containsAll(
                List.of(DynamicEffect.SETS_ANY_VARIABLE, DynamicEffect.READS_ANY_VARIABLE));
    }

    private static boolean isWord(Operand operand, String word) {
        return operand instanceof Operand.Literal literal && literal.text().equals(word);
    }
}
