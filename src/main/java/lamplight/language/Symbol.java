package lamplight.language;

/**
 * Something that has a name.
 *
 * @param fixed whether the name means something to the engine or the player, and so cannot just be changed
 * @param scope what tells it from others of the same kind and name, in a language that has such
 */
public record Symbol(SymbolKind kind, String name, boolean fixed, String scope) {
    public Symbol(SymbolKind kind, String name, boolean fixed) {
        this(kind, name, fixed, "");
    }
}
