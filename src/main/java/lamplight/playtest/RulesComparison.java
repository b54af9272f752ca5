package lamplight.playtest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.language.play.Output;
import lamplight.language.play.Rules;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.Html;
import lamplight.text.Wording;

/**
 * A walkthrough, played both by the rules that it was tested by and by those that players of the compiled game get.
 *
 * @param difference the first turn that a player would find different
 */
public record RulesComparison(String name, Rules published, Optional<Difference> difference) {
    /** A turn, and how it went by each of the rules. */
    public record Difference(int turn, Step step, List<Version> versions) {}

    public record Version(Rules rules, String output) {
        public String heading() {
            return "By " + rules.title() + ":";
        }
    }

    /**
     * What a player takes from a turn. Where a room is described among the messages is left out, because interpreters
     * show the room apart from them.
     */
    private record Seen(
            List<String> messages, Set<String> rooms, String room, List<String> things, long score, boolean isOver) {
        static Seen in(Timeline turn) {
            List<String> messages = new ArrayList<>();
            Set<String> rooms = new HashSet<>();
            for (Output output : turn.turn().output()) {
                if (!(output instanceof Output.RoomDescription)) {
                    messages.add(output.plainText());
                } else if (!turn.isOver()) {
                    output.plainText().lines().findFirst().ifPresent(rooms::add);
                }
            }
            return new Seen(messages, rooms, turn.scene().room(), turn.scene().things(), turn.score(), turn.isOver());
        }
    }

    /** Absent if both the game and the walkthrough go by the published rules already. */
    public static Optional<RulesComparison> of(
            String name, Walkthrough walkthrough, TurnBasedGame game, Rules published) {
        return Stream.concat(game.rules().stream(), walkthrough.rules().stream())
                .filter(rules -> !rules.equals(published))
                .findFirst()
                .map(tested -> new RulesComparison(
                        name,
                        published,
                        firstDifference(play(walkthrough, game, tested), play(walkthrough, game, published))));
    }

    private static List<Timeline> play(Walkthrough walkthrough, TurnBasedGame game, Rules rules) {
        return Replay.of(game.playedBy(rules), walkthrough.seed(), walkthrough.steps())
                .timeline()
                .history();
    }

    private static Optional<Difference> firstDifference(List<Timeline> one, List<Timeline> other) {
        for (int turn = 0; turn < Math.min(one.size(), other.size()); turn++) {
            Timeline before = one.get(turn);
            Timeline now = other.get(turn);
            if (!Seen.in(before).equals(Seen.in(now))) {
                boolean readsAlike = Walkthrough.outputOf(before).equals(Walkthrough.outputOf(now));
                List<Version> versions = List.of(versionOf(before, readsAlike), versionOf(now, readsAlike));
                return Optional.of(new Difference(turn, before.step(), versions));
            }
        }
        return Optional.empty();
    }

    /** Two turns that read alike differ in what they leave behind, so that is added. */
    private static Version versionOf(Timeline turn, boolean withScene) {
        List<String> lines = new ArrayList<>(Walkthrough.outputOf(turn));
        if (withScene) {
            List<String> parts = new ArrayList<>(List.of(turn.scene().room()));
            parts.addAll(turn.scene().things());
            parts.add("score " + turn.score());
            lines.add("[" + Html.toPlainText(String.join("; ", parts)) + "]");
        }
        return new Version(
                turn.game().rules().orElseThrow(), lines.isEmpty() ? "[Nothing is printed]" : String.join("\n", lines));
    }

    /** The turn that differs by each of the rules, or none. */
    public List<Version> versions() {
        return difference.map(Difference::versions).orElse(List.of());
    }

    public String summary() {
        String walkthrough = "The walkthrough " + Wording.quote(name);
        return difference
                .map(first -> "%s first differs by %s at %s."
                        .formatted(
                                walkthrough,
                                published.title(),
                                first.turn() == 0
                                        ? "the start"
                                        : "turn " + first.turn() + ", "
                                                + Wording.quote(first.step().describe())))
                .orElse(walkthrough + " plays the same by " + published.title() + ".");
    }
}
