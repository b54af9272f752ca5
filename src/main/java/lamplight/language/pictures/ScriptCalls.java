package lamplight.language.pictures;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.pictures.Value.Foreign;
import lamplight.language.pictures.Value.Frame;
import lamplight.language.pictures.Value.Listed;
import lamplight.language.pictures.Value.Plain;
import lamplight.language.pictures.Value.Written;
import lamplight.language.script.Term;
import lamplight.language.script.Term.Kind;
import org.jspecify.annotations.Nullable;

/** Works out what a script's calls give, and what its functions are called with. */
final class ScriptCalls {
    private static final Set<String> VISITING =
            Set.of("forEach", "map", "flatMap", "filter", "find", "findIndex", "some", "every");
    private static final Set<String> TESTING = Set.of("includes", "startsWith", "endsWith", "some", "every", "has");
    private static final int MOST_VARIANTS = 100;

    private record Returned(Term function, @Nullable Frame frame) implements Solver.Key {}

    private final ScriptValues values;
    private final TextMethods texts = new TextMethods(this::call);
    private final Set<Term> running = new HashSet<>();

    ScriptCalls(ScriptValues values) {
        this.values = values;
    }

    Values resultOf(Term call, @Nullable Frame frame) {
        Term callee = call.part(0);
        List<Values> arguments = call.arguments().stream().map(each -> values.of(each, frame)).toList();
        if (callee.kind != Kind.MEMBER || callee.name().isEmpty() || callee.part(0).is(Kind.NAME, "window")) {
            return values.of(callee, frame).map(function -> call(function, arguments));
        }
        Values receivers = values.of(callee.part(0), frame);
        Values objects = receivers.filter(each -> each instanceof Foreign || ScriptObjects.isWritten(each, Kind.OBJECT));
        Values results = values.objects.member(objects, Values.of(callee.name())).map(each -> call(each, arguments));
        // What the browser gives may be a text, and then the game's names are tried in its place.
        Values others = receivers.filter(each -> !objects.all().contains(each))
                .or(results.isGuess() && !objects.equals(Values.of(new Foreign("Math"))) && isOfTexts(callee.name())
                        ? values.game.names()
                        : Values.NONE);
        return results.or(others.spelt().map(receiver -> method(callee.name(), receiver, arguments)));
    }

    private boolean isOfTexts(String method) {
        Value empty = new Value.Text("");
        return !texts.call(method, new Value.Text("a"), empty, empty).isGuess();
    }

    private Values call(Value callee, List<Values> arguments) {
        if (callee instanceof Foreign foreign) {
            return builtIn(foreign.path(), arguments);
        }
        if (!(callee instanceof Written written)) {
            return Values.UNKNOWN;
        }
        if (written.term().kind != Kind.FUNCTION) {
            return Values.of(callee);
        }
        // A function that calls itself would have frames without end.
        Term function = written.term();
        Frame frame = running.add(function) ? new Frame(function, arguments, written.frame()) : null;
        Values result = values.solver.once(
                new Returned(function, frame),
                () -> Values.anyOf(values.names.resultsOf(function).stream().map(each -> values.of(each, frame))));
        if (frame != null) {
            running.remove(function);
        }
        return result;
    }

    private Values builtIn(String path, List<Values> arguments) {
        Values first = arguments.isEmpty() ? Values.NONE : arguments.get(0);
        return switch (path) {
            case "String", "encodeURI", "encodeURIComponent" -> first.mapPlain(each -> Values.of(each.text()));
            case "Set", "Object.freeze" -> first;
            case "Object.keys" -> Values.listOf(values.objects.keys(first));
            case "Object.values" -> Values.listOf(values.objects.entries(first));
            case "Object.entries" ->
                Values.listOf(first.map(object -> values.objects.keys(Values.of(object)).map(key -> Values.of(
                        new Listed(List.of(Values.of(key), values.objects.member(Values.of(object), Values.of(key))), true)))));
            case "pickOne" -> values.objects.entries(first);
            case "pick" -> first.mapPlain(count -> Values.range(0, count.number() - 1));
            default ->
                path.endsWith(".getAttribute") && first.equals(Values.of("data-place"))
                        ? values.game.rooms()
                        : Arithmetic.call(path, arguments)
                                .or(() -> values.game.answerTo(path, first))
                                .orElse(Values.UNKNOWN);
        };
    }

    private Values method(String name, Value receiver, List<Values> arguments) {
        Values first = arguments.isEmpty() ? Values.of(name.equals("join") ? "," : "") : arguments.get(0);
        Values second = arguments.size() < 2 ? Values.of("") : arguments.get(1);
        if (TESTING.contains(name)) {
            return Values.TRUTHS;
        } else if (!(receiver instanceof Plain text)) {
            return arrayMethod(name, receiver, first);
        } else if (name.equals("concat")) {
            return Values.joined(Stream.concat(Stream.of(Values.of(text)), arguments.stream().map(values::guessed)).toList());
        } else if (first.isGuess() || (long) first.spelt().all().size() * second.spelt().all().size() > MOST_VARIANTS * 50L) {
            return Values.UNKNOWN;
        } else {
            Values seconds = values.guessed(second).spelt();
            return first.spelt().map(one -> seconds.map(two -> two instanceof Foreign ? Values.UNKNOWN : texts.call(name, text, one, two)));
        }
    }

    private Values arrayMethod(String name, Value array, Values argument) {
        Values entries = values.objects.entries(Values.of(array));
        return switch (name) {
            case "find", "pop", "shift", "at" -> entries;
            case "filter", "slice", "splice", "sort", "reverse" -> Values.listOf(entries);
            case "concat" -> Values.listOf(entries.or(values.objects.entries(argument)));
            case "indexOf", "findIndex" -> values.objects.keys(Values.of(array));
            case "map" -> values.objects.inOrder(array)
                    .map(known -> Values.of(new Listed(IntStream.range(0, known.size())
                            .mapToObj(i -> argument.map(function -> call(function, List.of(known.get(i), Values.of(i)))))
                            .toList(), true)))
                    .orElseGet(() -> Values.listOf(argument.map(function -> call(function, List.of(entries, Values.COUNT)))));
            case "join" -> values.objects.inOrder(array)
                    .map(known -> Values.joined(known.stream().flatMap(entry -> Stream.of(argument, values.guessed(entry))).skip(1).toList()))
                    .orElse(Values.UNKNOWN);
            default -> Values.UNKNOWN;
        };
    }

    /** The arguments of each call that may be of a function. */
    Stream<List<Values>> argumentsFor(Term function) {
        List<List<Values>> found = new ArrayList<>();
        follow(function, new HashSet<>(), found, unknownArguments(function));
        return found.stream();
    }

    private static List<Values> unknownArguments(Term function) {
        return function.part(0).parts.stream().map(unused -> Values.UNKNOWN).toList();
    }

    /** Follows a term that stands for a function, through the names that it is given, to where it is called. */
    private void follow(Term term, Set<Term> seen, List<List<Values>> found, List<Values> unknown) {
        Term outer = term.parent();
        if (seen.size() > MOST_VARIANTS * 100 || !seen.add(term)) {
            return;
        } else if (term.isPartOf(Kind.CALL, 0)) {
            found.add(argumentsOf(outer.arguments()));
        } else if (outer.kind == Kind.CALL) {
            followIntoCall(outer, outer.arguments().indexOf(term), seen, found, unknown);
        } else if (term.isPartOf(Kind.ENTRY, 1) && outer.name().equals("constructor")) {
            follow(outer.parent(), seen, found, unknown);
        } else if (term.isPartOf(Kind.ASSIGNMENT, 1) || term.isPartOf(Kind.ENTRY, 1)) {
            Term name = outer.kind == Kind.ENTRY ? outer : outer.part(0);
            boolean isUsed = followName(name, seen, found, unknown);
            if (outer.is(Kind.ASSIGNMENT, "function")) {
                follow(outer, seen, found, unknown);
            } else if (!isUsed && name.kind != Kind.NAME) {
                found.add(unknown);
            }
        } else if (outer.kind == Kind.LIST || outer.is(Kind.PREFIX, "return") || term.isPartOf(Kind.MEMBER, 0)) {
            found.add(unknown);
        }
    }

    private boolean followName(Term name, Set<Term> seen, List<List<Values>> found, List<Values> unknown) {
        List<Term> uses = values.names.namesakesOf(name).stream()
                .filter(use -> use.kind != Kind.ENTRY && !use.isTarget())
                .toList();
        uses.forEach(use -> follow(use, seen, found, unknown));
        return !uses.isEmpty();
    }

    private void followIntoCall(Term call, int index, Set<Term> seen, List<List<Values>> found, List<Values> unknown) {
        Term callee = call.part(0);
        if (callee.kind == Kind.MEMBER && VISITING.contains(call.name())) {
            Values arrays = values.of(callee.part(0));
            found.add(List.of(values.objects.entries(arrays), values.objects.keys(arrays), arrays));
        } else if (call.name().equals("setTimeout") || call.name().equals("setInterval")) {
            found.add(argumentsOf(call.arguments().stream().skip(2).toList()));
        } else {
            for (Value function : values.of(callee).all()) {
                List<Term> parameters = function instanceof Written written && written.term().kind == Kind.FUNCTION
                        ? written.term().part(0).parts
                        : List.of();
                if (index >= parameters.size() || !followName(parameters.get(index), seen, found, unknown)) {
                    found.add(unknown);
                }
            }
        }
    }

    private List<Values> argumentsOf(List<Term> arguments) {
        return arguments.stream().map(values::of).toList();
    }
}
