package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Entry;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Parameter;
import lamplight.gruescript.syntax.Value;
import lamplight.gruescript.syntax.Word;
import lamplight.language.pictures.Solver;
import lamplight.text.Range;
import org.jspecify.annotations.Nullable;

/** Every place where a game puts something into a variable or a property. */
final class Stores {
    /** A variable, or a property of whatever has it. Its name is empty where that is worked out in play. */
    record Holder(Kind kind, String name) implements Solver.Key {}

    /** A place in a block. A stored text has none, as it may be shown anywhere. */
    record Site(@Nullable Block block, Range range) {
        static final Site ANYWHERE = new Site(null, new Range(0, 0));

        List<Instruction.Call> callsBefore() {
            return block == null
                    ? List.of()
                    : block.calls().stream()
                            .filter(call -> call.range().end() <= range.start())
                            .toList();
        }
    }

    sealed interface Store {}

    /** A first value, from a {@code var} or a {@code prop} line. */
    record Declared(Value value) implements Store {}

    record Commanded(Instruction.Call call, Site site) implements Store {}

    /** An argument of a call to a procedure. */
    record Passed(Operand argument, Site site) implements Store {}

    /** A procedure's argument, which a script may pass too. */
    record Received(String procedure, int position) implements Store {}

    private final Map<Holder, List<Store>> stores = new HashMap<>();
    private final Map<String, Set<List<String>>> parameters = new HashMap<>();

    Stores(Index index) {
        index.declarations.forEach(this::addDeclared);
        for (Declaration block : index.declarations) {
            for (Instruction instruction : block.block().instructions()) {
                if (instruction instanceof Instruction.Call call) {
                    add(call, new Site(block.block(), call.range()), index);
                }
            }
        }
    }

    List<Store> into(Holder holder) {
        return stores.getOrDefault(holder, List.of());
    }

    /** Each {@code assign} that only one comparison leads to, and that is tried after every such {@code add}. */
    List<Commanded> resetsAfter(Commanded step, Holder holder) {
        List<Commanded> resets = new ArrayList<>();
        for (Store store : into(holder)) {
            if (store instanceof Commanded reset && reset.call().opcode() == Command.ASSIGN) {
                List<Instruction.Call> before = reset.site().callsBefore();
                boolean follows =
                        Objects.equals(reset.site().block(), step.site().block()) && before.contains(step.call());
                boolean isRule = Optional.ofNullable(reset.site().block())
                        .filter(block -> block.is(BlockKind.RULE))
                        .isPresent();
                List<Instruction.Call> between =
                        before.subList(follows ? before.indexOf(step.call()) : 0, before.size());
                if ((follows || isRule)
                        && between.stream()
                                        .filter(call -> call.opcode() instanceof Assertion)
                                        .count()
                                == 1) {
                    resets.add(reset);
                }
            }
        }
        return resets;
    }

    static boolean mayChange(Instruction.Call call, Holder holder) {
        return isCall(call)
                || call.opcode() == Assertion.JS
                || (isStore(call)
                        && List.of(holder, new Holder(holder.kind(), ""))
                                .contains(holderNamed(call.arguments().get(0))));
    }

    private static boolean isCall(Instruction.Call call) {
        return call.opcode() == Command.RUN || call.opcode() == Assertion.TRY;
    }

    private static boolean isStore(Instruction.Call call) {
        return call.opcode() instanceof Command && call.opcode().parameters().contains(Parameter.VARIABLE);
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
            names.forEach(name -> add(Kind.VARIABLE, name, new Received(block.name(), names.indexOf(name))));
        }
        for (Entry entry : block.entries(Attribute.PROP)) {
            add(Kind.PROPERTY, entry.word(0), new Declared(entry.text().value()));
        }
    }

    private void add(Instruction.Call call, Site site, Index index) {
        List<Operand> arguments = call.arguments();
        if (isCall(call)) {
            String called = nameIn(arguments.get(0));
            Stream<String> procedures =
                    called.isEmpty() ? parameters.keySet().stream().filter(index::mayBeValue) : Stream.of(called);
            procedures
                    .flatMap(name -> parameters.getOrDefault(name, Set.of()).stream())
                    .forEach(names -> {
                        for (int i = 1; i < arguments.size() && i <= names.size(); i++) {
                            add(Kind.VARIABLE, names.get(i - 1), new Passed(arguments.get(i), site));
                        }
                    });
        } else if (isStore(call)) {
            Holder target = holderNamed(arguments.get(0));
            add(target.kind(), target.name(), new Commanded(call, site));
        }
    }

    static Holder holderRead(Operand operand) {
        return operand instanceof Operand.Variable variable
                ? new Holder(Kind.VARIABLE, variable.name())
                : operand instanceof Operand.Property ? holderNamed(operand) : new Holder(Kind.VALUE, "");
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
