package lamplight.scottkit.compiler;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.language.play.Behaviour;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.program.SourceMap;
import lamplight.text.Span;

/** A compiled game, and how it relates to its source. If there were errors, some of its numbers mean nothing. */
public record Compilation(
        Draft draft,
        GameData data,
        Resolver resolver,
        Vocabulary verbs,
        Vocabulary nouns,
        List<CompiledAction> actions,
        List<CompiledAction.Part> parts) {

    public Stream<Slot.Effect> effectsOf(Result... results) {
        return actions.stream().flatMap(action -> action.effectsOf(results));
    }

    public SourceMap sourceMap() {
        IdentityHashMap<CompiledAction, Integer> numbers = new IdentityHashMap<>();
        actions.forEach(action -> numbers.put(action, numbers.size()));
        return new SourceMap(
                entries(data.rooms().size(), resolver::roomNumbered, "_ROOM"),
                entries(data.items().size(), resolver::itemNumbered, ""),
                actions.stream().map(Compilation::describe).toList(),
                parts.stream()
                        .map(part -> sourceOf(part, requireNonNull(numbers.get(part.action()))))
                        .toList());
    }

    private static List<SourceMap.Entry> entries(
            int count, IntFunction<Optional<? extends Draft.Named>> declaration, String unnamed) {
        return IntStream.range(0, count)
                .mapToObj(number -> declaration
                        .apply(number)
                        .map(named ->
                                new SourceMap.Entry(named.name.text(), Optional.of(named.name.span()), exitsOf(named)))
                        .orElse(new SourceMap.Entry(unnamed.isEmpty() ? "" : unnamed + number, Optional.empty())))
                .toList();
    }

    private static Map<Direction, Span> exitsOf(Draft.Named named) {
        Map<Direction, Span> lines = new EnumMap<>(Direction.class);
        if (named instanceof Draft.Room room) {
            room.exits.forEach((direction, exit) -> lines.put(direction, exit.span()));
        }
        return lines;
    }

    private static Behaviour describe(CompiledAction action) {
        List<Span> lines = Stream.concat(action.checks().stream(), action.effects().stream())
                .map(CompiledAction.Located::span)
                .toList();
        Draft.Action draft = action.draft();
        return new Behaviour(draft.heading(), Optional.of(draft.head), lines);
    }

    private static SourceMap.SlotSource sourceOf(CompiledAction.Part part, int number) {
        CompiledAction action = part.action();
        List<Span> checks = action.checks().stream()
                .limit(part.slot().checks().size())
                .map(CompiledAction.Located::span)
                .toList();
        List<Span> effects = action.effects().subList(part.firstEffect(), part.endOfEffects()).stream()
                .map(CompiledAction.Located::span)
                .toList();
        return new SourceMap.SlotSource(number, checks, effects);
    }
}
