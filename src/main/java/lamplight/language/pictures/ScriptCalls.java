package lamplight.language.pictures;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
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

/** Works out what a script's calls give. */
final class ScriptCalls {
    private static final Set<String> TESTING = Set.of("includes", "startsWith", "endsWith", "some", "every", "has");
    private static final int MOST_VARIANTS = 5000;

    private record Returned(Term function, @Nullable Frame frame) implements Solver.Key {}

    private final ScriptValues values;
    private final TextMethods texts = new TextMethods(this::call);
    private final Set<Term> running = new HashSet<>();

    ScriptCalls(ScriptValues values) {
        this.values = values;
    }

    Values resultOf(Term call, @Nullable Frame frame) {
        Term callee = call.part(0);
        List<Values> arguments =
                call.arguments().stream().map(each -> values.of(each, frame)).toList();
        if (callee.kind != Kind.MEMBER
                || callee.name().isEmpty()
                || callee.part(0).is(Kind.NAME, "window")) {
            return values.of(callee, frame).map(function -> call(function, arguments));
        }
        Values receivers = values.of(callee.part(0), frame);
        Values objects =
                receivers.filter(each -> each instanceof Foreign || ScriptObjects.isWritten(each, Kind.OBJECT));
        Values results =
                values.objects.member(objects, Values.of(callee.name())).map(each -> call(each, arguments));
        // What the browser gives may be a text, and then the game's names are tried in its place.
        Values others = receivers
                .filter(each -> !objects.all().contains(each))
                .or(results.isGuess() && isOfTexts(callee.name()) ? values.game.names() : Values.NONE);
        return results.or(others.spelt()
                .map(receiver -> values.solver.counting(arguments, () -> method(callee.name(), receiver, arguments))));
    }

    private boolean isOfTexts(String method) {
        Value empty = new Value.Text("");
        return !texts.call(method, new Value.Text("a"), empty, empty).isGuess();
    }

    private Values call(Value callee, List<Values> arguments) {
        if (callee instanceof Foreign foreign) {
            return values.solver.counting(arguments, () -> builtIn(foreign.path(), arguments));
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
            case "Object.entries" -> Values.listOf(first.map(object -> pairsOf(Values.of(object))));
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

    private Values pairsOf(Values object) {
        return values.objects
                .keys(object)
                .map(key -> Values.of(
                        new Listed(List.of(Values.of(key), values.objects.member(object, Values.of(key))), true)));
    }

    private Values method(String name, Value receiver, List<Values> arguments) {
        Values first = arguments.isEmpty() ? Values.of(name.equals("join") ? "," : "") : arguments.get(0);
        Values second = arguments.size() < 2 ? Values.of("") : arguments.get(1);
        if (TESTING.contains(name)) {
            return Values.TRUTHS;
        } else if (!(receiver instanceof Plain text)) {
            return arrayMethod(name, receiver, first);
        } else if (name.equals("concat")) {
            return Values.joined(
                    Stream.concat(Stream.of(Values.of(text)), arguments.stream().map(values::guessed))
                            .toList());
        } else if (first.isGuess()
                || (long) first.spelt().all().size() * second.spelt().all().size() > MOST_VARIANTS) {
            return Values.UNKNOWN;
        } else {
            Values seconds = values.guessed(second).spelt();
            return first.spelt()
                    .map(one -> seconds.map(
                            two -> two instanceof Foreign ? Values.UNKNOWN : texts.call(name, text, one, two)));
        }
    }

    private Values mapped(Value array, Values entries, Value function) {
        Optional<List<Values>> known = values.objects.inOrder(array);
        if (known.isEmpty()) {
            return Values.listOf(call(function, List.of(entries, Values.COUNT)));
        }
        List<Values> results = IntStream.range(0, known.get().size())
                .mapToObj(i -> call(function, List.of(known.get().get(i), Values.of(i))))
                .toList();
        return Values.of(new Listed(results, true));
    }

    private Values arrayMethod(String name, Value array, Values argument) {
        Values entries = values.objects.entries(Values.of(array));
        return switch (name) {
            case "find", "pop", "shift", "at" -> entries;
            case "filter", "slice", "splice", "sort", "reverse" -> Values.listOf(entries);
            case "concat" -> Values.listOf(entries.or(values.objects.entries(argument)));
            case "indexOf", "findIndex" -> values.objects.keys(Values.of(array));
            case "map" -> argument.map(function -> mapped(array, entries, function));
            case "join" ->
                values.objects
                        .inOrder(array)
                        .map(known -> Values.joined(known.stream()
                                .flatMap(entry -> Stream.of(argument, values.guessed(entry)))
                                .skip(1)
                                .toList()))
                        .orElse(Values.UNKNOWN);
            default -> Values.UNKNOWN;
        };
    }
}
