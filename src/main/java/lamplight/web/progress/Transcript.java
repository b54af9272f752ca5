package lamplight.web.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import lamplight.language.play.Turn;
import lamplight.playtest.EndingName;
import lamplight.playtest.PlaytestMark;
import lamplight.playtest.Walkthrough;
import lamplight.playtest.WalkthroughFormat;
import lamplight.text.TabbedLines;

/** A playthrough as the walkthrough that a playtester sends to the author. */
public final class Transcript {
    private Transcript() {}

    /** {@code plainText} gives what a turn printed, without markup. */
    public static String of(Playthrough play, GameIdentity game, Function<Turn, String> plainText) {
        Walkthrough played = Walkthrough.of(game.language(), play.timeline(), plainText);
        Optional<String> id = game.ids().stream().findFirst();
        List<Walkthrough.Entry> entries = new ArrayList<>();
        for (Walkthrough.Entry entry : played.entries()) {
            List<String> comments =
                    entries.isEmpty() ? List.of(new PlaytestMark(id).line()) : commentsAfter(entries.size() - 1, play);
            entries.add(new Walkthrough.Entry(comments, entry.step(), entry.output()));
        }
        // Naming the ending plays the turns again, and a script's sounds and dialogs must not come twice.
        Optional<EndingName> ending =
                play.timeline().game().hasScripts() ? Optional.empty() : EndingName.of(play.timeline());
        String text = WalkthroughFormat.write(played.withEntries(entries).withEnding(ending));
        List<String> last = commentsAfter(entries.size() - 1, play);
        return last.isEmpty() ? text : text + "\n" + String.join("\n", last) + "\n";
    }

    private static List<String> commentsAfter(int turn, Playthrough play) {
        return play.notesAfter(turn).stream()
                .map(note -> "# " + TabbedLines.field(note))
                .toList();
    }
}
