package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.GameModel;
import lamplight.language.play.Probe;
import lamplight.language.play.RandomNumbers;
import lamplight.language.play.Session;

/** A world as an explorer sees it. */
final class GruescriptProbe implements Probe {
    private static final Set<String> WORDING = Set.of(Entity.NAME, Entity.DISPLAY, Entity.DESC);

    private enum Aspect {
        LOCATION,
        TAG,
        PROPERTY,
        EXIT,
        VARIABLE,
        HAND
    }

    private enum Location {
        CARRIED,
        HERE,
        ELSEWHERE,
        OFFSTAGE
    }

    private final GruescriptGame game;
    private final World world;
    private final List<Offer> offers;

    GruescriptProbe(GruescriptGame game, World world, List<Offer> offers) {
        this.game = game;
        this.world = world;
        this.offers = offers;
    }

    @Override
    public List<String> moves() {
        List<String> moves = new ArrayList<>(offers.size());
        offers.forEach(offer -> moves.add(offer.command()));
        return moves;
    }

    private static int part(Aspect aspect, int entity, String key) {
        return (key.hashCode() * 31 + aspect.name().hashCode()) * 1_000_003 + entity;
    }

    @Override
    public void changesSince(Session earlier, Changes changes) {
        World before = ((GruescriptProbe) earlier.probe()).world;
        for (int number = 0; number < world.count(); number++) {
            boolean isNew = number >= before.count();
            int was = isNew ? World.NONE : before.placeOf(number);
            if (world.placeOf(number) != was) {
                changes.changed(
                        part(Aspect.LOCATION, number, ""),
                        locationOf(number).name().hashCode());
            }
            if (!isNew && !world.sharesEntityWith(before, number)) {
                compare(number, world.entity(number), before.entity(number), changes);
            }
        }
        if (world.held != before.held && world.held != World.NONE) {
            changes.changed(part(Aspect.HAND, world.held, ""), 1);
        }
        for (String name : world.variables.namesChangedSince(before.variables)) {
            boolean isEcho =
                    name.equals(Variables.VERB) || name.equals(Variables.THING) || name.equals(Variables.DIRECTION);
            if (!isEcho) {
                Value value = world.variable(name);
                changes.changed(part(Aspect.VARIABLE, 0, name), value.text().hashCode());
            }
        }
    }

    private Location locationOf(int thing) {
        if (world.placeOf(thing) < 0) {
            return world.isCarried(thing) ? Location.CARRIED : Location.OFFSTAGE;
        }
        return world.placeOf(thing) == world.room ? Location.HERE : Location.ELSEWHERE;
    }

    private static void compare(int number, Entity now, Entity before, Changes changes) {
        for (String tag : now.tags()) {
            if (!before.has(tag)) {
                changes.changed(part(Aspect.TAG, number, tag), 1);
            }
        }
        for (String tag : before.tags()) {
            if (!now.has(tag)) {
                changes.changed(part(Aspect.TAG, number, tag), 0);
            }
        }
        now.properties().forEach((key, value) -> {
            if (!value.equals(before.property(key)) && !WORDING.contains(key)) {
                changes.changed(part(Aspect.PROPERTY, number, key), value.text().hashCode());
            }
        });
        now.exits().forEach((direction, room) -> {
            if (!room.equals(before.exits().get(direction))) {
                changes.changed(part(Aspect.EXIT, number, direction), room.hashCode());
            }
        });
    }

    @Override
    public int room() {
        return world.room;
    }

    @Override
    public long score() {
        Value score = world.variable(Variables.SCORE);
        return score.isNumber() ? score.number() : 0;
    }

    @Override
    public GameModel model(List<Session> others, BooleanSupplier stopped) {
        List<GruescriptSession> starts = new ArrayList<>(List.of(new GruescriptSession(game, world.copy(), offers)));
        others.forEach(other -> starts.add((GruescriptSession) other));
        return game.modeller.model(game, starts, stopped);
    }

    @Override
    public boolean isRoutine(String command) {
        return idling().equals(Optional.of(command))
                || offers.stream()
                        .filter(offer -> offer.isCommand(command))
                        .anyMatch(offer -> offer.kind() == Offer.Kind.EXIT || offer.kind() == Offer.Kind.HOLD);
    }

    @Override
    public Optional<String> idling() {
        return game.canIdle() ? Optional.of(NativeVerbs.WAIT) : Optional.empty();
    }

    @Override
    public RandomNumbers dice() {
        return world.random;
    }

    @Override
    public int estimatedBytes() {
        return 400 + 16 * world.count() + 8 * world.variables.size() + 32 * offers.size();
    }
}
