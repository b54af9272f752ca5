package lamplight.scottkit.analysis;

import static java.util.stream.Collectors.toSet;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import lamplight.language.Diagnostic;
import lamplight.language.Diagnostics;
import lamplight.language.WorldMap;
import lamplight.language.checks.MissingDeclaration;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Slot;
import lamplight.text.Source;
import lamplight.text.Wording;

/** Finds rooms that nothing leads to, items that never appear, and exits with no way back. */
final class WorldChecks {
    private final Compilation compilation;
    private final Draft draft;
    private final GameData data;
    private final Diagnostics diagnostics;

    WorldChecks(Compilation compilation, Diagnostics diagnostics) {
        this.compilation = compilation;
        this.draft = compilation.draft();
        this.data = compilation.data();
        this.diagnostics = diagnostics;
    }

    void run(List<UnknownName> unknown) {
        Set<Integer> reachable = reachable(compilation);
        Set<Integer> stores =
                compilation.effectsOf(Result.PUT).map(Slot.Effect::second).collect(toSet());
        Set<Integer> entered = entered(compilation);
        SourceWriter writer = new SourceWriter(compilation);
        compilation.resolver().numbers(Parameter.ROOM).forEach((name, number) -> {
            Draft.Room room = draft.rooms.get(number - 1);
            if (!reachable.contains(number)
                    && !stores.contains(number)
                    && data.hasRoom(data.header().start())) {
                diagnostics.add(Diagnostic.warning(
                        room.name.span(),
                        "Nothing leads to " + Wording.quote(name)
                                + " from where the player can be. Add an exit or a \"goto\"."));
            }
            if (!entered.contains(number)) {
                room.exits.values().forEach(exit -> checkWayBack(room, number, exit, writer));
            }
        });
        Set<Integer> moved = movedItems();
        Predicate<String> isInDoubt = itemsInDoubt(unknown);
        compilation.resolver().numbers(Parameter.ITEM).forEach((name, number) -> {
            if (!isInDoubt.test(name)) {
                checkAppears(name, number, moved);
            }
        });
    }

    /** If an item's first line is lost, its {@code nowhere} passes to the item above. */
    private Predicate<String> itemsInDoubt(List<UnknownName> names) {
        List<UnknownName> unknown =
                names.stream().filter(name -> name.kind() == Parameter.ITEM).toList();
        if (unknown.stream().anyMatch(name -> MissingDeclaration.isLikely(name.lines()))) {
            return item -> true;
        }
        Set<String> withDetachedLines =
                draft.detachedLines.stream().map(Draft.DetachedLine::attachedTo).collect(toSet());
        return item -> !unknown.isEmpty() && withDetachedLines.contains(item);
    }

    /** It stops play, but is only a warning in the source, which ScottKit compiles and which may be part of a game. */
    static Optional<Diagnostic> lackOfRooms(Draft draft, Source main) {
        if (!draft.rooms.isEmpty()) {
            return Optional.empty();
        }
        String message = Wording.noRooms(main.origin()) + " Add a line such as: room hall \"dusty hall\"";
        return Optional.of(Diagnostic.warning(main.span(0, main.endOfLine(0)), message));
    }

    /** The rooms that an action can take the player to, or that a line with an error in it may have named. */
    private static Set<Integer> entered(Compilation compilation) {
        Set<Integer> rooms = compilation
                .effectsOf(Result.GOTO)
                .map(Slot.Effect::first)
                .collect(Collectors.toCollection(HashSet::new));
        if (compilation.effectsOf(Result.DIE).findAny().isPresent()) {
            rooms.add(compilation.data().rooms().size() - 1);
        }
        Map<String, Integer> numbers = compilation.resolver().numbers(Parameter.ROOM);
        compilation.draft().unparsedWords.stream()
                .filter(numbers::containsKey)
                .map(numbers::get)
                .forEach(rooms::add);
        return rooms;
    }

    static Set<Integer> reachable(Compilation compilation) {
        GameData data = compilation.data();
        Set<Integer> entrances = entered(compilation);
        entrances.add(data.header().start());
        return WorldMap.reachable(
                entrances, room -> data.hasRoom(room) ? data.rooms().get(room).exits() : List.of());
    }

    private void checkWayBack(Draft.Room room, int number, Draft.Exit exit, SourceWriter writer) {
        Integer destination = compilation
                .resolver()
                .numbers(Parameter.ROOM)
                .get(exit.destination().text());
        if (destination != null && !data.rooms().get(destination).exits().contains(number)) {
            writer.oneWayHint(
                            exit.span(),
                            room.name.text(),
                            exit.direction().word(),
                            exit.destination().text())
                    .ifPresent(diagnostics::add);
        }
    }

    private Set<Integer> movedItems() {
        Set<Integer> moved = new HashSet<>();
        compilation
                .effectsOf(Result.GET, Result.SUPERGET, Result.DROP, Result.PUT, Result.PUT_WITH, Result.SWAP)
                .forEach(effect -> moved.add(effect.first()));
        compilation.effectsOf(Result.SWAP).forEach(effect -> moved.add(effect.second()));
        compilation.effectsOf(Result.REFILL_LAMP).forEach(effect -> moved.add(GameData.LIGHT_SOURCE));
        return moved;
    }

    /** An item with no text is only there to take up a number. */
    private void checkAppears(String name, int number, Set<Integer> moved) {
        GameData.Item item = data.items().get(number);
        if (item.start() == GameData.NOWHERE
                && !moved.contains(number)
                && !draft.unparsedWords.contains(name)
                && !item.text().isBlank()) {
            diagnostics.add(
                    Diagnostic.warning(
                            compilation
                                    .resolver()
                                    .itemNumbered(number)
                                    .orElseThrow()
                                    .name
                                    .span(),
                            Wording.quote(name)
                                    + " starts nowhere, and no action brings it into play. Use \"drop\", \"put\" or \"swap\"."));
        }
    }
}
