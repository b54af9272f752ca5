package lamplight.gruescript.engine;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Value;
import lamplight.language.play.EngineListener;
import lamplight.text.Span;
import lamplight.text.Wording;

/** Answers "why is this button not offered?". */
final class OfferExplainer {
    private final GruescriptGame game;
    private final World world;
    private final Set<String> offered;

    OfferExplainer(GruescriptGame game, World world, List<Offer> offers) {
        this.game = game;
        this.world = world;
        this.offered = offers.stream().map(Offer::command).collect(toSet());
    }

    /** Those for things at hand come first, because they are the likeliest to be missed. */
    List<String> withheld() {
        Set<String> atHand = new TreeSet<>();
        Set<String> others = new TreeSet<>();
        List<String> inScope =
                world.namesOf(world.thingsInScope()).stream().map(Value::text).toList();
        inScope.forEach(thing -> atHand.add(NativeVerbs.TAKE + " " + thing));
        for (Script script : game.scripts) {
            String verb = script.name();
            String object = script.object();
            if (script.head().kind() != BlockKind.VERB && script.head().kind() != BlockKind.SETVERB) {
                continue;
            }
            if (object.equals(Script.INTRANSITIVE)) {
                others.add(verb);
            } else if (!object.isEmpty()) {
                (inScope.contains(object) ? atHand : others).add(verb + " " + object);
            } else if (script.head().kind() == BlockKind.SETVERB) {
                inScope.forEach(thing -> atHand.add(verb + " " + thing));
            }
        }
        return Stream.concat(atHand.stream(), others.stream())
                .distinct()
                .filter(command -> !offered.contains(asOffered(command)))
                .toList();
    }

    /** A topic for anyone is offered under the name of the partner. */
    private String asOffered(String command) {
        for (Topic topic : Topic.values()) {
            if (command.startsWith(topic.verb() + " ") && game.hasConversation && world.partner() != World.NONE) {
                return topic.verbFor(world.nameOf(world.partner()).text())
                        + command.substring(topic.verb().length());
            }
        }
        return command;
    }

    void explain(String asked, EngineListener listener) {
        String command = asOffered(asked.strip());
        int space = command.indexOf(' ');
        String verb = space < 0 ? command : command.substring(0, space);
        String object = space < 0 ? "" : command.substring(space + 1);
        Optional<String> obstacle = obstacle(verb, object);
        if (offered.contains(command)) {
            listener.remark("It is on offer.");
        } else {
            obstacle.ifPresent(listener::remark);
        }
        SetverbFilter filter = new SetverbFilter(command, listener);
        TurnContext context = new TurnContext(game, world.copy(), filter);
        new Offers(context, new Interpreter(context)).find();
        if (!offered.contains(command) && obstacle.isEmpty() && !filter.sawAny) {
            listener.remark(builtInRule(verb, object) + "No setverb block or verbs line offers "
                    + Wording.quote(command) + ".");
        }
    }

    /** What keeps a button away whatever its setverbs say. */
    private Optional<String> obstacle(String verb, String object) {
        if (world.over) {
            return Optional.of("The game is over.");
        }
        if (verb.equals(Offer.GO)) {
            return Optional.of(world.nameOf(world.room) + " has no exit " + object + ".");
        }
        if (game.topicOf(verb).isPresent()) {
            return topicObstacle(verb);
        }
        return object.isEmpty() ? Optional.empty() : thingObstacle(object);
    }

    private Optional<String> topicObstacle(String verb) {
        if (world.partner() == World.NONE) {
            return Optional.of("The player is not talking to anyone.");
        }
        String partner = world.nameOf(world.partner()).text();
        return verb.equals(Topic.of(verb).orElseThrow().verbFor(partner))
                ? Optional.empty()
                : Optional.of("The player is talking to " + partner + ".");
    }

    private Optional<String> thingObstacle(String name) {
        int thing = world.thingNamed(name);
        if (thing == World.NONE) {
            return Optional.of("There is no thing " + Wording.quote(name) + ".");
        }
        if (!world.isInScope(thing)) {
            return Optional.of(name + " is " + FailureExplainer.whereabouts(world, thing) + ", and the player is in "
                    + world.nameOf(world.room) + ".");
        }
        if (world.isCarried(thing) && world.held != thing && !world.has(thing, Tags.WORN)) {
            return Optional.of(name + " is carried, but only what is held or worn shows its verbs.");
        }
        if (!world.isCarried(thing) && !world.seesRoom()) {
            return Optional.of(
                    world.canSee()
                            ? "The room is dark, so " + name + " is not listed."
                            : "$cantsee is set, so " + name + " is not listed.");
        }
        return Optional.empty();
    }

    private static String builtInRule(String verb, String name) {
        return switch (verb) {
            case NativeVerbs.TAKE -> "By itself, take needs " + name + " to lie here with the tag portable. ";
            case NativeVerbs.DROP -> "By itself, drop needs " + name + " to be held and not worn. ";
            case NativeVerbs.WEAR ->
                "By itself, wear needs " + name + " to be wearable, not worn, and held if it is portable. ";
            case NativeVerbs.REMOVE -> "By itself, remove needs " + name + " to be worn. ";
            case NativeVerbs.EXAMINE -> "The game block does not say \"examine on\". ";
            case NativeVerbs.TALK -> "By itself, talk needs \"conversation on\" and the tag conversation. ";
            default -> "";
        };
    }

    /** Passes on only what happens in the setverbs that are tried for one command. */
    private static final class SetverbFilter implements EngineListener {
        private final String command;
        private final EngineListener listener;
        private int depth;
        private boolean sawAny;

        SetverbFilter(String command, EngineListener listener) {
            this.command = command;
            this.listener = listener;
        }

        @Override
        public boolean wantsDetail() {
            return true;
        }

        @Override
        public void trying(int behaviour, String subject) {
            if (depth > 0 || subject.equals(command)) {
                depth++;
                sawAny = true;
                listener.trying(behaviour, subject);
            }
        }

        @Override
        public void failed(String condition, String values, Optional<Span> source) {
            if (depth > 0) {
                listener.failed(condition, values, source);
            }
        }

        @Override
        public void done(boolean succeeded) {
            if (depth > 0) {
                depth--;
                listener.done(succeeded);
            }
        }
    }
}
