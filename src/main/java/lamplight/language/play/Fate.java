package lamplight.language.play;

/** How a language's own rules say that a play has turned out, whatever the game's words are. */
public enum Fate {
    WON,
    DEAD
}
