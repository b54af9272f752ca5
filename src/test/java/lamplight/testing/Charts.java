package lamplight.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import lamplight.language.PuzzleChart;

/** Makes up puzzle charts in the shapes that games have. */
public final class Charts {
    private static final List<String> THINGS = List.of(
            "lamp", "brass key", "rope", "apple", "ladle", "silver whistle", "map", "crowbar", "eraser", "jewel");
    private static final List<String> DEEDS = List.of(
            "unlock gate",
            "light lamp",
            "dig",
            "tie rope to well",
            "wake miller",
            "give the jam to the third werewolf");
    private static final List<String> ROOMS = List.of("Orchard", "Belfry", "Pudding Lane", "Well bottom", "Mill");

    private final List<PuzzleChart.Step> steps = new ArrayList<>();
    private final List<PuzzleChart.Mistake> mistakes = new ArrayList<>();

    /** Returns the step's id. */
    public int step(String command, List<Integer> needs) {
        int id = steps.size() + 1;
        steps.add(new PuzzleChart.Step(
                id, command, List.of(), true, ROOMS.get(id % ROOMS.size()), needs, Optional.empty()));
        return id;
    }

    /** They are of every kind, if there are enough of them. */
    public void ruin(int step, int deadEnds) {
        for (int i = 0; i < deadEnds; i++) {
            int number = mistakes.size();
            mistakes.add(new PuzzleChart.Mistake(
                    "burn " + thing(number), step, number % 3 != 1, number % 4 == 3, Optional.empty()));
        }
    }

    public PuzzleChart chart() {
        return new PuzzleChart(List.copyOf(steps), List.copyOf(mistakes));
    }

    private static String thing(int number) {
        return THINGS.get(number % THINGS.size());
    }

    /** Doors one after another, each with its key. */
    public static PuzzleChart locks(int doors) {
        Charts made = new Charts();
        List<Integer> before = List.of();
        for (int door = 1; door <= doors; door++) {
            List<Integer> needs = new ArrayList<>(before);
            needs.add(made.step("get key " + door, List.of()));
            before = List.of(made.step("unlock door " + door, needs));
        }
        return made.chart();
    }

    /** One door, and behind it treasures that can be fetched in any order. */
    public static PuzzleChart treasureHunt(int treasures) {
        Charts made = new Charts();
        int door = made.step("open grate", List.of(made.step("get keys", List.of())));
        List<Integer> stored = new ArrayList<>();
        for (int i = 0; i < treasures; i++) {
            int taken = made.step("get " + thing(i), i % 3 == 0 ? List.of() : List.of(door));
            stored.add(made.step("drop " + thing(i), List.of(taken)));
        }
        made.step("score", stored);
        return made.chart();
    }

    /** Puzzles that each need a few of the latest, with dead ends here and there. */
    public static PuzzleChart tangle(int size, Random random) {
        Charts made = new Charts();
        while (made.steps.size() < size - 1) {
            int count = made.steps.size();
            List<Integer> needs = new ArrayList<>();
            List<Integer> loose = made.looseEnds();
            if (loose.size() > 3) {
                needs.add(loose.get(random.nextInt(loose.size())));
            }
            if (count > 0) {
                needs.add(count - random.nextInt(Math.min(count, 7)));
            }
            if (random.nextBoolean()) {
                needs.add(made.step("get " + thing(count), List.of()));
            }
            int step = made.step(DEEDS.get(random.nextInt(DEEDS.size())), made.withoutImplied(needs));
            if (random.nextInt(6) == 0) {
                made.ruin(step, 1 + random.nextInt(random.nextInt(4) == 0 ? 10 : 2));
            }
        }
        made.step("ring bell", made.looseEnds());
        return made.chart();
    }

    private List<Integer> looseEnds() {
        return withoutImplied(steps.stream().map(PuzzleChart.Step::id).toList());
    }

    private List<Integer> withoutImplied(List<Integer> needs) {
        Set<Integer> implied = new HashSet<>();
        for (int id = steps.size(); id > 0; id--) {
            if (needs.contains(id) || implied.contains(id)) {
                implied.addAll(steps.get(id - 1).needs());
            }
        }
        return needs.stream().distinct().filter(need -> !implied.contains(need)).toList();
    }
}
