package lamplight.ide.settings;

/** The theme that the author has asked for. */
public enum ThemeChoice {
    SYSTEM("The system's"),
    LIGHT("Light"),
    DARK("Dark");

    private final String title;

    ThemeChoice(String title) {
        this.title = title;
    }

    @Override
    public String toString() {
        return title;
    }
}
