package lamplight.map.chart;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import lamplight.language.PuzzleChart;

/**
 * Gives each step a row, counting up from the win's. A step first stands as low as it can, so that one that needs
 * nothing is just above where it is needed. The others then rise to what they wait for. A row holds only so much, which
 * keeps a treasure hunt as narrow as a page.
 */
final class Rows {
    private static final double WIDEST = 1150;
    private static final double GAP = 24;

    private final Map<Integer, PuzzleChart.Step> steps = new HashMap<>();
    private final Map<Integer, List<Integer>> dependents = new HashMap<>();
    private final Map<Integer, Integer> rows = new HashMap<>();
    private final ToDoubleFunction<PuzzleChart.Step> widths;

    Rows(List<PuzzleChart.Step> inOrder, ToDoubleFunction<PuzzleChart.Step> widths) {
        this.widths = widths;
        for (PuzzleChart.Step step : inOrder) {
            steps.put(step.id(), step);
            step.needs()
                    .forEach(need -> dependents
                            .computeIfAbsent(need, id -> new ArrayList<>())
                            .add(step.id()));
        }
        place(inOrder.get(inOrder.size() - 1), 0);
        // Nothing needs these, but the win keeps the last row to itself.
        for (PuzzleChart.Step step : inOrder) {
            if (!rows.containsKey(step.id()) && dependentsOf(step).isEmpty()) {
                place(step, 1);
            }
        }
        inOrder.subList(0, inOrder.size() - 1).forEach(this::raise);
    }

    int of(PuzzleChart.Step step) {
        return rowOf(step.id());
    }

    private int rowOf(int id) {
        return requireNonNull(rows.get(id));
    }

    private void place(PuzzleChart.Step step, int lowest) {
        List<Double> wanted = widthsToKeepTogether(step);
        int row = lowest;
        while (!hasSpace(row, wanted)) {
            row++;
        }
        rows.put(step.id(), row);
        for (PuzzleChart.Step need : needsOf(step)) {
            List<Integer> below = dependentsOf(need);
            if (!rows.containsKey(need.id()) && rows.keySet().containsAll(below)) {
                place(need, below.stream().mapToInt(this::rowOf).max().orElseThrow() + 1);
            }
        }
    }

    /** The needs that are its alone, and that wait for nothing, rise with it. */
    private void raise(PuzzleChart.Step step) {
        List<PuzzleChart.Step> carried = needsOf(step).stream()
                .filter(need -> need.needs().isEmpty() && dependentsOf(need).size() == 1)
                .toList();
        int ceiling = needsOf(step).stream()
                .filter(need -> !carried.contains(need))
                .mapToInt(this::of)
                .min()
                .orElse(0);
        List<Double> wanted = List.of(widthOf(List.of(step)), widthOf(carried));
        for (int row = ceiling - 1; row > of(step); row--) {
            if (hasSpace(row, wanted)) {
                rows.put(step.id(), row);
                carried.forEach(need -> rows.put(need.id(), of(step) + 1));
                return;
            }
        }
    }

    /** Row by row upward, the widths of a step and of what only it needs, as far as those could fit a row. */
    private List<Double> widthsToKeepTogether(PuzzleChart.Step step) {
        List<Double> together = new ArrayList<>();
        List<PuzzleChart.Step> row = List.of(step);
        do {
            together.add(widthOf(row));
            row = row.stream()
                    .flatMap(each -> needsOf(each).stream())
                    .filter(need -> dependentsOf(need).size() == 1)
                    .toList();
        } while (!row.isEmpty() && widthOf(row) <= WIDEST);
        return together;
    }

    private double widthOf(List<PuzzleChart.Step> row) {
        return row.stream()
                .mapToDouble(step -> widths.applyAsDouble(step) + GAP)
                .sum();
    }

    private List<PuzzleChart.Step> stepsIn(int row) {
        return steps.values().stream()
                .filter(step -> rows.getOrDefault(step.id(), -1) == row)
                .toList();
    }

    private boolean hasSpace(int row, List<Double> wanted) {
        return IntStream.range(0, wanted.size()).allMatch(i -> widthOf(stepsIn(row + i)) + wanted.get(i) <= WIDEST);
    }

    /** Those that need nothing come first, so that they get the nearest row, and then the latest. */
    private List<PuzzleChart.Step> needsOf(PuzzleChart.Step step) {
        return step.needs().stream()
                .sorted(Comparator.reverseOrder())
                .map(id -> requireNonNull(steps.get(id)))
                .sorted(Comparator.comparing(need -> !need.needs().isEmpty()))
                .toList();
    }

    private List<Integer> dependentsOf(PuzzleChart.Step step) {
        return dependents.getOrDefault(step.id(), List.of());
    }
}
