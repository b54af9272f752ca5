package lamplight.playtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.language.Language;
import lamplight.language.play.Game;
import lamplight.language.play.Rules;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.Source;
import lamplight.text.UnreadableException;

/** Plays a game's walkthroughs by the rules that players of the compiled game get, for an author who is exporting it. */
public final class ExportReview {
    /** Fetches a walkthrough's text. */
    public interface Reading {
        Source read() throws UnreadableException;
    }

    private final Language language;
    private final TurnBasedGame game;
    private final Rules published;
    private final List<RulesComparison> comparisons = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();

    private ExportReview(Language language, TurnBasedGame game, Rules published) {
        this.language = language;
        this.game = game;
        this.published = published;
    }

    /** Absent for a game that has no choice of rules. */
    public static Optional<ExportReview> of(Language language, Game game) {
        return game instanceof TurnBasedGame played
                ? language.ruleChoice().map(choice -> new ExportReview(language, played, choice.published()))
                : Optional.empty();
    }

    public void compare(String name, Reading walkthrough) {
        try {
            Source text = walkthrough.read();
            if (WalkthroughFormat.isFor(text.text(), language)) {
                RulesComparison.of(name, WalkthroughFormat.read(text, language), game, published)
                        .ifPresent(comparisons::add);
            }
        } catch (UnreadableException e) {
            noteFailure(e);
        }
    }

    /** A walkthrough that cannot be read does not stop an export. */
    public void noteFailure(UnreadableException failure) {
        unread.add("Not compared: " + failure.getMessage());
    }

    /** One for each walkthrough that was not tested by the published rules. */
    public List<RulesComparison> comparisons() {
        return comparisons;
    }

    /** In whole sentences, why any other walkthrough could not be played. */
    public List<String> unread() {
        return unread;
    }

    public boolean hasDifferences() {
        return comparisons.stream()
                .anyMatch(comparison -> comparison.difference().isPresent());
    }

    /** Why a difference matters, for a web page or else for a compiled game. */
    public String explanation(boolean isPage) {
        return isPage
                ? "The page plays by %s. A compiled game is played by %s."
                        .formatted(game.rules().orElseThrow().title(), published.title())
                : "Players get " + published.title() + ", and this game was not tested by them.";
    }
}
