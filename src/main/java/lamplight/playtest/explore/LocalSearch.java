package lamplight.playtest.explore;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import lamplight.language.play.Probe;
import lamplight.playtest.search.Novelty;
import lamplight.playtest.search.State;
import org.jspecify.annotations.Nullable;

/**
 * One thread's search. It takes a state from the archive, looks around it for a better one, moves there, and goes on
 * until it is stuck. Looking around is breadth first, but only through states in which something is new.
 */
final class LocalSearch implements Probe.Changes {
    private static final int LONGEST_ROUTE = 4000;
    private static final int MOST_FACTS = 64;
    private static final int RANDOM_WALK_TURNS = 40;
    private static final int NO_AIM = -1;
    private static final int MOST_TURNS_PER_STEP = 200_000;
    private static final int PERCENT_AIMED = 70;
    private static final int PERCENT_IGNORED = 3;
    private static final int DISTANCE_PER_CHANGE = 4;
    private static final double SHARE_FOR_PAIRS = 0.25;

    /** How many more states are looked at, for one that is readier for an aim that has never been met. */
    private static final int OTHER_STARTS_TRIED = 5;

    /** States that differ least from where the search began are looked at first. */
    private record Waiting(Position position, int distance) {}

    private final Facts facts;
    private final StateArchive archive;
    private final Findings.Recorder recorder;
    private final SplittableRandom random;
    private final BooleanSupplier stopped;
    private final int behaviours;
    private final int mostWaiting;
    private final Novelty novelty = new Novelty();
    private final Queue<Waiting> withNewFact = new PriorityQueue<>(Comparator.comparingInt(Waiting::distance));
    private final List<Position> withNewPair = new ArrayList<>();
    private final List<Position> expanded = new ArrayList<>();

    private final int[] changed = new int[MOST_FACTS];
    private int changedCount;
    private BitSet milestones = new BitSet();
    private boolean gained;

    /** Each search ignores some milestones, so that different searches fall into different traps. */
    private long ignoringSeed;

    /** The behaviour that this search is trying to fire, if any. */
    private int aim = NO_AIM;

    private int baseReadiness;

    private int turnsLeft;

    LocalSearch(Shared shared, Findings.Recorder recorder, SplittableRandom random) {
        this.facts = shared.facts();
        this.archive = shared.archive();
        this.recorder = recorder;
        this.random = random;
        this.behaviours = shared.behaviours();
        this.mostWaiting = shared.mostStates() / 3;
        this.stopped = shared.stopped();
    }

    /** The state after a move that another search has chosen, with whatever it gains noted in the archive. */
    Optional<Position> follow(Position from, String move) {
        return Optional.ofNullable(step(from, move, from));
    }

    /** Starts from a given state, or else one of the archive's, and tells of each better one that it moves to. */
    void searchOnce(Optional<Position> given, Consumer<Position> better) {
        ignoringSeed = random.nextLong() | 1;
        Position start = given.orElseGet(() -> archive.choose(random));
        aim = random.nextInt(100) < PERCENT_AIMED
                ? recorder.pickAim(start, behaviours, random).orElse(NO_AIM)
                : NO_AIM;
        for (int tried = 0; tried < OTHER_STARTS_TRIED && recorder.hasNeverFired(aim) && given.isEmpty(); tried++) {
            Position other = archive.choose(random);
            start = other.session().probe().readinessFor(aim)
                            > start.session().probe().readinessFor(aim)
                    ? other
                    : start;
        }
        Optional<Position> position = Optional.of(start);
        while (position.isPresent()) {
            position = improveOn(position.get());
            position.ifPresent(better);
        }
    }

    private Optional<Position> improveOn(Position base) {
        novelty.clear();
        List.of(withNewFact, withNewPair, expanded).forEach(Collection::clear);
        withNewFact.add(new Waiting(base, 0));
        turnsLeft = MOST_TURNS_PER_STEP;
        baseReadiness = aim == NO_AIM ? 0 : base.session().probe().readinessFor(aim);
        aim = baseReadiness == 0 ? NO_AIM : aim;
        Optional<Position> better = Optional.empty();
        while (better.isEmpty() && turnsLeft > 0 && !withNewFact.isEmpty() && !stopped.getAsBoolean()) {
            better = expand(withNewFact.remove().position(), base);
        }
        int effort = MOST_TURNS_PER_STEP - turnsLeft;
        // Pairs cost far more, so they get a turn only now and then, and a long one still more rarely.
        turnsLeft = (int) Math.min(MOST_TURNS_PER_STEP, effort * SHARE_FOR_PAIRS / (random.nextDouble() + 0.01));
        while (better.isEmpty()
                && turnsLeft > 0
                && !(withNewFact.isEmpty() && withNewPair.isEmpty())
                && !stopped.getAsBoolean()) {
            better = expand(
                    withNewFact.isEmpty()
                            ? takeAny(withNewPair)
                            : withNewFact.remove().position(),
                    base);
        }
        turnsLeft = RANDOM_WALK_TURNS + effort / 4;
        while (better.isEmpty() && turnsLeft > 0 && !expanded.isEmpty() && !stopped.getAsBoolean()) {
            better = walkAtRandom(expanded.get(random.nextInt(expanded.size())), base);
        }
        return better;
    }

    private Position takeAny(List<Position> positions) {
        Collections.swap(positions, random.nextInt(positions.size()), positions.size() - 1);
        return positions.remove(positions.size() - 1);
    }

    private Optional<Position> expand(Position from, Position base) {
        if (expanded.size() < mostWaiting) {
            expanded.add(from);
        }
        List<String> moves = new ArrayList<>(from.session().probe().distinctMoves());
        while (!moves.isEmpty() && !stopped.getAsBoolean()) {
            Collections.swap(moves, random.nextInt(moves.size()), moves.size() - 1);
            Position next = step(from, moves.remove(moves.size() - 1), base);
            if (next == null) {
                continue;
            }
            if (isBetter(next, base)) {
                return Optional.of(next);
            }
            Novelty.Rank rank = novelty.rank(next.session().probe().room(), changed, changedCount);
            if (rank == Novelty.Rank.NEW_FACT && withNewFact.size() < mostWaiting) {
                withNewFact.add(new Waiting(next, next.route().length() + DISTANCE_PER_CHANGE * changedCount));
            } else if (rank == Novelty.Rank.NEW_PAIR && withNewPair.size() < mostWaiting) {
                withNewPair.add(next);
            }
        }
        return Optional.empty();
    }

    /** Plays at random, often repeating itself, to find what only waiting or luck brings about. */
    private Optional<Position> walkAtRandom(Position from, Position base) {
        Position position = from;
        String move = "";
        double persistence = random.nextDouble();
        turnsLeft--;
        for (int turn = 0; turn < RANDOM_WALK_TURNS && position != null && !stopped.getAsBoolean(); turn++) {
            List<String> moves = position.session().probe().distinctMoves();
            if (moves.isEmpty()) {
                break;
            }
            move = random.nextDouble() < persistence && moves.contains(move)
                    ? move
                    : moves.get(random.nextInt(moves.size()));
            position = step(position, move, base);
            if (position != null && isBetter(position, base)) {
                return Optional.of(position);
            }
        }
        return Optional.empty();
    }

    /** The state after a move, unless there is no going on from it. */
    private @Nullable Position step(Position from, String move, Position base) {
        turnsLeft--;
        State state = from.state().after(move);
        recorder.record(state);
        if (state.isOver() || state.route().length() > LONGEST_ROUTE) {
            return null;
        }
        Probe probe = state.probe();
        changedCount = 0;
        milestones = from.milestones();
        gained = false;
        probe.changesSince(base.session(), this);
        gain(facts.numberOfVisit(probe.room()));
        Position next = new Position(state, milestones, probe.progress());
        if (gained || next.progress() > base.progress()) {
            archive.offer(next, base);
        }
        return next;
    }

    @Override
    public void changed(int part, int value, boolean isGain) {
        int fact = facts.numberOf(part, value);
        if (fact != Facts.NOISE && changedCount < MOST_FACTS) {
            changed[changedCount++] = fact;
        }
        if (isGain) {
            gain(fact);
        }
    }

    private void gain(int fact) {
        if (fact != Facts.NOISE && !milestones.get(fact)) {
            milestones = gained ? milestones : (BitSet) milestones.clone();
            milestones.set(fact);
            recorder.noteCauseOf(fact);
            gained = true;
        }
    }

    private boolean isBetter(Position next, Position base) {
        if (aim != NO_AIM && recorder.justFired(aim)) {
            aim = NO_AIM;
            return true;
        }
        int nearer = aim == NO_AIM ? 0 : next.session().probe().readinessFor(aim) - baseReadiness;
        if (nearer != 0) {
            return nearer > 0;
        }
        if (!gained && next.progress() <= base.progress()) {
            return false;
        }
        BitSet fresh = (BitSet) next.milestones().clone();
        fresh.andNot(base.milestones());
        long wanted = fresh.stream()
                .filter(milestone -> (((milestone + 1) * ignoringSeed) >>> 40) % 100 >= PERCENT_IGNORED)
                .count();
        return wanted + next.progress() > base.progress();
    }
}
