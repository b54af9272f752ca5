package lamplight.playtest.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Cuts the detours out of a route, for as long as it still comes to the same thing. It can stop at any turn. */
public final class Shortener {
    private static final int LONGEST_DETOUR = 64;

    /** The goal is asked only about the end of a route, because it cannot be stopped. */
    private static final int LAST_COMMANDS = 8;

    /** What a route has to come to. */
    public interface Goal {
        /** Where some commands lead from a state, if they come to what is wanted. */
        Optional<State> reach(State from, List<String> commands);
    }

    /** A command, the room in which it was given, and a hash of the moves that were on offer there. */
    private record Step(String command, int room, int offers) {}

    private final State start;
    private final Goal goal;
    private final BooleanSupplier stopped;
    private final List<Step> steps = new ArrayList<>();
    private final BitSet cutOut = new BitSet();
    private List<String> shortest = List.of();

    /** Cuts are tried from the start onwards, so the steps before this one need not be played again. */
    private int settled;

    private State settledState;

    public Shortener(State start, Goal goal, BooleanSupplier stopped) {
        this.start = start;
        this.goal = goal;
        this.stopped = stopped;
        this.settledState = start;
    }

    public List<String> shorten(List<String> commands) {
        shortest = commands;
        repeat(() -> cutTogether(loops()));
        repeat(() -> IntStream.range(0, steps.size()).forEach(this::cutAt));
        return shortest;
    }

    private void repeat(Runnable pass) {
        for (int before = Integer.MAX_VALUE; shortest.size() < before && readSteps(); pass.run()) {
            before = shortest.size();
        }
    }

    private boolean readSteps() {
        steps.clear();
        cutOut.clear();
        settled = 0;
        settledState = start;
        State state = start;
        for (String command : shortest) {
            if (stopped.getAsBoolean()) {
                return false;
            }
            steps.add(new Step(
                    command, state.probe().room(), state.probe().moves().hashCode()));
            state = state.follow(List.of(command));
        }
        return true;
    }

    /** The stretches that seem to change nothing, and do not overlap. */
    private List<BitSet> loops() {
        List<BitSet> loops = new ArrayList<>();
        for (int from = 0; from < steps.size(); from++) {
            Step first = steps.get(from);
            int to = returnsTo(from)
                    .filter(next -> steps.get(next).offers == first.offers)
                    .findFirst()
                    .orElse(from);
            if (to > from) {
                loops.add(stretch(from, to));
                from = to - 1;
            }
        }
        return loops;
    }

    /** Most loops can go, so they are tried all at once, and then by halves. */
    private void cutTogether(List<BitSet> cuts) {
        BitSet all = new BitSet();
        cuts.forEach(all::or);
        if (!cuts.isEmpty() && !cut(all) && cuts.size() > 1) {
            cutTogether(cuts.subList(0, cuts.size() / 2));
            cutTogether(cuts.subList(cuts.size() / 2, cuts.size()));
        }
    }

    /** Tries the detours that begin at a step, longest first. */
    private void cutAt(int from) {
        int[] ends = returnsTo(from)
                .filter(to -> to == from + 1 || steps.get(to - 1).room != steps.get(to).room)
                .toArray();
        for (int i = ends.length - 1; i >= 0 && !cutOut.get(from); i--) {
            cut(stretch(from, ends[i]));
        }
    }

    /** The next few steps that are taken in the same room as one. */
    private IntStream returnsTo(int from) {
        return IntStream.range(from + 1, Math.min(steps.size(), from + 1 + LONGEST_DETOUR))
                .filter(to -> steps.get(to).room == steps.get(from).room);
    }

    private static BitSet stretch(int from, int to) {
        BitSet stretch = new BitSet();
        stretch.set(from, to);
        return stretch;
    }

    /** Leaves out some steps if the rest will do. A play that strays into another room is given up at once. */
    private boolean cut(BitSet cut) {
        for (; settled < cut.nextSetBit(0) && !stopped.getAsBoolean(); settled++) {
            settledState =
                    cutOut.get(settled) ? settledState : settledState.follow(List.of(steps.get(settled).command));
        }
        State state = settledState;
        List<String> last = new ArrayList<>();
        cut.or(cutOut);
        for (int i = cut.nextClearBit(settled); i < steps.size(); i = cut.nextClearBit(i + 1)) {
            if (i >= steps.size() - LAST_COMMANDS) {
                last.add(steps.get(i).command);
            } else if (state.isOver() || state.probe().room() != steps.get(i).room || stopped.getAsBoolean()) {
                return false;
            } else {
                state = state.follow(List.of(steps.get(i).command));
            }
        }
        Optional<State> end = stopped.getAsBoolean() ? Optional.empty() : goal.reach(state, last);
        end.ifPresent(reached -> {
            shortest = reached.commandsSince(start);
            cutOut.or(cut);
        });
        return end.isPresent();
    }
}
