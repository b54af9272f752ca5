package lamplight.agi.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.flow.ResourceUse;
import lamplight.agi.flow.Value;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.agi.rooms.RoomChange;

/** Finds the logics, pictures, views and sounds that are named but do not exist. */
final class MissingResourceCheck {
    private final Resources resources;
    private final FailureFinder failures;
    private final List<RoomChange> changesToNowhere;

    MissingResourceCheck(Resources resources, FailureFinder failures, List<RoomChange> changes) {
        this.resources = resources;
        this.failures = failures;
        changesToNowhere = changes.stream()
                .filter(change -> isMissing(ResourceKind.LOGIC, change.room()))
                .toList();
    }

    /** Once a resource has been reported, the commands that only go on to use it are not. */
    List<Fault> faultsIn(DecodedLogic logic) {
        List<Fault> faults = new ArrayList<>();
        Set<String> reported = new HashSet<>();
        for (ResourceUse use : logic.resourceUses) {
            ResourceKind kind = use.kind();
            if (namesOneThatExists(use)) {
                continue;
            }
            for (FailureFinder.Occasion occasion :
                    failures.failing(logic, use.command(), use.numbers(), each -> isMissing(kind, each.number()))) {
                boolean isFirst = reported.add(kind.label(occasion.number()));
                if (isFirst || !(use.is(ResourceUse.Purpose.USE) || use.is(ResourceUse.Purpose.DISCARD))) {
                    faults.add(new Fault(use.command().start(), message(kind, occasion.number())));
                }
            }
        }
        changesToNowhere.stream()
                .filter(change -> change.logic().equals(logic))
                .filter(change -> reported.add(ResourceKind.LOGIC.label(change.room())))
                .forEach(change -> faults.add(new Fault(change.offset(), message(ResourceKind.LOGIC, change.room()))));
        return faults;
    }

    /** Nearly every use does, and need not then be tried in each of its rooms. */
    private boolean namesOneThatExists(ResourceUse use) {
        return use.numbers().stream()
                .anyMatch(value -> value.is(Value.Sort.NUMBER) && !isMissing(use.kind(), value.number()));
    }

    private boolean isMissing(ResourceKind kind, int number) {
        return !resources.of(kind).containsKey(number);
    }

    private static String message(ResourceKind kind, int number) {
        String file = kind.prefix + "." + number;
        String fix =
                switch (kind) {
                    case LOGIC -> "Write that logic";
                    case PICTURE, VIEW -> "Add it as " + file + ".png";
                    case SOUND -> "Add it as " + file;
                };
        return "There is no %s. %s, or use another number.".formatted(kind.label(number), fix);
    }
}
