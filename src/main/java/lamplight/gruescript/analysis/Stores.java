package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Entry;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Parameter;
import lamplight.gruescript.syntax.Value;
import lamplight.gruescript.syntax.Word;

/** Every place where a game puts something into a variable or a property. */
final class Stores {
    /** A variable, or a property of whatever has it. Its name is empty where that is worked out in play. */
    record Holder(Kind kind, String name) {}

    sealed interface Store {}

    /** A first value, from a {@code var} or a {@code prop} line. */
    record Declared(Value value) implements Store {}

    record Commanded(Instruction.Call call, Declaration block) implements Store {}

    /** An argument of a call to a procedure. */
    record Passed(Operand argument, Declaration block) implements Store {}

    /** A procedure's argument, which a script may pass too. */
    record Received(String procedure) implements Store {}

    private final Map<Holder, List<Store>> stores = new HashMap<>();
    private final Map<String, Set<List<String>>> parameters = new HashMap<>();
    private final Map<Holder, List<String>> tested = new HashMap<>();

    Stores(Index index) {
        index.declarations.forEach(this::addDeclared);
        for (Declaration block : index.declarations) {
            for (Instruction instruction : block.block().instructions()) {
                if (instruction instanceof Instruction.Call call) {
                    add(call, block, index);
                }
            }
        }
    }

    List<Store> into(Holder holder) {
        return stores.getOrDefault(holder, List.of());
    }

    /** The numbers that the game compares it with, and so expects it to come to. */
    List<String> numbersTested(Holder holder) {
        return tested.getOrDefault(holder, List.of());
    }

    private void add(Kind kind, String name, Store store) {
        stores.computeIfAbsent(new Holder(kind, name), unused -> new ArrayList<>())
                .add(store);
    }

    private void addDeclared(Declaration block) {
        if (block.is(BlockKind.VAR)) {
            add(Kind.VARIABLE, block.name(), new Declared(block.head().text().value()));
        } else if (block.is(BlockKind.PROC)) {
            List<String> names =
                    block.head().words().stream().skip(1).map(Word::text).toList();
            parameters.computeIfAbsent(block.name(), unused -> new HashSet<>()).add(names);
            names.forEach(name -> add(Kind.VARIABLE, name, new Received(block.name())));
        }
        for (Entry entry : block.entries(Attribute.PROP)) {
            add(Kind.PROPERTY, entry.word(0), new Declared(entry.text().value()));
        }
    }

    private void add(Instruction.Call call, Declaration block, Index index) {
        List<Operand> arguments = call.arguments();
        if (call.opcode() == Command.RUN || call.opcode() == Assertion.TRY) {
            String called = nameIn(arguments.get(0));
            Stream<String> procedures =
                    called.isEmpty() ? parameters.keySet().stream().filter(index::mayBeValue) : Stream.of(called);
            procedures
                    .flatMap(name -> parameters.getOrDefault(name, Set.of()).stream())
                    .forEach(names -> {
                        for (int i = 1; i < arguments.size() && i <= names.size(); i++) {
                            add(Kind.VARIABLE, names.get(i - 1), new Passed(arguments.get(i), block));
                        }
                    });
        } else if (call.opcode() instanceof Command
                && call.opcode().parameters().contains(Parameter.VARIABLE)) {
            Holder target = holderNamed(arguments.get(0));
            add(target.kind(), target.name(), new Commanded(call, block));
        } else if (call.opcode() == Assertion.IS) {
            addTested(holderNamed(arguments.get(0)), call.text().value().text());
        } else if (call.opcode() == Assertion.EQ || call.opcode() == Assertion.GT || call.opcode() == Assertion.LT) {
            addTested(holderRead(arguments.get(0)), nameIn(arguments.get(1)));
            addTested(holderRead(arguments.get(1)), nameIn(arguments.get(0)));
        }
    }

    private void addTested(Holder holder, String word) {
        if (!word.isEmpty() && Value.of(word).isNumber()) {
            tested.computeIfAbsent(holder, unused -> new ArrayList<>()).add(word);
        }
    }

    private static Holder holderRead(Operand operand) {
        return operand instanceof Operand.Variable variable
                ? new Holder(Kind.VARIABLE, variable.name())
                : holderNamed(operand);
    }

    private static Holder holderNamed(Operand operand) {
        return operand instanceof Operand.Property property
                ? new Holder(Kind.PROPERTY, nameIn(property.key()))
                : new Holder(Kind.VARIABLE, nameIn(operand));
    }

    static String nameIn(Operand operand) {
        return operand instanceof Operand.Literal literal ? literal.text() : "";
    }
}
