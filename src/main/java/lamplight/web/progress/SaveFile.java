package lamplight.web.progress;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.language.play.TurnBasedGame;
import lamplight.text.TabbedLines;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/**
 * The file that a player downloads: a saved game, with lines that say whose it is and that may hold a whole play. The
 * engines pass over lines that they do not know, so the IDE and the command line restore it like any other.
 */
public record SaveFile(GameIdentity identity, TurnBasedGame game) {
    private static final String PAGE = "page\t";
    private static final String FORMAT = "1\t";
    private static final String PLAY = "play\t";
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** What has no place for more lines, or is not surely this game's, is given as it was stored. */
    public String write(Saved saved) {
        Optional<String> state = saved.state().filter(SaveFile::isWhole);
        if (state.isEmpty() || (saved instanceof Saved.Position position && !position.isCertain())) {
            return saved.text();
        }
        List<String> added = new ArrayList<>(List.of(PAGE + FORMAT + identity.describe()));
        if (saved instanceof Saved.Play) {
            linesOf(saved.text()).forEach(line -> added.add(PLAY + line));
        }
        List<String> lines = new ArrayList<>(linesOf(state.get()));
        lines.addAll(lines.size() - 1, added);
        return textOf(lines);
    }

    /** A saved game from the IDE or from another interpreter will do too, if it fits the game. */
    public Saved read(String file) throws UnreadableException {
        List<String> lines = linesOf(file.startsWith(BYTE_ORDER_MARK) ? file.substring(1) : file);
        List<String> marks = after(PAGE, lines);
        if (marks.isEmpty()) {
            if (!game.fits(textOf(lines))) {
                throw new UnreadableException("It is not a saved game of " + titleOf(identity.describe()) + ".");
            }
            return new Saved.Position(textOf(lines), false);
        }
        if (!marks.get(0).startsWith(FORMAT)) {
            throw new UnreadableException("It was saved by a later version of Lamplight.");
        }
        if (!isWhole(file)) {
            throw new UnreadableException("It has been cut short.");
        }
        checkIsOwn(marks.get(0).substring(FORMAT.length()));
        List<String> play = after(PLAY, lines);
        return play.isEmpty()
                ? new Saved.Position(
                        textOf(lines.stream()
                                .filter(line -> !line.startsWith(PAGE))
                                .toList()),
                        true)
                : new Saved.Play(textOf(play));
    }

    private void checkIsOwn(String description) throws UnreadableException {
        if (!identity.isGameOf(description)) {
            String title = titleOf(description);
            throw new UnreadableException(
                    title.equals(titleOf(identity.describe()))
                            ? "It was saved from another game of this name, or a very different version of this one."
                            : "It was saved from another game, " + title + ".");
        }
    }

    private static String titleOf(String description) {
        return Wording.quote(GameIdentity.titleIn(description));
    }

    private static boolean isWhole(String saved) {
        List<String> lines = linesOf(saved);
        return lines.get(lines.size() - 1).startsWith(TabbedLines.END + "\t");
    }

    private static List<String> after(String prefix, List<String> lines) {
        return lines.stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()))
                .toList();
    }

    private static List<String> linesOf(String text) {
        return List.of(text.strip().split("\r?\n", -1));
    }

    private static String textOf(List<String> lines) {
        return String.join("\n", lines) + "\n";
    }
}
