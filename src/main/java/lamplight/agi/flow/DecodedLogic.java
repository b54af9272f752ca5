package lamplight.agi.flow;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.model.Action;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.Disassembler;
import lamplight.agi.model.Instruction;
import lamplight.agi.model.Logic;
import lamplight.text.Span;

/** All that one logic's code tells without the rest of its game, so that it holds until that logic changes. */
public final class DecodedLogic {
    public final Optional<CompilationUnit> unit;
    public final SortedMap<Integer, String> messages;
    public final List<Instruction> instructions;
    public final List<Instruction.Branch> branches;
    public final NavigableMap<Integer, Command> commands = new TreeMap<>();
    public final List<Assignment> assignments;
    public final List<ResourceUse> resourceUses;

    /** False if it is damaged or its source has errors, when it may be meant to do more than its code says. */
    public final boolean isWhole;

    private DecodedLogic(Optional<CompilationUnit> unit, Logic logic, boolean isFaulty) {
        Disassembler.Disassembly code = Disassembler.decode(logic);
        List<Command> traced = FlowTracer.trace(code.instructions());
        this.unit = unit;
        messages = logic.messages();
        instructions = code.instructions();
        branches = instructions.stream()
                .filter(Instruction.Branch.class::isInstance)
                .map(Instruction.Branch.class::cast)
                .toList();
        traced.forEach(command -> commands.put(command.start(), command));
        assignments = traced.stream()
                .flatMap(command -> Assignment.madeBy(command).stream())
                .toList();
        resourceUses = traced.stream()
                .flatMap(command -> ResourceUse.in(command).stream())
                .toList();
        isWhole = code.isWhole() && !isFaulty;
    }

    static DecodedLogic of(CompilationUnit unit) {

        return new DecodedLogic(Optional.of(unit), unit.logic(), unit.hasErrors());
    }

    static DecodedLogic of(Bytes resource) {
        try {
            return new DecodedLogic(Optional.empty(), Logic.read(resource), false);
        } catch (AgiException damage) {
            return unreadable();
        }
    }

    static DecodedLogic unreadable() {
        return new DecodedLogic(Optional.empty(), new Logic(new Bytes("", new byte[0]), new TreeMap<>()), true);
    }

    /** The start of the statement that the code at an offset came from. */
    public Optional<Span> placeOf(int offset) {
        return unit.map(source -> source.lines.floorEntry(offset)).map(Map.Entry::getValue);
    }

    /** That statement, up to the next one, or to the end of its file if that comes first. */
    public Optional<Span> statementAt(int offset) {
        return placeOf(offset).map(start -> {
            int end = unit.map(source -> source.lines.higherEntry(offset))
                    .map(Map.Entry::getValue)
                    .filter(next -> next.origin().equals(start.origin()) && next.start() > start.start())
                    .map(Span::start)
                    .orElse(start.source().text().length());
            return start.source().span(start.start(), end);
        });
    }

    public Optional<Command> commandAt(int offset) {
        return Optional.ofNullable(commands.get(offset));
    }

    /** Whether the code at one offset lies on every way to a later one. */
    public boolean alwaysPasses(int earlier, int later) {
        return earlier < later
                && instructions.stream()
                        .filter(instruction -> instruction.start() < earlier || instruction.start() > later)
                        .mapToInt(DecodedLogic::targetOf)
                        .noneMatch(target -> earlier < target && target <= later)
                && commands.subMap(earlier, later).values().stream()
                        .noneMatch(command -> command.action() == Action.SET_SCAN_START);
    }

    private static int targetOf(Instruction instruction) {
        if (instruction instanceof Instruction.Branch branch) {
            return branch.targetIfFalse();
        }
        return instruction instanceof Instruction.Jump jump ? jump.target() : instruction.end();
    }

    public Stream<ResourceUse> uses(ResourceUse.Purpose purpose) {
        return resourceUses.stream().filter(use -> use.is(purpose));
    }

    /** The first message that an {@code if}'s block prints. */
    public Optional<String> firstPrintedBy(Instruction.Branch branch) {
        return commands.subMap(branch.end(), branch.targetIfFalse()).values().stream()
                .flatMap(command -> switch (command.action()) {
                    case PRINT, PRINT_F, PRINT_AT, PRINT_AT_V -> command.values().get(0).stream();
                    default -> Stream.<Value>empty();
                })
                .filter(value -> value.is(Value.Sort.NUMBER) && messages.containsKey(value.number()))
                .findFirst()
                .map(value -> messages.get(value.number()));
    }

    public static Stream<Instruction.TestCall> testsOf(Instruction.Branch branch) {
        return branch.terms().stream().flatMap(term -> term.tests().stream());
    }
}
