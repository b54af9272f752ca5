package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Cases;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.Node;
import lamplight.language.play.Session;

/** Models {@link TurnRunner} and {@link NativeVerbs}: what each command may do, and the rules. */
final class TurnModel {
    private final WorldModel world;
    private final GruescriptGame game;
    private final ModelBuilder model;
    private final Logic logic;
    private final VariableScope scope;

    private TurnModel(WorldModel world) {
        this.world = world;
        this.game = world.game;
        this.model = world.model;
        this.logic = world.logic;
        this.scope = new VariableScope(world);
    }

    static GameModel of(GruescriptGame game, World start, List<Session> others) {
        WorldModel.Memory memory = new WorldModel.Memory(new ValueCodes(), new HashMap<>());
        return ModelBuilder.build(
                new GruescriptSession(game, start, List.of()),
                others,
                model -> new TurnModel(new WorldModel(game, start, model, memory)).describe());
    }

    private void describe() {
        // A model takes a name that spells a number for that number.
        if (!world.start
                .matching(number -> world.start.nameOf(number).isNumber())
                .isEmpty()) {
            model.giveUp(Node.ALWAYS);
        }
        model.expectPlaces(world.rooms.size(), world.start.tagged(Tags.PORTABLE).size());
        OffersModel offers = new OffersModel(world, scope);
        List<Node> turns = new ArrayList<>();
        for (OffersModel.Offered offered : offers.find()) {
            Node given = model.move(offered.offer().command(), offered.branch().when());
            play(offered.offer(), offered.branch().takenWhen(given));
            turns.add(offered.offer().kind() == Offer.Kind.HOLD ? Node.NEVER : given);
        }
        // Where the player cannot simply wait, any command may be wanted for the turn that it takes.
        Node turnPasses = game.canIdle() ? Node.ALWAYS : logic.reading(turns);
        for (Script rule : game.rules) {
            new InterpreterModel(world, scope, false).run(rule, new Branch(turnPasses, world.anywhere()));
        }
        for (int partner : offers.partners()) {
            Node hasLeft = logic.all(
                    offers.isPartner(partner).yes(),
                    world.isInScope(partner, world.anywhere()).no());
            scope.write(hasLeft, Variables.CONVERSATION, Cases.of(0));
        }
    }

    private void play(Offer offer, Branch given) {
        if (offer.kind() == Offer.Kind.HOLD) {
            world.hold(given.when(), world.start.thingNamed(offer.object()));
            return;
        }
        Branch branch = assign(given, Variables.VERB, offer.verb());
        if (offer.kind() == Offer.Kind.EXIT) {
            branch = assign(branch, Variables.DIRECTION, offer.object());
        } else if (!offer.object().isEmpty()) {
            branch = assign(assign(branch, Variables.THIS, offer.object()), Variables.THING, offer.object());
        }
        Branch unanswered = new InterpreterModel(world, scope, true)
                .runUntilSuccess(game.blocksFor(offer), branch)
                .failed();
        int thing = world.start.thingNamed(offer.object());
        if (offer.kind() == Offer.Kind.EXIT) {
            go(offer.object(), unanswered);
        } else if (offer.kind() != Offer.Kind.TOPIC && thing != World.NONE) {
            actOn(thing, offer.verb(), unanswered);
        }
    }

    private Branch assign(Branch branch, String variable, String word) {
        Cases value = world.literal(Value.of(word));
        scope.write(branch.when(), variable, value);
        return branch.assigning(variable, value);
    }

    private void go(String direction, Branch branch) {
        EvaluatorModel evaluator = new EvaluatorModel(world, scope, branch);
        for (Cases.Case room : branch.rooms().all()) {
            Cases destination = evaluator.rooms(world.read(world.exit((int) room.value(), direction)));
            model.set(logic.all(branch.when(), room.when()), world.playersRoom, destination);
        }
    }

    private void actOn(int thing, String verb, Branch branch) {
        Node when = branch.when();
        switch (verb) {
            case NativeVerbs.TAKE -> world.give(logic.all(when, hasRoomForMore()), thing);
            case NativeVerbs.DROP -> world.put(when, thing, branch.rooms());
            case NativeVerbs.WEAR -> {
                world.tag(when, thing, Tags.WORN, true);
                world.emptyHand(when);
            }
            case NativeVerbs.REMOVE -> {
                world.tag(when, thing, Tags.WORN, false);
                world.hold(
                        logic.all(
                                when,
                                world.isCarried(thing).yes(),
                                world.has(thing, Tags.WORN).no()),
                        thing);
            }
            case NativeVerbs.TALK -> {
                if (game.hasConversation) {
                    Node talks =
                            logic.all(when, world.has(thing, Tags.CONVERSATION).yes());
                    scope.write(talks, Variables.CONVERSATION, world.names(Cases.of(thing)));
                }
            }
            case Offer.END_CONVERSATION -> {
                if (game.hasConversation) {
                    scope.write(when, Variables.CONVERSATION, Cases.of(0));
                }
            }
            default -> {}
        }
    }

    private Node hasRoomForMore() {
        Cases limits = scope.read(Variables.MAXINV);
        List<Node> carried = world.things.stream()
                .map(thing -> world.isCarried(thing).yes())
                .filter(node -> !node.isNever())
                .toList();
        boolean mayBind = !limits.conditions(
                        limit -> limit > 0 && (ValueCodes.isVague(limit) || limit < carried.size()))
                .isEmpty();
        return mayBind ? logic.all(logic.reading(limits), logic.reading(carried)) : Node.ALWAYS;
    }
}
