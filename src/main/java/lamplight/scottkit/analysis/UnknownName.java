package lamplight.scottkit.analysis;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.compiler.Resolver;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.syntax.Directive;

/** A room or an item that a game names and does not declare. */
record UnknownName(Parameter kind, String name, List<Draft.Term> uses) {
    static List<UnknownName> allIn(Compilation compilation) {
        List<UnknownName> unknown = new ArrayList<>();
        for (Parameter kind : List.of(Parameter.ROOM, Parameter.ITEM)) {
            compilation.resolver().uses().stream()
                    .filter(use -> !use.isKnown() && use.kind() == kind)
                    .map(Resolver.Use::name)
                    .sorted(Comparator.comparingInt(use -> use.span().start()))
                    .collect(groupingBy(Draft.Term::text, LinkedHashMap::new, Collectors.toList()))
                    .forEach((name, uses) -> unknown.add(new UnknownName(kind, name, uses)));
        }
        return unknown;
    }

    Directive declaredBy() {
        return kind == Parameter.ROOM ? Directive.ROOM : Directive.ITEM;
    }

    long lines() {
        return uses.stream().map(use -> use.span().place()).distinct().count();
    }
}
