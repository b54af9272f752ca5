package lamplight.project.saving;

import java.util.Collection;
import java.util.Optional;
import lamplight.files.WalkthroughFiles;
import lamplight.project.OpenText;

/** One text's share of a rename, which may be in its tab, on disk, in both or in neither. */
final class RenamedText {
    private final LineChanges takingBack;
    private final boolean hasNewName;
    private Optional<OpenText> tab;
    private boolean isInTab = true;
    private boolean isOnDisk;

    /** A text that had the rename, and that Undo can bring back to a tab which has lost it. */
    private String withRename;

    RenamedText(OpenText text, LineChanges takingBack) {
        this(text, takingBack, true);
    }

    /** For a text that was not changed, and whose file has the old name until it is saved. */
    static RenamedText untouched(OpenText text) {
        return new RenamedText(text, LineChanges.UNKNOWN, false);
    }

    private RenamedText(OpenText text, LineChanges takingBack, boolean hasNewName) {
        this.hasNewName = hasNewName;
        this.takingBack = takingBack;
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

    /** Sees whether an edit or a reload has put the rename into the tab, or taken it out. */
    void review() {
        if (tab.isEmpty() || isOnDisk) {
            return;
        }
        OpenText text = tab.get();
        if (text.hasOwnEdits()) {
            isInTab = isInTab || text.text().equals(withRename);
        } else {
            isInTab = text.text().equals(withRename)
                    || takingBack.appliedTo(text.text()).isPresent();
            isOnDisk = isInTab;
        }
    }

    void markSaved() {
        isOnDisk = true;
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

    /** The tab's text without the rename, unless a line that this changed has been edited since. */
    Optional<String> formerText() {
        return tab.filter(text -> isUnsaved()).flatMap(text -> takingBack.appliedTo(text.text()));
    }

    /** Returns whether the rename could be taken out of the tab. */
    boolean takeBack() {
        Optional<String> former = formerText();
        former.ifPresent(text -> {
            giveUp();
            tab.orElseThrow().replaceText(text);
        });
        return former.isPresent();
    }
}
