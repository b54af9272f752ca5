package lamplight.playtest.truth;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static lamplight.playtest.truth.Falsehood.unless;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/** Checks what a reason says is lost for good, and that what it names has a bearing on the win. */
final class LossClaims {
    private static final String LEFT_BEHIND = "there is no way back for ";
    private static final String NAME =
            "`[^`]*`|flag \\d+|stored room \\d+|the backup room|the way \\w+ from \\w+|the (?!tag )\\w+|\\$\\w+|\\w+\\.\\w+|hall|yard|cellar";

    /** Each way of saying that something will never be so, with that something. */
    private static final List<Map.Entry<String, String>> NEVER = List.of(
            Map.entry("it can never be that (.*)", "$1"),
            Map.entry("there is no way to (.*)", "the player is in $1"),
            Map.entry("the player can never hold (.*)", "the player holds $1"),
            Map.entry("nothing can get rid of (.*)", "$1 is gone"),
            Map.entry("nothing can destroy (.*)", "$1 is destroyed"),
            Map.entry("nothing can open (the way .*) to (.*)", "$1 leads to $2"),
            Map.entry("nothing can (set|clear|shut|open) (.*)", "$2 is $1"),
            Map.entry("nothing can give (.*) (the tag .*)", "$1 has $2"),
            Map.entry("nothing can take (the tag .*) from (.*)", "$2 lacks $1"),
            Map.entry("nothing can make (" + NAME + ") (.*)", "$1 is $2"));

    private final Truth truth;

    LossClaims(Truth truth) {
        this.truth = truth;
    }

    /** The same clause about something else. */
    static String saidOf(String name, String clause) {
        return clause.replaceFirst(NAME, Matcher.quoteReplacement(name));
    }

    Stream<Falsehood> check(String clause, Optional<String> needer, Move move) {
        Set<State> following =
                truth.reached(List.of(move.to()), next -> !next.to().isOver() || truth.wins(next));
        if (clause.startsWith(LEFT_BEHIND + "`")) {
            return unless(
                    worksOnlyElsewhere(clause.substring(LEFT_BEHIND.length()).replace("`", ""), following),
                    "there is a way back for a command",
                    clause);
        }
        Optional<Statement> never = neverSo(clause, move);
        if (never.isEmpty()) {
            return unless(false, "a reason cannot be read", clause);
        }
        String named =
                clause.startsWith(LEFT_BEHIND) ? placeOf(clause) : never.get().subject();
        return Falsehood.all(
                unless(following.stream().noneMatch(never.get()::holdsIn), "a loss is not for good", clause),
                checkBearing(named, needer, move));
    }

    private Optional<Statement> neverSo(String clause, Move move) {
        if (clause.startsWith(LEFT_BEHIND + "the ")) {
            String place = move.to().facts().get(placeOf(clause));
            boolean liesInRoom = truth.inPlay.stream()
                    .anyMatch(state -> state.facts().get(Facts.ROOM).equals(place));
            return Optional.of(new Statement(Facts.ROOM, room -> !liesInRoom || room.equals(place)));
        }
        if (clause.startsWith("nothing can bring back ")) {
            return Optional.of(new Statement(placeOf(clause), Set.of(Facts.GONE, Facts.DESTROYED)::contains).negated());
        }
        return NEVER.stream()
                .filter(form -> clause.matches(form.getKey()))
                .findFirst()
                .flatMap(form -> Statement.read(clause.replaceFirst(form.getKey(), form.getValue())));
    }

    private static String placeOf(String clause) {
        return Facts.place(clause.substring(clause.lastIndexOf(' ') + 1));
    }

    /** Whether the command can be given in a room that no state that follows is in. */
    private boolean worksOnlyElsewhere(String command, Set<State> following) {
        Set<String> rooms =
                following.stream().map(state -> state.facts().get(Facts.ROOM)).collect(toSet());
        return truth.inPlay.stream()
                .filter(state -> !rooms.contains(state.facts().get(Facts.ROOM)))
                .anyMatch(state -> truth.all.movesFor(state, command).stream().anyMatch(move -> move.to() != state));
    }

    /**
     * A fact has no bearing if the game can be won while it stays as the move left it, and it never decides: states that
     * differ in nothing else are both lost or both not, and both offer the command that is said to need it or neither does.
     * That shows nothing unless the lost state is one of such a pair.
     */
    Stream<Falsehood> checkBearing(String fact, Optional<String> needer, Move move) {
        Statement blamed = Statement.is(fact, move.to().facts().get(fact));
        Function<State, Facts> allElse = state -> state.facts().without(List.of(fact, Facts.HELD));
        Map<Facts, List<State>> alike = truth.inPlay.stream().collect(groupingBy(allElse));
        Statement asBefore = Statement.is(fact, move.from().facts().get(fact));
        boolean hasPair = alike.getOrDefault(allElse.apply(move.to()), List.of()).stream()
                .anyMatch(blamed.isMadeTrueBy(move) ? asBefore::holdsIn : blamed.negated()::holdsIn);
        Function<State, List<Boolean>> prospects = state -> List.of(
                truth.isWinnable(state),
                needer.stream()
                        .anyMatch(command -> !truth.all.movesFor(state, command).isEmpty()));
        boolean everDecides = alike.values().stream()
                .anyMatch(states -> states.stream().map(prospects).distinct().count() > 1);
        boolean isHarmless = truth.canBeWonBy(
                        truth.inPlay.stream().filter(blamed::holdsIn).toList(), next -> blamed.holdsIn(next.to()))
                && truth.canBeWonBy(
                        List.of(move.from()), next -> !blamed.negated().isMadeTrueBy(next));
        return unless(everDecides || !isHarmless || !hasPair, "a reason names what has no bearing", fact);
    }
}
