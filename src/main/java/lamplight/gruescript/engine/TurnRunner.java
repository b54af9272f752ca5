package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.List;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.Value;
import lamplight.language.play.Output;
import lamplight.language.play.Turn;
import lamplight.language.play.Tweak;
import lamplight.text.Html;
import lamplight.text.Wording;

/** Plays one turn: the verb's blocks, the room if it changed, the rules and the setverbs. */
final class TurnRunner {
    private final TurnContext context;
    private final GruescriptGame game;
    private final World world;
    private final Interpreter interpreter;
    private int roomDescribed;
    private List<Offer> offers = List.of();

    TurnRunner(TurnContext context) {
        this.context = context;
        this.game = context.game;
        this.world = context.world;
        this.interpreter = new Interpreter(context);
        this.roomDescribed = world.room;
    }

    /** What is on offer once the turn has been played. */
    List<Offer> offers() {
        return offers;
    }

    Turn begin() {
        context.phase("The start");
        context.guarded(() -> interpreter.run(game.opening, ""));
        context.guarded(this::introduce);
        return resume("");
    }

    /** Describes the room and runs the setverbs, as at the start. */
    Turn resume(String echo) {
        roomDescribed = World.NONE;
        describeRoomIfChanged();
        return finish(echo, true);
    }

    private void introduce() {
        Header header = game.header();
        context.at(game.opening.heading());
        if (header.isOn(Attribute.SHOW_TITLE)) {
            context.print(Output.Role.TITLE, header.title());
            if (!header.author().isEmpty()) {
                context.print(Output.Role.BYLINE, context.expander.phrase(Phrase.INTRO_BY) + " " + header.author());
            }
        }
        if (header.isOn(Attribute.INSTRUCTIONS)) {
            context.print(Output.Role.OFFER_OF_HELP, context.expander.phrase(Phrase.INTRO_FOR_INSTRUCTIONS_CLICK));
        }
    }

    Turn play(Offer offer) {
        if (offer.kind() == Offer.Kind.HOLD) {
            world.held = world.thingNamed(offer.object());
            return finish("", false);
        }
        context.phase("The command");
        offer.setVariables(world::setVariable);
        String echo = context.orElse(() -> new Labels(context).prompt(offer), Html.escape(offer.command()));
        context.guarded(() -> {
            if (!interpreter.runUntilSuccess(game.blocksFor(offer)) && !world.over) {
                interpreter.runNativeVerb(offer);
            }
        });
        describeRoomIfChanged();
        context.phase("Rules");
        context.guarded(() -> {
            for (int i = 0; i < game.rules.size() && !world.over; i++) {
                interpreter.run(game.rules.get(i), "");
            }
        });
        return finish(echo, true);
    }

    /** Makes a change for the author. No time passes. */
    Turn tweak(Tweak tweak) {
        new Tweaks(context, interpreter).apply(tweak);
        describeRoomIfChanged();
        return finish(Html.escape(tweak.describe()), true);
    }

    private Turn finish(String echo, boolean counts) {
        int partner = world.partner();
        if (game.hasConversation && partner != World.NONE && !world.isInScope(partner)) {
            world.variables.put(Variables.CONVERSATION, Value.ZERO);
        }
        context.phase("What is on offer");
        offers = world.over ? List.of() : new Offers(context, interpreter).find();
        describeRoomIfChanged();
        return new Turn(echo, context.output, counts);
    }

    private void describeRoomIfChanged() {
        if (world.room != roomDescribed) {
            roomDescribed = world.room;
            context.guarded(this::describeRoom);
        }
    }

    private void describeRoom() {
        context.at(world.entity(world.room).declared().sourceOf(Entity.DESC));
        context.print(Output.Role.ROOM, context.expander.room());
        List<String> things = new ArrayList<>();
        for (int thing : world.seesRoom() ? Offers.listed(world) : List.<Integer>of()) {
            if (!world.has(thing, Tags.QUIET)) {
                things.add(context.expander.indefinite(thing) + context.expander.visibleTags(thing));
            }
        }
        if (!things.isEmpty()) {
            String list = Wording.list(things, context.expander.phrase(Phrase.AND));
            context.print(
                    Output.Role.THINGS_IN_ROOM,
                    context.expander.phrase(Phrase.YOU_CAN_ALSO_SEE_SCROLLER) + " " + list + ".");
        }
    }
}
