package lamplight.ide.walkthroughs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JList;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowList;
import lamplight.playtest.Verdict;
import lamplight.playtest.Walkthrough;

/** The steps of one walkthrough, with those marked that have changed. */
final class StepList {
    private record Line(int turn, Walkthrough.Entry entry, Optional<Verdict.Difference> difference) {}

    private final RowList<Line> list = new RowList<>("Walkthrough steps", StepList::describe, line -> {});

    JList<?> component() {
        return list;
    }

    void show(Optional<Verdict> verdict) {
        Map<Integer, Verdict.Difference> differences = new HashMap<>();
        verdict.ifPresent(
                known -> known.differences().forEach(difference -> differences.put(difference.turn(), difference)));
        List<Line> lines = new ArrayList<>();
        for (Walkthrough.Entry entry :
                verdict.map(known -> known.walkthrough().entries()).orElse(List.of())) {
            lines.add(new Line(lines.size(), entry, Optional.ofNullable(differences.get(lines.size()))));
        }
        list.show(lines);
    }

    private static Row describe(Line line) {
        boolean cannotBePlayed =
                line.difference().flatMap(Verdict.Difference::obstacle).isPresent();
        String step = line.turn() == 0
                ? "The start"
                : line.turn() + "  " + line.entry().step().describe();
        return new Row(
                null,
                step,
                String.join(" ", line.entry().output()),
                cannotBePlayed ? "stops" : "",
                line.difference().isPresent());
    }

    Optional<Integer> selectedTurn() {
        return list.selected().map(Line::turn);
    }
}
