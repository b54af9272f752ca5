package lamplight.playtest.truth;

/** How Plot is told what the win is. */
public enum WinSource {
    WORDS,
    MARK,
    WALKTHROUGH,
    GUESS
}
