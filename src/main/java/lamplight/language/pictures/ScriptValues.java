package lamplight.language.pictures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import lamplight.language.pictures.Value.Frame;
import lamplight.language.pictures.Value.Written;
import lamplight.language.script.Code;
import lamplight.language.script.Conditions;
import lamplight.language.script.Names;
import lamplight.language.script.Term;
import lamplight.language.script.Term.Kind;
import org.jspecify.annotations.Nullable;

/**
 * Works out what an expression in a game's JavaScript can come to, whatever the order in which the code runs. Within a
 * frame a parameter holds that call's argument, and with none it holds those of every call.
 */
public final class ScriptValues {
    private static final int DEEPEST = 200;
    private static final Set<String> STEPPING = Set.of("++", "--", "+=", "-=");

    private record Guess(Values values) implements Solver.Key {}

    private record Held(Names.Variable variable, @Nullable Frame frame) implements Solver.Key {}

    private record Result(Term term, @Nullable Frame frame) implements Solver.Key {}

    final List<Code> codes;
    final GameValues game;
    final Solver solver;
    final Names names;
    final ScriptObjects objects = new ScriptObjects(this);
    private final ScriptCalls calls = new ScriptCalls(this);
    private final Map<Term, List<Conditions.Comparison>> conditions = new HashMap<>();
    private final Set<Term> comparing = new HashSet<>();
    private int depth;

    public ScriptValues(List<Code> codes, GameValues game, Solver solver) {
        this.codes = codes.stream().flatMap(Code::withHandlers).toList();
        this.game = game;
        this.solver = solver;
        names = new Names(this.codes);
    }

    /** The arguments of each call of one of the engine's functions. */
    public List<List<Term>> callsOf(String function) {
        return names.callsOf(function).stream()
                .filter(call -> Names.isVariable(call.part(0)) && call.parts.size() > 1)
                .filter(call -> names.namesakesOf(call.part(0)).stream().noneMatch(Term::isTarget))
                .map(Term::arguments)
                .toList();
    }

    /** What the scripts assign under a key of one of the engine's objects. */
    public List<Supplier<Values>> assignedTo(String owner, String key) {
        return objects.assignments(Values.of(key), new Value.Foreign(owner)::equals);
    }

    public Values entriesOf(Values lists, int index) {
        return objects.member(lists, Values.of(index));
    }

    public Values of(Term term) {
        return of(term, null);
    }

    Values of(Term term, @Nullable Frame frame) {
        Values values = ++depth > DEEPEST ? Values.UNKNOWN : solver.counting(() -> evaluate(term, frame));
        depth--;
        return values;
    }

    private Values evaluate(Term term, @Nullable Frame frame) {
        return switch (term.kind) {
            case STRING -> game.filledIn(term.text).orElseGet(() -> Values.of(term.text));
            case NUMBER -> Values.of(new Value.Text(term.text.replace("_", "")).number());
            case NAME, MEMBER ->
                Bound.within(
                        boundsOn(term, frame),
                        Names.isVariable(term) ? variable(term, frame) : member(term, frame),
                        solver);
            case CALL -> solver.once(new Result(term, frame), () -> calls.resultOf(term, frame));
            case REGEX, LIST, OBJECT, FUNCTION -> Values.of(new Written(term, frame));
            case PREFIX -> prefixed(term.text, of(term.part(0), frame));
            case OPERATION -> operate(term.text, of(term.part(0), frame), of(term.part(1), frame));
            case CHOICE -> of(term.part(1), frame).or(of(term.part(2), frame));
            case ASSIGNMENT ->
                term.text.equals("++") || term.text.equals("--") ? of(term.part(0), frame) : assigned(term, frame);
            case SEQUENCE -> term.parts.isEmpty() ? Values.UNKNOWN : of(term.part(term.parts.size() - 1), frame);
            case DECLARATION, ENTRY, LOOP, SWITCH, BLOCK -> Values.UNKNOWN;
        };
    }

    /** With the game's names in place of what cannot be followed. */
    public Values guessed(Values values) {
        return values.isGuess() && values.all().stream().anyMatch(Value.Foreign.class::isInstance)
                ? solver.once(new Guess(values), () -> values.or(game.names()))
                : values;
    }

    private Values prefixed(String operator, Values operand) {
        return switch (operator) {
            case "!" -> Values.TRUTHS;
            case "..." -> objects.entries(operand);
            default -> Arithmetic.call(operator, List.of(operand)).orElse(Values.UNKNOWN);
        };
    }

    private Values operate(String operator, Values left, Values right) {
        return switch (operator) {
            case "||", "??" -> left.or(right);
            case "&&" -> right;
            case "+" -> add(guessed(left), guessed(right));
            default -> solver.counting(List.of(left, right), () -> Arithmetic.operate(operator, left, right));
        };
    }

    /** Texts are only joined, and it is numbers that are added in pairs. */
    private Values add(Values left, Values right) {
        Predicate<Value> isNumber = Value.Numeric.class::isInstance;
        return solver.counting(
                List.of(left.filter(isNumber), right.filter(isNumber)), () -> Arithmetic.add(left, right));
    }

    private Values member(Term member, @Nullable Frame frame) {
        return solver.once(
                new Result(member, frame), () -> objects.member(of(member.part(0), frame), of(member.part(1), frame)));
    }

    private List<Bound> boundsOn(Term read, @Nullable Frame frame) {
        List<Conditions.Comparison> passed = conditions.computeIfAbsent(read, unused -> Conditions.on(read, names));
        if (passed.isEmpty() || comparing.size() > 1 || !comparing.add(read)) {
            return List.of();
        }
        List<Bound> bounds = passed.stream()
                .map(each -> new Bound(each.operator(), of(each.limit(), frame), each.holds()))
                .toList();
        comparing.remove(read);
        return bounds;
    }

    private Values variable(Term name, @Nullable Frame frame) {
        Names.Variable variable = Names.Variable.of(name);
        Term declared = variable.declaration();
        Frame own = declared == null ? null : frameOf(declared.enclosing(Kind.FUNCTION), frame);
        return solver.solve(new Held(variable, own), () -> {
            List<Term> targets =
                    names.usesOf(variable).stream().filter(Term::isTarget).toList();
            if (targets.isEmpty()) {
                return List.of(() -> builtIn(variable.name()));
            } else if (targets.stream().allMatch(ScriptValues::isCounting)) {
                return List.of(() -> counterOf(targets, own).values(solver));
            }
            return targets.stream()
                    .<Supplier<Values>>map(target -> () -> given(target, own))
                    .toList();
        });
    }

    private static boolean isCounting(Term target) {
        Term store = target.parent();
        return store.kind == Kind.ASSIGNMENT
                && !store.isTarget()
                && store.part(1).kind == Kind.NUMBER
                && (store.text.equals("=") || STEPPING.contains(store.text));
    }

    private Counter counterOf(List<Term> targets, @Nullable Frame frame) {
        Values starts = Values.NONE;
        List<Counter.Step> steps = new ArrayList<>();
        for (Term target : targets) {
            Term store = target.parent();
            if (STEPPING.contains(store.text)) {
                steps.add(new Counter.Step(
                        prefixed(store.text.substring(0, 1), of(store.part(1))), boundsOn(target, frame)));
            } else {
                starts = starts.or(of(store.part(1)));
            }
        }
        return new Counter(starts, steps);
    }

    private static Values builtIn(String name) {
        return switch (name) {
            case "true", "false" -> Values.of(name);
            case "null", "undefined" -> Values.NONE;
            default -> Values.of(new Value.Foreign(name));
        };
    }

    private static @Nullable Frame frameOf(Term function, @Nullable Frame innermost) {
        Frame frame = innermost;
        while (frame != null && frame.function() != function) {
            frame = frame.outer();
        }
        return frame;
    }

    /** What the target of an assignment, a parameter, or a part of a pattern is given. */
    Values given(Term target, @Nullable Frame frame) {
        Term outer = target.parent();
        if (!target.isTarget()) {
            return Values.UNKNOWN;
        } else if (outer.kind == Kind.ASSIGNMENT) {
            return assigned(outer, frame).or(outer.isTarget() ? given(outer, frame) : Values.NONE);
        } else if (outer.kind == Kind.ENTRY) {
            return objects.member(given(outer.parent(), frame), of(outer.part(0), frame));
        } else if (outer.kind == Kind.PREFIX) {
            return Values.listOf(objects.entries(given(outer.parent(), frame)));
        } else if (outer.kind == Kind.FUNCTION) {
            Frame own = frameOf(outer, frame);
            List<List<Values>> passed = own == null ? Callers.argumentsFor(outer, this) : List.of(own.arguments());
            return Values.anyOf(passed.stream().map(arguments -> Values.of(new Value.Listed(arguments, true))));
        }
        return entriesOf(given(outer, frame), outer.parts.indexOf(target));
    }

    private Values assigned(Term assignment, @Nullable Frame frame) {
        Values value = of(assignment.part(1), frame);
        return switch (assignment.text) {
            case "=", "function", "||=", "&&=", "??=" -> value;
            case "of" -> objects.entries(value);
            case "in" -> objects.keys(value);
            default -> operate(assignment.text.substring(0, 1), of(assignment.part(0), frame), value);
        };
    }
}
