package lamplight.gruescript.model;

import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.engine.World;
import lamplight.gruescript.engine.WorldAccess;
import lamplight.language.model.Cases;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.model.Truth;

/** The model's side of {@link WorldAccess}. */
final class PathWorld implements WorldAccess {
    private final WorldModel world;
    private final Logic logic;
    private final VariableScope scope;
    private final Paths paths;
    private final Choice choice;

    /** The branch on which the hand was last emptied of a thing. */
    private Node afterLettingGo = Node.NEVER;

    PathWorld(WorldModel world, VariableScope scope, Paths paths, Choice choice) {
        this.world = world;
        this.logic = world.logic;
        this.scope = scope;
        this.paths = paths;
        this.choice = choice;
    }

    /** Changes something other than a variable. */
    void change(Consumer<Node> effect) {
        paths.act(branch -> {
            choice.end();
            scope.noteChangeOfWorld(branch.when());
            effect.accept(branch.when());
            return branch;
        });
    }

    @Override
    public int room() {
        return paths.choose(branch -> branch.rooms().all().stream()
                .map(room -> new Paths.Option<>(
                        (int) room.value(), branch.and(logic, room.when()).knownToBeIn(room.value())))
                .toList());
    }

    @Override
    public boolean isPlayerIn(int room) {
        return decideWhere(OptionalInt.of(room), rooms -> logic.is(rooms, room));
    }

    /** Decides something of the player's room. If it can be so in only one room, the player is then known to be there. */
    private boolean decideWhere(OptionalInt onlyRoom, Function<Cases, Truth> test) {
        return paths.outcome(branch -> {
            Branch.Outcome outcome = branch.split(logic, test.apply(branch.rooms()));
            return onlyRoom.isEmpty()
                    ? outcome
                    : new Branch.Outcome(outcome.passed().knownToBeIn(onlyRoom.getAsInt()), outcome.failed());
        });
    }

    @Override
    public void goTo(int room) {
        change(when -> world.model.set(when, world.playersRoom, room));
        paths.act(branch -> branch.movedTo(Cases.of(room)));
    }

    @Override
    public void setExit(int room, String direction, int destination) {
        change(when -> world.open(when, room, direction, world.names(Cases.of(destination))));
    }

    @Override
    public int placeOf(int thing) {
        return (int) paths.each(branch -> world.placeOf(thing));
    }

    @Override
    public boolean isAt(int thing, int place) {
        return paths.decide(branch -> logic.is(world.placeOf(thing), place));
    }

    @Override
    public boolean isHere(int thing) {
        return decideWhere(world.onlyRoomOf(thing), rooms -> world.isHere(thing, rooms));
    }

    @Override
    public boolean isInScope(int thing) {
        return decideWhere(world.onlyRoomOf(thing), rooms -> world.isInScope(thing, rooms));
    }

    @Override
    public void move(int thing, int place) {
        change(when -> world.move(when, thing, Cases.of(place)));
    }

    @Override
    public void exchange(int first, int second) {
        change(when -> {
            world.takePlaceOf(when, first, second);
            world.takePlaceOf(when, second, first);
        });
    }

    @Override
    public boolean hasRoomFor(int thing) {
        return paths.decide(branch -> world.hasRoomForMore(scope.read(Variables.MAXINV, branch)));
    }

    @Override
    public boolean holds(int thing) {
        return paths.decide(
                branch -> choice.isOpen() ? choice.relyOn(world.isHeldByChoice(thing)) : world.isHeld(thing));
    }

    @Override
    public void hold(int thing) {
        change(when -> {
            world.hold(when, thing);
            afterLettingGo = thing == World.NONE ? when : Node.NEVER;
        });
    }

    @Override
    public void letGo(int thing) {
        change(when -> {
            world.letGo(when, thing);
            afterLettingGo = when;
        });
    }

    @Override
    public boolean has(int entity, String tag) {
        return paths.decide(branch -> world.has(entity, tag));
    }

    @Override
    public void tag(int entity, String tag, boolean present) {
        change(when -> {
            world.tag(when, entity, tag, present);
            if (present && tag.equals(Tags.WORN) && !when.equals(afterLettingGo)) {
                world.mayHoldWhatIsWorn(entity);
            }
            afterLettingGo = Node.NEVER;
        });
    }

    @Override
    public boolean isLit(int room) {
        return paths.decide(branch -> world.isLit(room, branch.rooms()));
    }

    @Override
    public boolean canSee() {
        return paths.decide(this::canSee);
    }

    private Truth canSee(Branch branch) {
        return logic.test(scope.read(Variables.CANTSEE, branch), ValueCodes::isZero);
    }

    @Override
    public boolean seesRoom() {
        return paths.decide(branch -> logic.and(canSee(branch), world.isLitWherePlayerIs(branch.rooms())));
    }
}
