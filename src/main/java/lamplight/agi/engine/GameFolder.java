package lamplight.agi.engine;

import java.util.List;
import java.util.Map;
import lamplight.agi.format.Volumes;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.language.play.Game;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** A game as other interpreters read it. Many games list resources that they lost long ago and never use. */
record GameFolder(Resources resources) implements Game.Folder {
    @Override
    public Map<String, byte[]> files() throws UnreadableException {
        try {
            // This is the one resource that no game can do without.
            resources.get(ResourceKind.LOGIC, 0);
            return Volumes.write(resources);
        } catch (AgiException failure) {
            throw new UnreadableException(failure.getMessage(), failure);
        }
    }

    @Override
    public List<String> cautions() {
        return resources.unreadable().stream()
                .map(lost -> Wording.capitalise(lost.kind().label(lost.number())) + " is left out. " + lost.reason())
                .toList();
    }
}
