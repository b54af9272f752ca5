package lamplight.project.saving;

import java.util.Collection;
import java.util.Optional;
import lamplight.files.WalkthroughFiles;
import lamplight.project.OpenText;
import lamplight.project.Rename;
import org.apache.commons.lang3.StringUtils;

/** One text's share of a rename, which may be in its tab, on disk, in both or in neither. */
final class RenamedText {
    private final RenameEvidence evidence;
    private final boolean hasNewName;
    private Optional<OpenText> tab;
    private boolean isInTab = true;
    private boolean isOnDisk;

    /** A text that had the rename, and that Undo can bring back to a tab which has lost it. */
    private String withRename;

    /** For a text that has just been given the new name. */
    static RenamedText changed(OpenText text, String before, Rename rename) {
        return new RenamedText(text, RenameEvidence.between(before, text.text(), rename), true);
    }

    /** For a text that was not changed, and whose file has the old name until it is saved. */
    static RenamedText untouched(OpenText text) {
        return new RenamedText(text, RenameEvidence.NONE, false);
    }

    private RenamedText(OpenText text, RenameEvidence evidence, boolean hasNewName) {
        this.evidence = evidence;
        this.hasNewName = hasNewName;
        tab = Optional.of(text);
        withRename = text.text();
    }

    Optional<OpenText> tab() {
        return tab;
    }

    boolean isIn(Collection<OpenText> texts) {
        return tab.filter(texts::contains).isPresent();
    }

    boolean isUnsaved() {
        return isInTab && !isOnDisk;
    }

    boolean hasNewName() {
        return hasNewName;
    }

    boolean isInTab() {
        return isInTab;
    }

    boolean isOnDisk() {
        return isOnDisk;
    }

    /** A walkthrough that has been deleted is no longer part of its game. */
    boolean counts() {
        return tab.filter(OpenText::isMissing)
                .flatMap(OpenText::file)
                .filter(WalkthroughFiles::isWalkthrough)
                .isEmpty();
    }

    /**
     * Sees whether an edit or a reload has put the rename into the tab, or taken it out.
     *
     * @param latestName what the symbol is called after any later renames
     */
    void review(String oldName, String latestName) {
        if (tab.isEmpty() || isOnDisk) {
            return;
        }
        String text = tab.get().text();
        boolean isSeen = text.equals(withRename) || evidence.showsNewNameIn(text);
        if (!tab.get().hasOwnEdits()) {
            isInTab = isSeen;
            isOnDisk = isSeen;
        } else if (isSeen) {
            isInTab = true;
        } else if (evidence.showsOldNameIn(text)
                || (hasNewName
                        && !text.contains(latestName)
                        && StringUtils.countMatches(text, oldName) > StringUtils.countMatches(withRename, oldName))) {
            isInTab = false;
        } else if (isInTab
                || (text.contains(latestName) && !tab.get().stored().text().contains(latestName))) {
            isInTab = true;
            withRename = text;
        }
    }

    void markSaved() {
        isOnDisk = true;
    }

    void markLost() {
        isInTab = isOnDisk;
    }

    /** For when the tab is about to take other text. */
    void giveUp() {
        if (isUnsaved()) {
            withRename = tab.orElseThrow().text();
            isInTab = false;
        }
    }

    /** For when the tab no longer stands for the file. */
    void leave() {
        isInTab = isOnDisk;
        tab = Optional.empty();
        withRename = "";
    }
}
