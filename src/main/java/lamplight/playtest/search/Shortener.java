package lamplight.playtest.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts the detours out of a route, for as long as it still comes to the same thing. */
public final class Shortener {
    private static final int LONGEST_DETOUR_TRIED_FIRST = 64;

    /** What a route has to come to. */
    public interface Goal {
        /** Where some commands lead from a state, if they come to what is wanted. */
        Optional<State> reach(State from, List<String> commands);
    }

    private final State start;
    private final Goal goal;
    private final BooleanSupplier stopped;

    public Shortener(State start, Goal goal, BooleanSupplier stopped) {
        this.start = start;
        this.goal = goal;
        this.stopped = stopped;
    }

    public List<String> shorten(List<String> commands) {
        List<String> route = commands;
        int before;
        do {
            before = route.size();
            route = cutDetours(cutDetours(cutPairs(cutDetours(route, 1)), LONGEST_DETOUR_TRIED_FIRST), 1);
        } while (route.size() < before && !stopped.getAsBoolean());
        return route;
    }

    /** Tries leaving out each stretch, up to some length, that ends in the room where it began. */
    private List<String> cutDetours(List<String> commands, int longest) {
        List<String> route = commands;
        List<Integer> rooms = roomsAlong(route);
        State state = start;
        for (int from = 0; from < route.size() && !stopped.getAsBoolean(); ) {
            Optional<List<String>> rest = Optional.empty();
            for (int to = Math.min(route.size() - 1, from + longest);
                    to > from && rest.isEmpty() && !stopped.getAsBoolean();
                    to--) {
                boolean isLastInRoom = to == from + 1 || !rooms.get(to + 1).equals(rooms.get(to));
                if (rooms.get(to).equals(rooms.get(from)) && isLastInRoom) {
                    rest = reach(state, route.subList(to, route.size()));
                }
            }
            if (rest.isPresent()) {
                route = joined(route.subList(0, from), rest.get());
                rooms = roomsAlong(route);
            } else {
                state = state.after(route.get(from++));
            }
        }
        return route;
    }

    /** Tries leaving out two commands that end in the same word, such as taking a thing and later dropping it. */
    private List<String> cutPairs(List<String> commands) {
        List<String> route = commands;
        State state = start;
        for (int first = 0; first < route.size() && !stopped.getAsBoolean(); ) {
            List<String> others = new ArrayList<>(route.subList(first + 1, route.size()));
            String object =
                    route.get(first).substring(Math.max(0, route.get(first).lastIndexOf(' ')));
            OptionalInt second = IntStream.range(0, others.size())
                    .filter(index -> others.get(index).endsWith(object))
                    .findFirst();
            second.ifPresent(others::remove);
            Optional<List<String>> rest = second.isPresent() ? reach(state, others) : Optional.empty();
            if (rest.isPresent()) {
                route = joined(route.subList(0, first), rest.get());
            } else {
                state = state.after(route.get(first++));
            }
        }
        return route;
    }

    private Optional<List<String>> reach(State from, List<String> commands) {
        return goal.reach(from, commands).map(end -> end.commandsSince(from));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private List<Integer> roomsAlong(List<String> route) {
        State state = start;
        List<Integer> rooms = new ArrayList<>(List.of(state.probe().room()));
        for (String command : route) {
            state = state.after(command);
            rooms.add(state.probe().room());
        }
        return rooms;
    }
}
