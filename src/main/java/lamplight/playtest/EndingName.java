package lamplight.playtest;

import static java.util.Comparator.comparing;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import lamplight.language.ending.BlockName;
import lamplight.language.ending.BlockNames;
import lamplight.language.ending.Ending;
import lamplight.language.ending.Firing;

/**
 * An {@link Ending} as a walkthrough records it, by names that outlive edits.
 *
 * @param blocks the one that ends the game, and then its lead-up, without what also fired for another command
 */
public record EndingName(List<BlockName> blocks) {
    /** Absent while the game goes on. It plays the turns again. */
    public static Optional<EndingName> of(Timeline play) {
        if (!play.isOver()) {
            return Optional.empty();
        }
        BlockNames names = new BlockNames(play.game());
        Ending end = play.events().ending();
        BlockName ender = end.isBuiltIn() ? BlockName.builtIn(end.fate()) : names.of(end.behaviour(), true);
        Stream<BlockName> leadUp = unusualIn(end, play).stream()
                .sorted(comparing(Firing::behaviour))
                .map(firing -> names.of(firing.behaviour(), firing.isWhole()));
        return Optional.of(new EndingName(
                Stream.concat(Stream.of(ender), leadUp).distinct().toList()));
    }

    private static Set<Firing> unusualIn(Ending ending, Timeline play) {
        Set<Firing> left = new HashSet<>(ending.leadUp());
        for (Timeline turn : play.history()) {
            if (!left.isEmpty() && !turn.step().equals(play.step())) {
                turn.events().firings().forEach(left::remove);
            }
        }
        return left;
    }

    /** A new lead-up makes it another ending only if the last turn has new words, so that bookkeeping may be added. */
    boolean isReachedBy(Timeline play, boolean hasNewWords) {
        BlockNames names = new BlockNames(play.game());
        BiPredicate<BlockName, Firing> fits = (name, firing) -> names.fits(name, firing.behaviour(), firing.isWhole());
        Ending now = play.events().ending();
        Ending added = now.without(firing -> blocks.stream().anyMatch(name -> fits.test(name, firing)));
        boolean hasSameEnder = now.isBuiltIn()
                ? blocks.get(0).equals(BlockName.builtIn(now.fate()))
                : names.fits(blocks.get(0), now.behaviour(), true);
        return hasSameEnder
                && blocks.stream()
                        .skip(1)
                        .allMatch(name -> now.leadUp().stream().anyMatch(each -> fits.test(name, each)))
                && (!hasNewWords || unusualIn(added, play).isEmpty());
    }
}
