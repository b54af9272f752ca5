package lamplight.playtest;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.ending.Ending;
import lamplight.language.ending.EndingWords;
import lamplight.language.ending.Tone;
import lamplight.language.ending.TurnEvents;
import lamplight.language.play.Behaviour;
import lamplight.language.play.WrittenEnding;
import lamplight.text.Characters;
import lamplight.text.Span;

/** Finds what a walkthrough had that a newer play lacks: its ending, or some of its score. */
public final class Losses {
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
        if (!now.waiting().isEmpty()) {
            return Optional.of(lost + ": the game is now over after turn " + last.number() + ".");
        }
        List<String> before = recorded.lastOutput();
        List<String> after = Walkthrough.outputOf(last);
        boolean isSame = recorded.ending()
                .map(name -> name.isReachedBy(last, !before.containsAll(after)))
                .orElseGet(() -> before.equals(after) || isOnlyReworded(recorded, last));
        return isSame && !passesOverItsWords(before, after, last)
                ? Optional.empty()
                : Optional.of(lost + ": the game now ends in another way.");
    }

    /** Words that are no longer printed, but are still written where this ending would take them from, were not reworded. */
    private static boolean passesOverItsWords(List<String> before, List<String> after, Timeline last) {
        List<String> gone = before.stream()
                .filter(line -> !after.contains(line))
                .map(line -> line.replace("***", "").strip())
                .toList();
        TurnEvents events = last.events();
        List<WrittenEnding> endings = last.game().endings();
        List<Behaviour> behaviours = last.game().behaviours();
        Stream<String> inBraces = endings.stream()
                .filter(each ->
                        each.isFilledIn() && each.behaviour() == events.ending().behaviour())
                .flatMap(each -> Ending.of(each).source(behaviours).stream())
                .limit(1)
                .flatMap(line -> Characters.lines(line.source().text()));
        Stream<String> unreached = events.firings().stream()
                .filter(firing -> !firing.isWhole())
                .flatMap(firing -> behaviours.get(firing.behaviour()).lines().stream())
                .map(Span::text);
        return endings.stream().anyMatch(each -> Ending.of(each).isBuiltIn() && gone.contains(each.words()))
                || Stream.concat(inBraces, unreached)
                        .anyMatch(line ->
                                gone.stream().anyMatch(words -> line.strip().endsWith(" " + words)));
    }

    /** For a walkthrough that does not name its ending. */
    private static boolean isOnlyReworded(Walkthrough recorded, Timeline last) {
        Ending now = last.events().ending();
        List<Integer> fired = new ArrayList<>(List.of(now.behaviour()));
        now.leadUp().forEach(firing -> fired.add(firing.behaviour()));
        Set<String> everyday = recorded.entries().stream()
                .filter(entry -> !entry.step().equals(last.step()))
                .flatMap(entry -> entry.output().stream())
                .collect(toSet());
        EndingWords.Lines lines = new EndingWords.Lines(recorded.lastOutput(), Walkthrough.outputOf(last), everyday);
        EndingWords words = new EndingWords(last.game(), fired, lines);
        return !words.fitAnotherBlock()
                && (readsAsALoss(lines.before()) || !(readsAsALoss(lines.after()) || words.suggestADeletion()));
    }

    private static boolean readsAsALoss(List<String> lines) {
        return Tone.of(String.join("\n", lines), Optional.empty()) == Tone.LOSS;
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
