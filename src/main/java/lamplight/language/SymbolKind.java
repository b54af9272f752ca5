package lamplight.language;

/** A sort of thing that a game declares or names, such as a room. */
public record SymbolKind(String singular, String plural, Role role) {
    /** What it is to a game in any language. This picks its icon. */
    public enum Role {
        PLACE,
        OBJECT,
        BEHAVIOUR,
        VALUE
    }
}
