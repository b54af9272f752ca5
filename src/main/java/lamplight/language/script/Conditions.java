package lamplight.language.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lamplight.language.script.Term.Kind;

/** Finds the comparisons that a variable or a property has passed by the time that a script reads it. */
public final class Conditions {
    /** What is read stands on the left of the operator. */
    public record Comparison(String operator, Term limit, boolean holds) {}

    private static final Map<String, String> MIRRORED =
            Map.of("<", ">", ">", "<", "<=", ">=", ">=", "<=", "==", "==", "===", "==", "!=", "!=", "!==", "!=");
    private static final Set<String> LEAVING = Set.of("return", "throw", "break", "continue");

    private final Term read;
    private final String spelling;
    private final List<Term> changes;
    private final List<Comparison> found = new ArrayList<>();

    private Conditions(Term read, Names names) {
        this.read = read;
        spelling = read.spelling();
        changes = new ArrayList<>();
        for (Term use : names.namesakesOf(read)) {
            if (use.isPartOf(Kind.ASSIGNMENT, 0)) {
                changes.add(use.parent());
                Term owner = use.enclosing(Kind.FUNCTION).parent();
                if (owner.kind == Kind.ASSIGNMENT) {
                    changes.addAll(names.callsOf(owner.part(0).name()));
                }
            }
        }
    }

    public static List<Comparison> on(Term read, Names names) {
        if (names.namesakesOf(read).stream().noneMatch(Conditions::isCompared)) {
            return List.of();
        }
        Conditions conditions = new Conditions(read, names);
        boolean isDeferred = false;
        for (Term inner = read; !inner.isOutermost(); inner = inner.parent()) {
            isDeferred |= inner.kind == Kind.FUNCTION;
            if (!isDeferred || inner.parent().kind == Kind.LOOP) {
                conditions.addAround(inner, inner.parent());
            }
        }
        return conditions.found;
    }

    private static boolean isCompared(Term use) {
        Term outer = use.isPartOf(Kind.ASSIGNMENT, 0) ? use.parent().parent() : use.parent();
        return outer.kind == Kind.OPERATION && MIRRORED.containsKey(outer.text);
    }

    private void addAround(Term inner, Term outer) {
        if (outer.kind == Kind.CHOICE && inner != outer.part(0)) {
            addSince(inner.from, outer.part(0), inner == outer.part(1));
        } else if (inner.isPartOf(Kind.LOOP, 2) || inner.isPartOf(Kind.LOOP, 3)) {
            addSince(inner.from, outer.part(1), true);
        } else if (inner.isPartOf(Kind.OPERATION, 1) && (outer.text.equals("&&") || outer.text.equals("||"))) {
            addSince(inner.from, outer.part(0), outer.text.equals("&&"));
        } else if (outer.kind == Kind.BLOCK) {
            outer.parts.stream().filter(each -> each.is(Kind.CHOICE, "if")).forEach(each -> addBeside(each, outer));
        }
    }

    /** After {@code if (n > 3) return}, or {@code if (n > 3) n = 0}, the condition is false. */
    private void addBeside(Term choice, Term block) {
        Term then = choice.part(1);
        Term last = then.kind == Kind.BLOCK && !then.parts.isEmpty() ? then.part(then.parts.size() - 1) : then;
        boolean resets = last.is(Kind.ASSIGNMENT, "=") && changes.contains(last) && isFixed(last.part(1), choice);
        if (choice.to <= read.from && (resets || (last.kind != Kind.STRING && LEAVING.contains(last.text)))) {
            addSince(choice.to, choice.part(0), false);
        } else if (resets && read.isTarget() && read.from < then.from) {
            // A step that comes before the reset starts from what the reset left last time.
            addSince(block.from, choice.part(0), false);
        }
    }

    private static boolean isFixed(Term value, Term choice) {
        return value.kind == Kind.NUMBER && choice.part(2).parts.isEmpty();
    }

    private void addSince(int position, Term condition, boolean holds) {
        if (changes.stream()
                .noneMatch(each -> each.script == read.script && position < each.to && each.to <= read.from)) {
            add(condition, holds);
        }
    }

    private void add(Term condition, boolean holds) {
        if (condition.is(Kind.PREFIX, "!")) {
            add(condition.part(0), !holds);
        } else if (condition.is(Kind.OPERATION, holds ? "&&" : "||")) {
            condition.parts.forEach(part -> add(part, holds));
        } else if (condition.kind == Kind.OPERATION && MIRRORED.containsKey(condition.text)) {
            String mirrored = MIRRORED.get(condition.text);
            if (isSubject(condition.part(0))) {
                found.add(new Comparison(MIRRORED.getOrDefault(mirrored, ""), condition.part(1), holds));
            } else if (isSubject(condition.part(1))) {
                found.add(new Comparison(mirrored, condition.part(0), holds));
            }
        }
    }

    private boolean isSubject(Term side) {
        boolean isStepped = side.kind == Kind.ASSIGNMENT && side.text.endsWith("=");
        return (isStepped ? side.part(0) : side).spelling().equals(spelling);
    }
}
