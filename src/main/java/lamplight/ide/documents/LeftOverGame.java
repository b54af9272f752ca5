package lamplight.ide.documents;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lamplight.files.RecoveryStore;
import lamplight.ide.ui.Times;
import lamplight.text.Wording;

/** The recovery copies that one crash left of one game's files. They are recovered together, or not at all. */
record LeftOverGame(List<LeftOverCopy> copies) {
    /** A copy whose format does not name its game stands alone. */
    static List<LeftOverGame> of(List<LeftOverCopy> all) {
        Function<LeftOverCopy, String> opening = left -> left.copy()
                .game()
                .map(RecoveryStore.Owner::opening)
                .orElse(left.copy().id());
        // The main file is recovered first, so that the others find their game open.
        Comparator<LeftOverCopy> mainFirst = Comparator.comparing(left -> !left.copy()
                .game()
                .flatMap(RecoveryStore.Owner::mainFile)
                .equals(left.copy().file()));
        return all.stream().collect(groupingBy(opening, LinkedHashMap::new, Collectors.toList())).values().stream()
                .map(copies ->
                        new LeftOverGame(copies.stream().sorted(mainFirst).toList()))
                .toList();
    }

    /** Those that differ from their files. */
    List<LeftOverCopy> changed() {
        return copies.stream().filter(left -> !left.changes().isEmpty()).toList();
    }

    String describe() {
        List<LeftOverCopy> changed = changed();
        if (changed.size() == 1) {
            return changed.get(0).describe();
        }
        Instant written = changed.stream()
                .map(LeftOverCopy::written)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        List<String> names = Stream.concat(
                        Stream.of(changed.get(0).name()),
                        changed.stream().skip(1).map(left -> left.copy().title()))
                .toList();
        String doubts = changed.stream()
                .filter(left -> left.mayBeOlder() || left.saved().isEmpty())
                .map(left -> left.copy().title() + ":" + left.describeRank() + " " + left.describeFile())
                .collect(joining("\n"));
        return "Lamplight kept unsaved changes to %s %s (%s).\n\n%s"
                .formatted(
                        Wording.list(names, "and"),
                        Times.ago(written),
                        Times.exact(written),
                        doubts.isEmpty() ? "The files have not changed since." : doubts);
    }
}
