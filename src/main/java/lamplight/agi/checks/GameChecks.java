package lamplight.agi.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lamplight.agi.compiler.Definition;
import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.flow.GameCode;
import lamplight.agi.model.Resources;
import lamplight.agi.rooms.Rooms;
import lamplight.language.Diagnostic;

/** Warns of what compiles, but would stop the game here or in Sierra's interpreter. */
public final class GameChecks {
    private final MissingResourceCheck missing;
    private final NotLoadedCheck notLoaded;
    private final LimitCheck limits;
    private final ScriptSizeCheck scriptSize;

    public GameChecks(GameCode code, Rooms rooms, Resources resources) {
        FailureFinder failures = new FailureFinder(code, rooms.numbers());
        missing = new MissingResourceCheck(resources, failures, rooms.changes());
        notLoaded = new NotLoadedCheck(resources, failures, new Loads(code));
        limits = new LimitCheck(resources.inventory(), failures);
        scriptSize = new ScriptSizeCheck(code, rooms.numbers());
    }

    /** A logic without source has nowhere to show them. */
    public List<Diagnostic> warningsFor(DecodedLogic logic) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (Fault fault : faultsIn(logic)) {
            logic.placeOf(fault.offset()).ifPresent(place -> warnings.add(Diagnostic.warning(place, fault.message())));
        }
        logic.unit.ifPresent(unit -> unit.messages.values().forEach(message -> checkMessage(message, warnings)));
        return warnings;
    }

    /** The code of a logic with errors is not what its author meant, and is not judged. */
    private List<Fault> faultsIn(DecodedLogic logic) {
        if (!logic.isWhole) {
            return List.of();
        }
        return Stream.of(
                        missing.faultsIn(logic),
                        notLoaded.faultsIn(logic),
                        limits.faultsIn(logic),
                        scriptSize.faultsIn(logic))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private static void checkMessage(Definition message, List<Diagnostic> warnings) {
        for (String problem :
                LimitCheck.problemsInMessage(message.token().orElseThrow().text())) {
            message.place().ifPresent(place -> warnings.add(Diagnostic.warning(place, problem)));
        }
    }
}
