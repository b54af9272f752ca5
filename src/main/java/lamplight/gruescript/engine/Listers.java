package lamplight.gruescript.engine;

import static lamplight.gruescript.engine.EntityKind.ROOM;
import static lamplight.gruescript.engine.EntityKind.THING;

import java.util.List;

/** What each lister lists, for the engine and the model both. */
public final class Listers<V, L> {
    private final WorldAccess world;
    private final ValueAccess<V> values;
    private final ListAccess<V, L> lists;
    private final TurnAccess<V> turn;

    public Listers(Primitives<V, L> primitives) {
        this.world = primitives.world();
        this.values = primitives.values();
        this.lists = primitives.lists();
        this.turn = primitives.turn();
    }

    public L of(Statement statement) {
        Term[] terms = statement.listArguments;
        List<V> given = values.values(terms);
        turn.spend(played -> terms.length);
        return switch (statement.listing().lister()) {
            case CARRIED -> lists.carried();
            case THINGS -> lists.matching(THING, thing -> true);
            case ROOMS -> lists.matching(ROOM, room -> true);
            case TAGGED -> lists.tagged(values.word(terms[0]));
            case HERE -> lists.matching(THING, world::isHere);
            case INSCOPE -> lists.matching(THING, world::isInScope);
            case IN -> lyingIn(values.findOrNone(ROOM, terms[0]));
            case DIRS -> lists.directions(values.find(ROOM, terms[0]));
            case THESE, FROM -> lists.of(given);
            case NUMBERS -> lists.numbers(values.number(given.get(0)), values.number(given.get(1)));
        };
    }

    private L lyingIn(int room) {
        return room == World.NONE ? lists.of(List.of()) : lists.matching(THING, thing -> world.isAt(thing, room));
    }
}
