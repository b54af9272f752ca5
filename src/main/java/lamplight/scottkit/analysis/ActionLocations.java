package lamplight.scottkit.analysis;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import lamplight.language.WorldMap;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.CompiledAction;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Slot;

/** Works out, as far as the source tells, in which rooms an action can run. No rooms means that it could be anywhere. */
final class ActionLocations {
    private static final int ROUNDS = 4;

    private final Compilation compilation;
    private final GameData data;
    private final Set<Integer> portable = new HashSet<>();
    private final Map<Integer, Set<Integer>> homes = new HashMap<>();
    private final IdentityHashMap<CompiledAction, CompiledAction> leaders = new IdentityHashMap<>();

    ActionLocations(Compilation compilation) {
        this.compilation = compilation;
        this.data = compilation.data();
        for (int item = 0; item < data.items().size(); item++) {
            addHomes(item, Set.of(data.items().get(item).start()));
            if (data.items().get(item).called().isPresent()) {
                portable.add(item);
            }
        }
        compilation.effectsOf(Result.GET, Result.SUPERGET).forEach(effect -> portable.add(effect.first()));
        CompiledAction leader = null;
        for (CompiledAction action : compilation.actions()) {
            leader = leader != null && action.isContinuation() ? leader : action;
            leaders.put(action, leader);
        }
        // One fixed item often replaces another, as an open door does a locked one, so this takes a few rounds.
        for (int round = 0; round < ROUNDS; round++) {
            compilation.actions().forEach(this::followItems);
        }
    }

    /** The action that this one continues, or else itself. */
    CompiledAction leaderOf(CompiledAction action) {
        return leaders.getOrDefault(action, action);
    }

    private void followItems(CompiledAction action) {
        Set<Integer> rooms = roomsOf(action);
        for (CompiledAction.Located<Slot.Effect> located : action.effects()) {
            Slot.Effect effect = located.value();
            switch (effect.result()) {
                case GOTO -> rooms = Set.of(effect.first());
                case DROP -> addHomes(effect.first(), rooms);
                case PUT -> addHomes(effect.first(), Set.of(effect.second()));
                case PUT_WITH -> addHomes(effect.first(), homesOf(effect.second()));
                case SWAP -> {
                    addHomes(effect.first(), homesOf(effect.second()));
                    addHomes(effect.second(), homesOf(effect.first()));
                }
                default -> {}
            }
        }
    }

    private void addHomes(int item, Set<Integer> rooms) {
        Set<Integer> known = homes.computeIfAbsent(item, unused -> new TreeSet<>());
        if (known.size() <= WorldMap.MOST_ORIGINS) {
            rooms.stream().filter(room -> room > 0 && data.hasRoom(room)).forEach(known::add);
        }
    }

    private Set<Integer> homesOf(int item) {
        return portable.contains(item) ? Set.of() : new TreeSet<>(homes.getOrDefault(item, Set.of()));
    }

    Set<Integer> roomsOf(CompiledAction action) {
        List<CompiledAction> chain = List.of(action, leaderOf(action));
        return chain.stream()
                .flatMap(each -> each.tested(Condition.AT).mapToObj(Set::of))
                .findFirst()
                .or(() -> chain.stream()
                        .flatMap(each ->
                                each.tested(Condition.HERE, Condition.PRESENT).mapToObj(this::homesOf))
                        .filter(rooms -> !rooms.isEmpty())
                        .min(Comparator.comparingInt(Set::size)))
                .orElse(Set.of());
    }

    /**
     * Darkness is one flag for the whole game. A room is taken for dark if it can be reached from where the flag is
     * set, but not from where it is cleared, without passing the other.
     */
    Set<Integer> darkRooms() {
        Set<Integer> darkened = placesOf(Result.SET_DARK, Result.SET_FLAG);
        Set<Integer> lightened = placesOf(Result.CLEAR_DARK, Result.CLEAR_FLAG);
        darkened.removeAll(lightened);
        if (!darkened.contains(data.header().start())) {
            lightened.add(data.header().start());
        }
        Set<Integer> dark = spread(darkened, lightened);
        dark.removeAll(spread(lightened, darkened));
        return dark;
    }

    private Set<Integer> placesOf(Result direct, Result byNumber) {
        Set<Integer> rooms = new HashSet<>();
        for (CompiledAction action : compilation.actions()) {
            if (action.has(direct)
                    || action.effectsOf(byNumber).anyMatch(effect -> effect.first() == GameData.DARK_FLAG)) {
                action.effectsOf(Result.GOTO).forEach(effect -> rooms.add(effect.first()));
                rooms.addAll(!action.has(Result.GOTO) && action.draft().isOccurrence ? roomsOf(action) : Set.of());
            }
        }
        return rooms;
    }

    private Set<Integer> spread(Set<Integer> from, Set<Integer> walls) {
        return WorldMap.reachable(
                from,
                room -> !data.hasRoom(room)
                        ? List.of()
                        : data.rooms().get(room).exits().stream()
                                .filter(next -> next > 0 && !walls.contains(next))
                                .toList());
    }
}
