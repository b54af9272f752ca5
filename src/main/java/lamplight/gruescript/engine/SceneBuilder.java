package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.Value;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Scene;
import lamplight.language.play.Turn;
import lamplight.text.Html;

/** Puts the world and what is on offer into words. */
final class SceneBuilder {
    private final GruescriptGame game;
    private final World world;
    private final TurnContext context;
    private final Labels labels;
    private final List<Offer> offers;

    /** The world must be one that nothing changes afterwards, because captions are read from it when they are wanted. */
    SceneBuilder(GruescriptGame game, World world, List<Offer> offers) {
        this.game = game;
        this.world = world;
        this.context = new TurnContext(game, world, EngineListener.NONE);
        this.labels = new Labels(context);
        this.offers = offers;
    }

    ButtonScene build() {
        String status = status();
        int bar = status.indexOf('|');
        Entity room = world.entity(world.room);
        context.at(room.declared().sourceOf(Entity.DESC));
        String description = context.orElse(
                context.expander::room, room.property(Entity.DESC).text());
        List<ButtonScene.Thing> present = new ArrayList<>();
        if (world.seesRoom()) {
            Offers.listed(world).forEach(thing -> present.add(thing(thing, Offer.Kind.ON_THING)));
        }
        List<ButtonScene.Thing> worn = new ArrayList<>();
        List<ButtonScene.Thing> carried = new ArrayList<>();
        for (int thing : world.inventory()) {
            if (thing != world.held && world.has(thing, Tags.WORN)) {
                worn.add(thing(thing, Offer.Kind.ON_THING));
            } else {
                carried.add(thing(thing, Offer.Kind.HOLD));
            }
        }
        return new ButtonScene(
                status.substring(0, Math.max(0, bar)).strip(),
                status.substring(bar + 1).strip(),
                description,
                !world.seesRoom(),
                choices(offer -> offer.kind() == Offer.Kind.EXIT),
                choices(offer -> offer.kind() == Offer.Kind.ACTION),
                present,
                first(Offer.Kind.WAIT),
                world.held == World.NONE ? Optional.empty() : Optional.of(thing(world.held, Offer.Kind.ON_THING)),
                worn,
                carried,
                first(Offer.Kind.END_OF_CONVERSATION).map(this::conversation),
                this::caption,
                context.output.isEmpty() ? List.of() : new Turn("", context.output).logs());
    }

    private String caption(Phrase phrase) {
        TurnContext own = new TurnContext(game, world, EngineListener.NONE);
        return own.orElse(() -> own.expander.phrase(phrase), phrase.english());
    }

    private String status() {
        if (world.status.isPresent()) {
            context.at(game.opening.heading());
            return context.orElse(
                    () -> context.expander.expand(world.status.get()),
                    world.status.get().text());
        }
        Value most = world.variable(Variables.MAXSCORE);
        return Casing.CAPITALISED.apply(game.header().title().replace("|", "&verbar;")) + "|"
                + world.variable(Variables.SCORE) + (most.isZero() ? "" : "/" + most);
    }

    private ButtonScene.Thing thing(int thing, Offer.Kind kind) {
        Entity entity = world.entity(thing);
        context.at(entity.declared().source());
        String label = context.orElse(
                () -> context.expander.listed(thing),
                entity.property(Entity.DISPLAY).text());
        Optional<Scene.Choice> own = Optional.empty();
        List<Scene.Choice> verbs = new ArrayList<>();
        for (Offer offer : offers) {
            if (offer.kind() != kind || !offer.object().equals(entity.name())) {
                continue;
            }
            if (labels.isThingsOwnButton(offer)) {
                own = Optional.of(new Scene.Choice(offer.command(), label));
            } else {
                verbs.add(choice(offer));
            }
        }
        return new ButtonScene.Thing(entity.name(), label, own, verbs);
    }

    private ButtonScene.Conversation conversation(Scene.Choice end) {
        Map<Topic, List<Scene.Choice>> topics = new EnumMap<>(Topic.class);
        for (Offer offer : offers) {
            if (offer.kind() == Offer.Kind.TOPIC) {
                topics.computeIfAbsent(Topic.of(offer.verb()).orElseThrow(), unused -> new ArrayList<>())
                        .add(choice(offer));
            }
        }
        Value display = world.entity(world.partner()).property(Entity.DISPLAY);
        return new ButtonScene.Conversation(
                context.orElse(() -> context.expander.expand(display), display.text()), topics, end);
    }

    private Optional<Scene.Choice> first(Offer.Kind kind) {
        List<Scene.Choice> choices = choices(offer -> offer.kind() == kind);
        return choices.isEmpty() ? Optional.empty() : Optional.of(choices.get(0));
    }

    private List<Scene.Choice> choices(Predicate<Offer> wanted) {
        List<Scene.Choice> choices = new ArrayList<>();
        for (Offer offer : offers) {
            if (wanted.test(offer)) {
                choices.add(choice(offer));
            }
        }
        return choices;
    }

    private Scene.Choice choice(Offer offer) {
        return new Scene.Choice(offer.command(), context.orElse(() -> labels.button(offer), Html.escape(offer.verb())));
    }
}
