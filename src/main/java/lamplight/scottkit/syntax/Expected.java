package lamplight.scottkit.syntax;

/** What the grammar allows at some point. */
public enum Expected {
    DIRECTIVE,
    PERCENT_DIRECTIVE,
    ROOM_PART,
    ITEM_PART,
    WHEN,
    AND,
    CONDITION,
    RESULT,
    ROOM,
    ITEM,
    DIRECTION,
    VERB,
    NOUN
}
