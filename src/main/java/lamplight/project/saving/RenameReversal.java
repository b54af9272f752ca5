package lamplight.project.saving;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lamplight.project.OpenText;
import lamplight.project.Rename;
import lamplight.project.analysis.MainFile;
import lamplight.project.analysis.TextSnapshot;
import lamplight.project.walkthroughs.WalkthroughTexts;
import lamplight.text.Origin;
import lamplight.text.TextEdit;
import lamplight.text.UnreadableException;

/**
 * Takes renames back in a game as it stood at one moment. It goes by symbol, so it reaches lines that were written since.
 *
 * @param latestFirst the renames
 */
record RenameReversal(WalkthroughTexts game, List<Rename> latestFirst) {
    /** Returns every open text as it is without them. This is for a background thread. */
    Map<Origin, String> texts() throws UnreadableException {
        MainFile main = game.main();
        TextSnapshot now = game.open();
        for (Rename rename : latestFirst) {
            Rename.Changes changes = rename.reversed().changesTo(now.analyse(main), new WalkthroughTexts(main, now));
            Map<Origin, String> texts = new HashMap<>(now.texts());
            changes.edits()
                    .forEach((source, edits) -> texts.put(source.origin(), TextEdit.applied(source.text(), edits)));
            now = new TextSnapshot(texts, now.untitled(), now.moved().then(changes.moves()));
        }
        return now.texts();
    }

    boolean isStillOf(OpenText text) {
        return text.text().equals(game.open().texts().get(text.origin().get()));
    }
}
