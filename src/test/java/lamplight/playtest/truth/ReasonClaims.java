package lamplight.playtest.truth;

import static lamplight.playtest.truth.Falsehood.unless;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.play.Fate;
import org.jspecify.annotations.Nullable;

/** Checks the reason that is given for a fatal move. Words that it cannot read count as false, so that none go unchecked. */
final class ReasonClaims {
    static final String TIME = "Time runs out. ";
    static final String LUCK = "The dice can lose the game. ";

    private static final Pattern OPENING =
            Pattern.compile("The dice can lose the game before the first command(?:: (.*))?\\.");
    private static final Pattern DEATH = Pattern.compile("After `[^`]*`, the player is dead, but the game goes on\\.");
    private static final Pattern CHANGES =
            Pattern.compile("After `[^`]*`, (?:(.*), and )?`[^`]*` can no longer lead to the win\\.");
    private static final Pattern NEEDER = Pattern.compile("which `([^`]*)` needs");
    private static final Pattern LOSSES = Pattern.compile(
            "After `[^`]*`, (.*?), which (?:`[^`]*`|the win) needs\\.(?: The same goes for (.*?)\\.)?((?: Also, .*)?)");

    /** The names of the parts whose values Plot does not tell. */
    private static final Pattern UNTOLD = Pattern.compile(
            "(a counter|the light that is left|what is carried or its order|the order of the ways from .*|a property of .*|the chance to .*) has changed");

    private final Truth truth;
    private final Clocks clocks;
    private final LossClaims losses;

    ReasonClaims(Truth truth, Clocks clocks) {
        this.truth = truth;
        this.clocks = clocks;
        this.losses = new LossClaims(truth);
    }

    Stream<Falsehood> check(String why, Move move) {
        if (why.startsWith(TIME)) {
            return Falsehood.all(
                    unless(!clocks.runningIn(move.from()).isEmpty(), "time runs out with no clock", TIME),
                    unless(!clocks.doesOtherHarm(move), "time is blamed for other harm", TIME));
        }
        if (why.startsWith(LUCK)) {
            return Falsehood.all(
                    unless(isBadLuck(move), "the dice are not to blame", LUCK),
                    check(why.substring(LUCK.length()), move));
        }
        if (DEATH.matcher(why).matches()) {
            return unless(move.events().fate().equals(Optional.of(Fate.DEAD)), "the player is not dead", why);
        }
        Matcher lost = LOSSES.matcher(why);
        if (lost.matches()) {
            return clausesOf(lost).flatMap(clause -> losses.check(clause, neederIn(why), move));
        }
        return Stream.of(OPENING.matcher(why), CHANGES.matcher(why))
                .filter(Matcher::matches)
                .findFirst()
                .map(said -> listed(said.group(1)).flatMap(change -> checkChange(change, move)))
                .orElseGet(() -> unless(false, "a reason cannot be read", why));
    }

    /** Whether the same command is harmless by another fall of the dice. */
    boolean isBadLuck(Move move) {
        return truth.all.movesFor(move.from(), move.command()).stream().anyMatch(truth::keepsHope);
    }

    private static Optional<String> neederIn(String why) {
        return NEEDER.matcher(why).results().map(said -> said.group(1)).findFirst();
    }

    private static Stream<String> listed(@Nullable String list) {
        return list == null ? Stream.empty() : Pattern.compile(", | and ").splitAsStream(list);
    }

    private static Stream<String> clausesOf(MatchResult said) {
        String first = said.group(1);
        Stream<String> alike = listed(said.group(2)).map(name -> LossClaims.saidOf(name, first));
        Stream<String> also = Pattern.compile(" Also, (.*?)\\.(?= Also|$)")
                .matcher(said.group(3))
                .results()
                .map(other -> other.group(1));
        return Stream.of(Stream.of(first), alike, also).flatMap(some -> some);
    }

    private Stream<Falsehood> checkChange(String words, Move move) {
        if (UNTOLD.matcher(words).matches()) {
            return unless(move.to() != move.from(), "the move did not make it so", words);
        }
        return Statement.read(words)
                .map(change -> Facts.ECHOES.contains(change.subject())
                        ? unless(false, "a reason names the last command", words)
                        : Falsehood.all(
                                unless(
                                        change.isMadeTrueBy(move) || isDownToLuck(change, move),
                                        "the move did not make it so",
                                        words),
                                losses.checkBearing(change.subject(), Optional.empty(), move)))
                .orElseGet(() -> unless(false, "a reason cannot be read", words));
    }

    private boolean isDownToLuck(Statement change, Move move) {
        return change.holdsIn(move.to())
                && truth.all.movesFor(move.from(), move.command()).stream()
                        .anyMatch(other -> !change.holdsIn(other.to()));
    }
}
