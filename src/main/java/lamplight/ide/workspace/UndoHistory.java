package lamplight.ide.workspace;

/** What a document needs of its editor's Undo. */
public interface UndoHistory {
    /** Makes some changes as one step. */
    void editAtomically(Runnable changes);

    void discardAllEdits();
}
