package lamplight.agi.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import lamplight.agi.compiler.CompilationUnit;
import lamplight.agi.compiler.Definition;
import lamplight.agi.compiler.ReservedNames;
import lamplight.agi.engine.AgiGame;
import lamplight.agi.model.Kind;
import lamplight.agi.syntax.Dialect;

/** Tells a running game what its logics call their vars and flags, and where their statements are. */
final class Listings {
    private Listings() {}

    static Map<Integer, AgiGame.Listing> of(Map<Integer, CompilationUnit> logics) {
        Map<Integer, AgiGame.Listing> listings = new HashMap<>();
        logics.forEach((number, unit) -> {
            // Logic 0's names are in force everywhere, so what it leaves unnamed gets the name that its syntax has.
            List<Definition> names = new ArrayList<>(unit.declared.values());
            if (number == 0 && unit.dialect == Dialect.FAN) {
                names.addAll(ReservedNames.ALL);
            }
            listings.put(number, new AgiGame.Listing(namesOf(Kind.VAR, names), namesOf(Kind.FLAG, names), unit.lines));
        });
        return listings;
    }

    private static Map<Integer, String> namesOf(Kind kind, List<Definition> names) {
        return names.stream()
                .filter(each -> each.kind() == kind)
                .collect(Collectors.toMap(Definition::value, Definition::name, (first, alias) -> first));
    }
}
