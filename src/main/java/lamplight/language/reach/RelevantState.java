package lamplight.language.reach;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import lamplight.language.WorldMap;
import lamplight.language.model.Fact;
import lamplight.language.model.GameModel;
import lamplight.language.model.Hashes;
import lamplight.language.model.Node;
import lamplight.language.model.StatePart;
import lamplight.language.play.Session;

/** The parts of a game's state that can make a difference to some nodes of its model. It numbers their facts. */
public final class RelevantState {
    /** The player's room is always the first part. */
    public static final int ROOM = 0;

    private final GameModel model;
    private final Session start;
    private final List<StatePart> parts = new ArrayList<>();
    private final List<Fact> facts = new ArrayList<>();
    private final int[] firstFacts;
    private final int[] partsOfFacts;
    private final long[] values;
    private boolean dependsOnDice;

    RelevantState(GameModel model, Session start, List<Node> wanted) {
        this.model = model;
        this.start = start;
        Set<StatePart> relevant = partsBehind(wanted);
        model.facts().keySet().stream()
                .filter(relevant::contains)
                .sorted(Comparator.comparing(part -> part.role() != StatePart.Role.ROOM))
                .forEach(parts::add);
        firstFacts = new int[parts.size() + 1];
        for (int part = 0; part < parts.size(); part++) {
            facts.addAll(requireNonNull(model.facts().get(parts.get(part))));
            firstFacts[part + 1] = facts.size();
        }
        values = facts.stream().mapToLong(Fact::value).toArray();
        partsOfFacts = new int[facts.size()];
        for (int part = 0; part < parts.size(); part++) {
            Arrays.fill(partsOfFacts, firstFacts[part], firstFacts[part + 1], part);
        }
    }

    /** If one value of a part matters, so does all that can give it another. */
    private Set<StatePart> partsBehind(List<Node> wanted) {
        List<Node> roots = new ArrayList<>(wanted);
        model.facts().forEach((part, known) -> {
            if (part.role() == StatePart.Role.ROOM || !model.isComplete()) {
                roots.addAll(known);
            }
        });
        Set<StatePart> relevant = new HashSet<>();
        Set<Node> behind = WorldMap.reachable(roots, node -> {
            List<Node> inputs = new ArrayList<>(node.inputs());
            if (node instanceof Fact fact && relevant.add(fact.part())) {
                inputs.addAll(requireNonNull(model.facts().get(fact.part())));
            }
            return inputs;
        });
        dependsOnDice = behind.contains(Node.DICE);
        return relevant;
    }

    /** Whether a part can make a difference to one node. */
    public Predicate<StatePart> bearingOn(Node node) {
        return new RelevantState(model, start, List.of(node)).parts::contains;
    }

    public Snapshot read(Session session) {
        int[] found = new int[parts.size()];
        long key = 0;
        for (int number = 0; number < found.length; number++) {
            long value = parts.get(number).valueIn(session);
            key = Hashes.add(key, value);
            found[number] = factOf(number, value);
        }
        long keyOfParts = key;
        return new Snapshot(this, model.isComplete() ? () -> keyOfParts : () -> keyOfEverything(session), found);
    }

    private int factOf(int part, long value) {
        int fact = find(part, value);
        if (fact < 0) {
            fact = find(part, parts.get(part).modelled(value));
        }
        return Math.max(Snapshot.NO_FACT, fact < 0 ? find(part, StatePart.ANY_VALUE) : fact);
    }

    private int find(int part, long value) {
        return Arrays.binarySearch(values, firstFacts[part], firstFacts[part + 1], value);
    }

    /** A saved game's format may have no room for some of the state, so the changes and what is on offer count too. */
    private long keyOfEverything(Session session) {
        StringBuilder state =
                new StringBuilder(session.save()).append(session.probe().moves());
        session.probe()
                .changesSince(
                        start,
                        (part, value) ->
                                state.append(' ').append(part).append('=').append(value));
        return Hashes.of(state.toString());
    }

    /** Whether the dice can make a difference, as far as a play has shown. If so, no search can try everything. */
    public boolean isLeftToChance(Session session) {
        return model.isComplete() ? dependsOnDice : session.probe().dice().thrown() > 0;
    }

    public boolean mayDependOnDice() {
        return dependsOnDice || !model.isComplete();
    }

    /** The parts whose exact values differ in two states. */
    public BitSet partsChanged(Session before, Session after) {
        BitSet changed = new BitSet();
        for (int part = 0; part < parts.size(); part++) {
            changed.set(part, parts.get(part).valueIn(before) != parts.get(part).valueIn(after));
        }
        return changed;
    }

    /** Whether the model follows all that the game does. */
    public boolean isComplete() {
        return model.isComplete();
    }

    public Session start() {
        return start;
    }

    public int partCount() {
        return parts.size();
    }

    public StatePart part(int number) {
        return parts.get(number);
    }

    public boolean isFleeting(int part) {
        return parts.get(part).role() == StatePart.Role.FLEETING;
    }

    public int partOf(int fact) {
        return partsOfFacts[fact];
    }

    public List<Fact> facts() {
        return Collections.unmodifiableList(facts);
    }

    /** The facts below this number say where the player is. */
    public int roomCount() {
        return firstFacts[ROOM + 1];
    }
}
