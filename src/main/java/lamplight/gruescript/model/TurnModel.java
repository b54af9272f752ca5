package lamplight.gruescript.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import lamplight.gruescript.engine.GruescriptGame;
import lamplight.gruescript.engine.GruescriptSession;
import lamplight.gruescript.engine.Offer;
import lamplight.gruescript.engine.Script;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.engine.World;
import lamplight.language.model.Cases;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.ModelBuilder;
import lamplight.language.model.Node;

/** Makes the model of a game: what each command that may be on offer does, and the rules. */
public final class TurnModel {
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

    /** All that can happen from any of some states. */
    public static GameModel of(GruescriptGame game, List<GruescriptSession> starts, BooleanSupplier stopped) {
        Knowledge known = new Knowledge(
                game, starts.stream().map(GruescriptSession::world).toList());
        return ModelBuilder.build(
                starts.get(0),
                starts.subList(1, starts.size()),
                stopped,
                model -> new TurnModel(new WorldModel(game, known, model)).describe());
    }

    private void describe() {
        World names = world.known.names;
        model.expectPlaces(
                world.known.rooms.size(),
                names.matching(thing -> names.has(thing, Tags.PORTABLE)).size());
        if (!world.known.canBeModelled()) {
            model.giveUp(Node.ALWAYS);
            return;
        }
        for (World start : world.known.starts) {
            if (start.held() != World.NONE && start.has(start.held(), Tags.WORN)) {
                world.mayHoldWhatIsWorn(start.held());
            }
        }
        OffersModel offers = new OffersModel(world, scope);
        List<Node> turns = new ArrayList<>();
        for (OffersModel.Offered offered : offers.find()) {
            Offer offer = offered.offer();
            Node given = model.move(offer.command(), offered.branch().when());
            if (offer.kind() == Offer.Kind.HOLD) {
                world.hold(given, world.known.named(offer.object(), false));
                // Taking a thing in hand runs the setverbs, and so throws their dice again.
                world.mattersToAll(scope.throwsBySetverbs() > 0 ? given : Node.NEVER);
            } else {
                play(offer, offered.branch().takenWhen(given));
                turns.add(given);
            }
        }
        // Where the player cannot simply wait, any command may be wanted for the turn that it takes.
        Node turnPasses = game.canIdle() ? Node.ALWAYS : logic.reading(turns);
        for (Script rule : game.rules) {
            new InterpreterModel(world, scope, new Choice(false)).run(rule, new Branch(turnPasses, world.anywhere()));
        }
        for (int partner : offers.partners()) {
            Node hasLeft = logic.all(
                    offers.isPartner(partner).yes(),
                    world.isInScope(partner, world.anywhere()).no());
            world.write(hasLeft, world.variable(Variables.CONVERSATION), Cases.of(0));
        }
        world.known.otherTexts.forEach(model::mayPrint);
    }

    private void play(Offer offer, Branch given) {
        Map<String, Cases> variables = new LinkedHashMap<>();
        offer.setVariables((name, value) -> variables.put(name, world.literal(value)));
        Choice choice = new Choice(true);
        new InterpreterModel(world, scope, choice).answer(offer, new Branch(given.when(), given.rooms(), 0, variables));
        // The variables outlast the command, so the player may give it for their sake.
        Node when = logic.all(given.when(), logic.reading(choice.failures()));
        variables.forEach((name, value) -> world.write(when, world.variable(name), value));
    }
}
