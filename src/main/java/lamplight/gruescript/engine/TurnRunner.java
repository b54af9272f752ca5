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
    private final Stage stage;
    private final GruescriptGame game;
    private final World world;
    private final Interpreter interpreter;
    private int roomDescribed;
    private List<Offer> offers = List.of();

    TurnRunner(Stage stage) {
        this.stage = stage;
        this.game = stage.game;
        this.world = stage.world;
        this.interpreter = new Interpreter(stage);
        this.roomDescribed = world.room;
    }

    /** What is on offer once the turn has been played. */
    List<Offer> offers() {
        return offers;
    }

    Turn begin() {
        stage.phase("The start");
        stage.guarded(() -> interpreter.run(game.opening, ""));
        stage.guarded(this::introduce);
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
        stage.at(game.opening.anchor(), game.opening.head().range());
        if (header.isOn(Attribute.SHOW_TITLE)) {
            stage.print(Output.Role.TITLE, header.title());
            if (!header.author().isEmpty()) {
                stage.print(Output.Role.BYLINE, stage.narrator.phrase(Phrase.INTRO_BY) + " " + header.author());
            }
        }
        if (header.isOn(Attribute.INSTRUCTIONS)) {
            stage.print(Output.Role.OFFER_OF_HELP, stage.narrator.phrase(Phrase.INTRO_FOR_INSTRUCTIONS_CLICK));
        }
    }

    Turn play(Offer offer) {
        if (offer.kind() == Offer.Kind.HOLD) {
            world.held = world.thingNamed(offer.object());
            return finish("", false);
        }
        stage.phase("The command");
        setSpecialVariables(offer);
        String echo = stage.orElse(() -> new Labels(stage).prompt(offer), Html.escape(offer.command()));
        stage.guarded(() -> {
            if (!interpreter.runUntilSuccess(blocksFor(offer)) && !world.over) {
                new NativeVerbs(stage).perform(offer);
            }
        });
        describeRoomIfChanged();
        stage.phase("Rules");
        stage.guarded(() -> {
            for (int i = 0; i < game.rules.size() && !world.over; i++) {
                interpreter.run(game.rules.get(i), "");
            }
        });
        return finish(echo, true);
    }

    /** Makes a change for the author. No time passes. */
    Turn tweak(Tweak tweak) {
        new Tweaks(stage, interpreter).apply(tweak);
        describeRoomIfChanged();
        return finish(Html.escape(tweak.describe()), true);
    }

    private void setSpecialVariables(Offer offer) {
        world.variables.put(Variables.VERB, Value.of(offer.verb()));
        if (offer.kind() == Offer.Kind.EXIT) {
            world.variables.put(Variables.DIRECTION, Value.of(offer.object()));
        } else if (!offer.object().isEmpty()) {
            world.current = Value.of(offer.object());
            world.variables.put(Variables.THING, world.current);
        }
    }

    private List<Script> blocksFor(Offer offer) {
        Verb verb = game.verb(offer.verb());
        List<Script> blocks = new ArrayList<>();
        if (offer.kind() == Offer.Kind.EXIT) {
            for (Script block : verb.blocks) {
                if (block.object().isEmpty() || block.object().equals(offer.object())) {
                    blocks.add(block);
                }
            }
            return blocks;
        }
        blocks.addAll(verb.blocksFor(offer.object().isEmpty() ? Script.INTRANSITIVE : offer.object()));
        blocks.addAll(verb.blocksFor(""));
        if (offer.kind() == Offer.Kind.TOPIC) {
            Verb forAnyone = game.verb(Topic.of(offer.verb()).orElseThrow().verb());
            blocks.addAll(forAnyone.blocksFor(offer.object()));
            blocks.addAll(forAnyone.blocksFor(""));
        }
        return blocks;
    }

    private Turn finish(String echo, boolean counts) {
        int partner = world.partner();
        if (game.hasConversation && partner != World.NONE && !world.isInScope(partner)) {
            world.variables.put(Variables.CONVERSATION, Value.ZERO);
        }
        stage.phase("What is on offer");
        offers = world.over ? List.of() : new Offers(stage, interpreter).find();
        describeRoomIfChanged();
        return new Turn(echo, stage.output, counts);
    }

    private void describeRoomIfChanged() {
        if (world.room != roomDescribed) {
            roomDescribed = world.room;
            stage.guarded(this::describeRoom);
        }
    }

    private void describeRoom() {
        stage.at(world.entity(world.room).declared().sourceOf(Entity.DESC));
        stage.print(Output.Role.ROOM, stage.narrator.room());
        List<String> things = new ArrayList<>();
        for (int thing : world.seesRoom() ? Offers.listed(world) : List.<Integer>of()) {
            if (!world.has(thing, Tags.QUIET)) {
                things.add(stage.narrator.indefinite(thing) + stage.narrator.visibleTags(thing));
            }
        }
        if (!things.isEmpty()) {
            String list = Wording.list(things, stage.narrator.phrase(Phrase.AND));
            stage.print(
                    Output.Role.THINGS_IN_ROOM,
                    stage.narrator.phrase(Phrase.YOU_CAN_ALSO_SEE_SCROLLER) + " " + list + ".");
        }
    }
}
