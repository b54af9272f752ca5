package lamplight.ide.layout;

/** What a game's panel can ask of the tab that it is shown in. While another game is active, asking does nothing. */
public interface PanelTab {
    void reveal();

    /** The same, if its side is in view and is not where the author is working. */
    void revealIfThereIsRoom();

    /** Puts a number after the tab's title, unless it is 0. */
    void showCount(long count);

    void toggleMaximised();
}
