package lamplight.language.parsing;

/** The table of the settings by which an author tells Plot what is meant. */
public final class PlotSettings {
    public static final Setting WIN = new Setting(
            "win",
            "[TEXT]",
            "The action or block below is a winning ending. With words, any ending that prints them is.",
            true);
    public static final Setting INTENDED = new Setting(
            "intended",
            "[COMMAND]",
            "The dead ends that come from the line below are meant. With a command, only that one's is.",
            false);

    private PlotSettings() {}
}
