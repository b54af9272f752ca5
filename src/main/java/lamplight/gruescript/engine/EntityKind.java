package lamplight.gruescript.engine;

/** What a name has to be the name of. */
public enum EntityKind {
    THING("thing"),
    ROOM("room"),
    /** Where a thing and a room share a name, it means the thing, as in the official engine. */
    EITHER("thing or room");

    final String noun;

    EntityKind(String noun) {
        this.noun = noun;
    }
}
