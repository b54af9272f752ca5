package lamplight.agi.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.agi.flow.Command;
import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.model.Action;
import lamplight.agi.model.Instruction;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Operation;

/** Finds objects, items and strings whose numbers are higher than any that there is. */
final class LimitCheck {
    private static final int LAST_STRING = 23;
    private static final Set<Action> ITEM_IN_VAR = Set.of(Action.GET_F, Action.PUT_F, Action.GET_ROOM_F);

    /** A backslash hides the character after it. */
    private static final Pattern STRING_CODE = Pattern.compile("\\\\.|%s(\\d{1,3})");

    private final Inventory inventory;
    private final FailureFinder failures;

    LimitCheck(Inventory inventory, FailureFinder failures) {
        this.inventory = inventory;
        this.failures = failures;
    }

    /** Each number is reported where the logic first uses it. */
    List<Fault> faultsIn(DecodedLogic logic) {
        List<Fault> faults = new ArrayList<>();
        for (Instruction instruction : logic.instructions) {
            if (instruction instanceof Instruction.Perform perform) {
                check(perform.action(), perform.arguments(), perform.start(), faults);
                if (ITEM_IN_VAR.contains(perform.action())) {
                    checkItemInVar(logic, logic.commandAt(perform.start()).orElseThrow(), faults);
                }
            } else if (instruction instanceof Instruction.Branch branch) {
                checkTests(branch, faults);
            }
        }
        Set<String> reported = new HashSet<>();
        return faults.stream().filter(fault -> reported.add(fault.message())).toList();
    }

    private void checkTests(Instruction.Branch branch, List<Fault> faults) {
        for (Instruction.Term term : branch.terms()) {
            for (Instruction.TestCall test : term.tests()) {
                test.check().ifPresent(check -> check(check, test.arguments(), branch.start(), faults));
            }
        }
    }

    private void check(Operation operation, List<Integer> arguments, int offset, List<Fault> faults) {
        for (int position = 0; position < operation.letters().length(); position++) {
            Optional<String> problem =
                    switch (operation.letters().charAt(position)) {
                        case 'o' -> objectProblem(arguments.get(position));
                        case 'i' -> itemProblem(arguments.get(position));
                        case 's' -> stringProblem(arguments.get(position));
                        default -> Optional.empty();
                    };
            problem.ifPresent(message -> faults.add(new Fault(offset, message)));
        }
    }

    private void checkItemInVar(DecodedLogic logic, Command command, List<Fault> faults) {
        Predicate<FailureFinder.Occasion> isMissing =
                each -> itemProblem(each.number()).isPresent();
        for (FailureFinder.Occasion occasion :
                failures.failing(logic, command, command.values().get(0), isMissing)) {
            faults.add(new Fault(command.start(), itemProblem(occasion.number()).orElseThrow()));
        }
    }

    private Optional<String> objectProblem(int object) {
        if (object <= inventory.highestObject()) {
            return Optional.empty();
        }
        return Optional.of(("There is no object %d in Sierra's interpreter, because the game's OBJECT file allows none"
                        + " above %d. Use a lower number, or raise that limit.")
                .formatted(object, inventory.highestObject()));
    }

    /** Item 0 is written even if the list is empty. */
    private Optional<String> itemProblem(int item) {
        if (item == 0 || item < inventory.items().size()) {
            return Optional.empty();
        }
        return Optional.of("There is no item %d. Add it to the game's items, or use another number.".formatted(item));
    }

    private static Optional<String> stringProblem(int string) {
        if (string <= LAST_STRING) {
            return Optional.empty();
        }
        return Optional.of(("Sierra's interpreter has no string %d, and would use memory that belongs to something"
                        + " else. Use one from 0 to %d.")
                .formatted(string, LAST_STRING));
    }

    static List<String> problemsInMessage(String text) {
        if (!text.contains("%s")) {
            return List.of();
        }
        List<String> problems = new ArrayList<>();
        Matcher code = STRING_CODE.matcher(text);
        while (code.find()) {
            if (code.group(1) != null) {
                stringProblem(Integer.parseInt(code.group(1))).ifPresent(problems::add);
            }
        }
        return problems;
    }
}
