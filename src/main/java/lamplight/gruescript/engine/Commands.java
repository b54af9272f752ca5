package lamplight.gruescript.engine;

import static lamplight.gruescript.engine.EntityKind.EITHER;
import static lamplight.gruescript.engine.EntityKind.ROOM;
import static lamplight.gruescript.engine.EntityKind.THING;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.Value;
import lamplight.language.play.Fate;

/** What each command does, for the engine and the model both. */
public final class Commands<V, L> {
    private final WorldAccess world;
    private final ValueAccess<V> values;
    private final ListAccess<V, L> lists;
    private final TurnAccess<V> turn;
    private final Listers<V, L> listers;

    public Commands(Primitives<V, L> primitives) {
        this.world = primitives.world();
        this.values = primitives.values();
        this.lists = primitives.lists();
        this.turn = primitives.turn();
        this.listers = new Listers<>(primitives);
    }

    /** A call stays out of the large method, whose frames would fill the stack before calls reach their limit. */
    public void run(Command command, Statement statement) {
        if (command == Command.RUN) {
            turn.call(values.values(statement.arguments));
        } else {
            perform(command, statement);
        }
    }

    private void perform(Command command, Statement statement) {
        Term[] terms = statement.arguments;
        switch (command) {
            case SAY -> turn.say(statement.text());
            case SAYAT -> sayAt(values.findOrNone(ROOM, terms[0]), statement.text());
            case DIE -> die(statement.text());
            case STATUS -> turn.setStatus(statement.text());
            case BRING -> world.put(thing(terms[0]), world.room());
            case HIDE -> world.put(thing(terms[0]), World.NONE);
            case GIVE -> world.give(thing(terms[0]));
            case CARRY -> world.move(thing(terms[0]), World.CARRIED);
            case UNHOLD -> world.hold(World.NONE);
            case WEAR -> wear(thing(terms[0]));
            case UNWEAR -> world.tag(thing(terms[0]), Tags.WORN, false);
            case PUT -> world.put(thing(terms[0]), room(terms[1]));
            case PUTNEAR -> world.put(thing(terms[0]), world.roomOf(thing(terms[1])));
            case SWAP -> swap(thing(terms[0]), thing(terms[1]));
            case GOTO -> world.goTo(room(terms[0]));
            case OPEN -> open(room(terms[0]), values.word(terms[1]), room(terms[2]));
            case CLOSE -> close(room(terms[0]), terms[1]);
            case TAG -> tag(values.find(EITHER, terms[0]), values.word(terms[1]), true);
            case UNTAG -> tag(values.find(EITHER, terms[0]), values.word(terms[1]), false);
            case TAGROOM -> tag(world.room(), values.word(terms[0]), true);
            case UNTAGROOM -> tag(world.room(), values.word(terms[0]), false);
            case CLEAR -> clear(values.word(terms[0]));
            case ASSIGN -> values.store(terms[0], values.value(terms[1]));
            case WRITE -> values.store(terms[0], values.literal(statement.text()));
            case FREEZE -> values.store(terms[0], turn.expanded(values.stored(terms[0])));
            case ADD -> values.store(terms[0], values.sum(values.number(values.stored(terms[0])), number(terms[1])));
            case RANDOM -> values.store(terms[0], values.roll(number(terms[1])));
            case PICK -> values.store(terms[0], lists.pick(listers.of(statement)));
            case COUNT -> values.store(terms[0], lists.count(listers.of(statement)));
            case RUN -> run(command, statement);
            case CREATE -> turn.onlyInPlay(play -> play.create(values.word(terms[0]), false, statement.text()));
            case CREATEROOM -> turn.onlyInPlay(play -> play.create(values.word(terms[0]), true, statement.text()));
            case DESTROY -> world.put(thing(terms[0]), World.DESTROYED);
            case DESTROYROOM -> turn.onlyInPlay(play -> play.destroyRoom(room(terms[0])));
            case LOG ->
                turn.log(values.joined(Arrays.stream(terms).map(this::logged).toList(), " "));
        }
    }

    private int thing(Term name) {
        return values.find(THING, name);
    }

    private int room(Term name) {
        return values.find(ROOM, name);
    }

    private V number(Term term) {
        return values.number(values.value(term));
    }

    private void sayAt(int room, Value text) {
        if (room != World.NONE && world.isPlayerIn(room)) {
            turn.say(text);
        }
    }

    private void die(Value text) {
        if (text.text().isEmpty()) {
            turn.end(turn.wordsOf(Phrase.YOU_ARE_DEAD), Optional.of(Fate.DEAD));
        } else {
            turn.end(text, Optional.empty());
        }
    }

    private void wear(int thing) {
        world.letGo(thing);
        world.tag(thing, Tags.WORN, true);
        if (!world.isCarried(thing)) {
            world.move(thing, world.has(thing, Tags.PORTABLE) ? World.CARRIED : world.room());
        }
    }

    private void swap(int first, int second) {
        if (first != second) {
            world.exchange(first, second);
            takeOffUnlessJustCarried(first);
            takeOffUnlessJustCarried(second);
        }
    }

    private void takeOffUnlessJustCarried(int thing) {
        if (world.has(thing, Tags.WORN) && (!world.isCarried(thing) || world.holds(thing))) {
            world.tag(thing, Tags.WORN, false);
        }
    }

    private void open(int room, String direction, int destination) {
        turn.spend(played -> played.entity(room).costOfChangingExits());
        world.setExit(room, direction, destination);
    }

    private void close(int room, Term direction) {
        turn.spend(played -> played.entity(room).costOfChangingExits());
        world.setExit(room, values.word(direction), World.NONE);
    }

    private void tag(int entity, String tag, boolean present) {
        turn.spend(played -> played.entity(entity).tags().size() / 4);
        world.tag(entity, tag, present);
    }

    private void clear(String tag) {
        turn.spend(played -> played.count() / 4);
        turn.forEach(entity -> world.tag(entity, tag, false));
    }

    /** A word with a dot in it is shown as it stands, unless it is a reference after all. */
    private V logged(Term term) {
        if (term instanceof Term.Property property
                && property.owner() instanceof Term.Constant owner
                && values.lookUp(EITHER, values.value(owner)) == World.NONE) {
            return values.joined(List.of(values.value(owner), logged(property.key())), ".");
        }
        return values.value(term);
    }
}
