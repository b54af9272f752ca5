package lamplight.language.play;

/** One way of playing a language's games, where its interpreters disagree. */
public interface Rules {
    /** As an option or a file names them, such as "scottfree". */
    String word();

    /** The interpreter whose rules they are. */
    String interpreter();

    /** A few words on why an author would choose them. */
    String purpose();

    /** Whether they are those of a source or a walkthrough that names none. */
    boolean isDefault();

    /** Such as "ScottFree's rules". */
    default String title() {
        return interpreter() + "'s rules";
    }
}
