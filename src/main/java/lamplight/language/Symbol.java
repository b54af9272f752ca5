package lamplight.language;

/**
 * Something that has a name.
 *
 * @param fixed whether the name means something to the engine or the player, and so cannot just be changed
 */
public record Symbol(SymbolKind kind, String name, boolean fixed) {}
