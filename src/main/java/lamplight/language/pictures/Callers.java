package lamplight.language.pictures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lamplight.language.pictures.Value.Written;
import lamplight.language.script.Term;
import lamplight.language.script.Term.Kind;

/** Follows a function, through the names that it is given and the calls that it is passed to, to where it is called. */
final class Callers {
    private static final Set<String> VISITING =
            Set.of("forEach", "map", "flatMap", "filter", "find", "findIndex", "some", "every");
    private static final int MOST_USES = 10_000;

    private final ScriptValues values;
    private final List<Values> unknown;
    private final Set<Term> seen = new HashSet<>();
    private final List<List<Values>> found = new ArrayList<>();

    private Callers(Term function, ScriptValues values) {
        this.values = values;
        unknown = Collections.nCopies(function.part(0).parts.size(), Values.UNKNOWN);
    }

    /** The arguments of each call that may be of a function. */
    static List<List<Values>> argumentsFor(Term function, ScriptValues values) {
        Callers callers = new Callers(function, values);
        callers.follow(function);
        return callers.found;
    }

    private void follow(Term function) {
        Term outer = function.parent();
        if (!seen.add(function)) {
            return;
        }
        if (seen.size() > MOST_USES) {
            found.add(unknown);
        } else if (function.isPartOf(Kind.CALL, 0)) {
            found.add(outer.arguments().stream().map(values::of).toList());
        } else if (outer.kind == Kind.CALL) {
            followInto(outer, outer.arguments().indexOf(function));
        } else if (function.isPartOf(Kind.ENTRY, 1) && outer.name().equals("constructor")) {
            follow(outer.parent());
        } else if (function.isPartOf(Kind.ENTRY, 1)) {
            followName(outer);
        } else if (function.isPartOf(Kind.ASSIGNMENT, 1)) {
            followName(outer.part(0));
            follow(outer);
        } else if (outer.kind == Kind.LIST || outer.is(Kind.PREFIX, "return") || function.isPartOf(Kind.MEMBER, 0)) {
            found.add(unknown);
        }
    }

    /** A property that no script reads by its name, such as {@code onclick}, is called in some other way. */
    private void followName(Term name) {
        List<Term> uses = values.names.namesakesOf(name).stream()
                .filter(use -> use.kind != Kind.ENTRY && !use.isTarget())
                .toList();
        uses.forEach(this::follow);
        if (uses.isEmpty() && name.kind != Kind.NAME) {
            found.add(unknown);
        }
    }

    private void followInto(Term call, int position) {
        Term callee = call.part(0);
        if (callee.kind == Kind.MEMBER && VISITING.contains(call.name())) {
            Values arrays = values.of(callee.part(0));
            found.add(List.of(values.objects.entries(arrays), values.objects.keys(arrays), arrays));
        } else if (call.name().equals("setTimeout") || call.name().equals("setInterval")) {
            found.add(call.arguments().stream().skip(2).map(values::of).toList());
        } else {
            for (Value called : values.of(callee).all()) {
                if (called instanceof Written own
                        && own.term().kind == Kind.FUNCTION
                        && position < own.term().part(0).parts.size()) {
                    followName(own.term().part(0).part(position));
                } else {
                    found.add(unknown);
                }
            }
        }
    }
}
