package lamplight.agi.checks;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.flow.ResourceUse;
import lamplight.agi.flow.Value;
import lamplight.agi.model.Action;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.text.Wording;

/** Finds pictures, views and sounds that are used while they are not loaded, which Lamplight's interpreter allows. */
final class NotLoadedCheck {
    private final Resources resources;
    private final FailureFinder failures;
    private final Loads loads;

    NotLoadedCheck(Resources resources, FailureFinder failures, Loads loads) {
        this.resources = resources;
        this.failures = failures;
        this.loads = loads;
    }

    /** One load mends all of a logic's uses of a resource, so only the first is reported. */
    List<Fault> faultsIn(DecodedLogic logic) {
        List<Fault> faults = new ArrayList<>();
        Set<String> reported = new HashSet<>();
        for (ResourceUse use : logic.resourceUses) {
            if (!use.is(ResourceUse.Purpose.USE) && !use.is(ResourceUse.Purpose.DISCARD)) {
                continue;
            }
            List<FailureFinder.Occasion> failing = failures.failing(
                    logic,
                    use.command(),
                    use.numbers(),
                    each -> whyNotLoaded(logic, use, each).isPresent());
            if (!failing.isEmpty()
                    && reported.add(use.kind().label(failing.get(0).number()))) {
                String why = whyNotLoaded(logic, use, failing.get(0)).orElseThrow();
                faults.add(new Fault(
                        use.command().start(),
                        message(use.kind(), failing.get(0).number(), why)));
            }
        }
        return faults;
    }

    private Optional<String> whyNotLoaded(DecodedLogic logic, ResourceUse use, FailureFinder.Occasion occasion) {
        ResourceKind kind = use.kind();
        if (!resources.of(kind).containsKey(occasion.number())) {
            return Optional.empty();
        }
        if (followsDiscard(logic, use, occasion)) {
            return Optional.of("has been discarded by now");
        }
        if (!loads.areKnown(logic, occasion.room()) || loadsWhatIsTyped(logic, kind)) {
            return Optional.empty();
        }
        if (loads.of(kind, occasion.number(), occasion.room()).findAny().isEmpty()) {
            return Optional.of(
                    occasion.room().orElse(0) == 0
                            ? "is never loaded"
                            : "is not loaded in room " + occasion.room().getAsInt());
        }
        int start = use.command().start();
        boolean isLoadedTooLate = loads.of(kind, occasion.number(), occasion.room())
                .allMatch(load -> load.logic().equals(logic) && logic.alwaysPasses(start, load.offset()));
        return isLoadedTooLate ? Optional.of("is not loaded until further down") : Optional.empty();
    }

    private static boolean loadsWhatIsTyped(DecodedLogic logic, ResourceKind kind) {
        return logic.uses(ResourceUse.Purpose.LOAD)
                .filter(load -> load.kind() == kind)
                .anyMatch(load -> load.numbers().stream().anyMatch(value -> value.is(Value.Sort.TYPED)));
    }

    private static boolean followsDiscard(DecodedLogic logic, ResourceUse use, FailureFinder.Occasion occasion) {
        for (int i = logic.resourceUses.indexOf(use) - 1; i >= 0; i--) {
            ResourceUse earlier = logic.resourceUses.get(i);
            boolean isAlike = earlier.kind() == use.kind();
            if (earlier.is(ResourceUse.Purpose.CALL) || (isAlike && earlier.is(ResourceUse.Purpose.LOAD))) {
                return false;
            }
            if (isAlike && earlier.is(ResourceUse.Purpose.DISCARD) && isAlways(earlier, occasion)) {
                return logic.alwaysPasses(
                        earlier.command().start(), use.command().start());
            }
        }
        return false;
    }

    private static boolean isAlways(ResourceUse use, FailureFinder.Occasion occasion) {
        return use.numbers().stream()
                .allMatch(value -> value.numberIn(occasion.room()).orElse(-1) == occasion.number());
    }

    private static String message(ResourceKind kind, int number, String why) {
        Action load =
                switch (kind) {
                    case LOGIC -> Action.LOAD_LOGICS;
                    case PICTURE -> Action.LOAD_PIC;
                    case VIEW -> Action.LOAD_VIEW;
                    case SOUND -> Action.LOAD_SOUND;
                };
        return "%s %s, so Sierra's interpreter would stop here. Put a %s before this."
                .formatted(Wording.capitalise(kind.label(number)), why, load.word());
    }
}
