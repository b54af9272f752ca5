package lamplight.playtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.NearWords;
import lamplight.text.Span;

/** Finds what a walkthrough had that a newer play lacks: its ending, or some of its score. */
public final class Losses {
    private static final String BANNER = "***";
    private static final Pattern WORD = Pattern.compile("(?U)\\w{3,}");
    private static final Set<String> COMMON_WORDS =
            Set.of("the", "you", "your", "have", "has", "are", "and", "with", "was", "were", "for", "that");
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}");
    private static final Pattern TELLS_SCORE = Pattern.compile("(?i)\\b(scored?|stored|points)\\b");

    private Losses() {}

    /** In whole sentences, with the ending first. */
    public static List<String> of(Walkthrough recorded, Replay now) {
        List<String> losses = new ArrayList<>();
        lostEnding(recorded, now).ifPresent(losses::add);
        if (now.waiting().isEmpty()) {
            fallenScore(recorded, now.timeline()).ifPresent(losses::add);
        }
        return losses;
    }

    public static Optional<String> lostEnding(Walkthrough recorded, Replay now) {
        if (!recorded.endsTheGame()) {
            return Optional.empty();
        }
        String lost = "It no longer reaches its ending";
        Timeline last = now.timeline();
        if (!last.isOver()) {
            return Optional.of(lost + ".");
        }
        List<String> before = endingIn(recorded.lastOutput());
        List<String> after = endingIn(Walkthrough.outputOf(last));
        if (isAnotherEnding(without(before, after), without(after, before), last.game())) {
            return Optional.of(lost + ": the game now ends in another way.");
        }
        return now.waiting().isEmpty()
                ? Optional.empty()
                : Optional.of(lost + ": the game is now over after turn " + last.number() + ".");
    }

    /** A last turn's banner, if it has one, or else all of it. */
    private static List<String> endingIn(List<String> output) {
        List<String> banners =
                output.stream().filter(line -> line.startsWith(BANNER)).toList();
        return banners.isEmpty() ? output : banners;
    }

    private static List<String> without(List<String> lines, List<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).toList();
    }

    /** An ending that was only reworded keeps most of its words, and its old lines are no longer in the source. */
    private static boolean isAnotherEnding(List<String> removed, List<String> added, TurnBasedGame game) {
        List<String> oldWords = wordsIn(removed);
        List<String> newWords = wordsIn(added);
        long kept = oldWords.stream()
                .filter(word -> newWords.contains(word)
                        || NearWords.closest(word, newWords).isPresent())
                .count();
        boolean isMostlyNew = !oldWords.isEmpty() && 2 * kept <= oldWords.size();
        return isMostlyNew || removed.stream().anyMatch(line -> isStillWritten(line, game));
    }

    private static List<String> wordsIn(List<String> lines) {
        return WORD.matcher(String.join(" ", lines).toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .filter(word -> !COMMON_WORDS.contains(word))
                .toList();
    }

    private static boolean isStillWritten(String printed, TurnBasedGame game) {
        String words = printed.replace(BANNER, "").strip();
        return !words.isEmpty()
                && game.behaviours().stream()
                        .flatMap(behaviour -> behaviour.lines().stream())
                        .map(Span::text)
                        .anyMatch(line -> line.endsWith(" " + words) || line.endsWith('"' + words + '"'));
    }

    private static Optional<String> fallenScore(Walkthrough recorded, Timeline now) {
        if (recorded.score().isPresent()) {
            return describeFall(recorded.score().getAsLong(), now.score());
        }
        // Without a record of the score, there is only what the game said of it.
        Optional<String> before = lastScoreLine(recorded.entries().stream().map(Walkthrough.Entry::output));
        Optional<String> after = lastScoreLine(now.history().stream().map(Walkthrough::outputOf));
        if (before.isEmpty() || !before.map(Losses::withoutNumbers).equals(after.map(Losses::withoutNumbers))) {
            return Optional.empty();
        }
        return describeFall(firstNumberIn(before.get()), firstNumberIn(after.orElseThrow()));
    }

    private static Optional<String> lastScoreLine(Stream<List<String>> outputs) {
        return outputs.flatMap(List::stream)
                .filter(line ->
                        TELLS_SCORE.matcher(line).find() && NUMBER.matcher(line).find())
                .reduce((earlier, later) -> later);
    }

    private static String withoutNumbers(String line) {
        return NUMBER.matcher(line).replaceAll("");
    }

    private static long firstNumberIn(String line) {
        return Long.parseLong(
                NUMBER.matcher(line).results().findFirst().orElseThrow().group());
    }

    private static Optional<String> describeFall(long before, long now) {
        return now < before
                ? Optional.of("The final score has fallen from " + before + " to " + now + ".")
                : Optional.empty();
    }
}
