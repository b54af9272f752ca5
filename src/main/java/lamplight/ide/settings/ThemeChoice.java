package lamplight.ide.settings;

/** The theme that the author has asked for. */
public enum ThemeChoice {
    SYSTEM("The system's", "system"),
    LIGHT("Light", "NSAppearanceNameAqua"),
    DARK("Dark", "NSAppearanceNameDarkAqua");

    private final String title;
    private final String macAppearance;

    ThemeChoice(String title, String macAppearance) {
        this.title = title;
        this.macAppearance = macAppearance;
    }

    /** What a Mac is told, so that the title bar and its own dialogs match. */
    public String macAppearance() {
        return macAppearance;
    }

    @Override
    public String toString() {
        return title;
    }
}
