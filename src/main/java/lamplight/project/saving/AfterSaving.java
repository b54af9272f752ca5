package lamplight.project.saving;

/** What happens next: one thing if the author's text is safe, and another if they cancel or a save fails. */
public record AfterSaving(Runnable proceed, Runnable giveUp) {
    public static final AfterSaving NOTHING = only(() -> {});

    public static AfterSaving only(Runnable proceed) {
        return new AfterSaving(proceed, () -> {});
    }

    /** A step that comes first, and gives up in the same way. */
    public AfterSaving precededBy(Runnable step) {
        return new AfterSaving(step, giveUp);
    }
}
