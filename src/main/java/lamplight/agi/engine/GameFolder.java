package lamplight.agi.engine;

import java.util.ArrayList;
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
        List<String> cautions = new ArrayList<>();
        for (Resources.Unreadable lost : resources.unreadable()) {
            cautions.add(Wording.capitalise(lost.kind().label(lost.number())) + " is left out. " + lost.reason());
        }
        if (isTooLargeForSierra()) {
            cautions.add("The game fills more than five volumes, and Sierra's version 2 interpreter opens only five.");
        }
        return cautions;
    }

    private boolean isTooLargeForSierra() {
        try {
            return files().containsKey("VOL.5") && !resources.isVersion3();
        } catch (UnreadableException reportedByTheExport) {
            return false;
        }
    }
}
