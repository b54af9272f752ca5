package lamplight.gruescript.engine;

import lamplight.gruescript.syntax.Form;
import lamplight.gruescript.syntax.Value;
import org.jspecify.annotations.Nullable;

/** The words on a command's button, and the words that are echoed when it is pressed. */
final class Labels {
    private final TurnContext context;
    private final World world;

    Labels(TurnContext context) {
        this.context = context;
        this.world = context.world;
    }

    String button(Offer offer) {

        Value own = authors(offer, Verb::display);
        if (own != null) {
            return expand(own, offer);
        }
        return switch (offer.kind()) {
            case EXIT -> spaced(offer.object());
            case TOPIC -> topic(offer);
            default -> spaced(offer.verb());
        };
    }

    /** Whether the button is the thing's name, rather than a verb beside it. */
    boolean isThingsOwnButton(Offer offer) {
        return offer.kind() == Offer.Kind.HOLD
                || (offer.kind() == Offer.Kind.ON_THING
                        && offer.verb().equals(NativeVerbs.EXAMINE)
                        && context.game.hasExamine);
    }

    String prompt(Offer offer) {
        Value own = authors(offer, Verb::prompt);
        if (own != null) {
            return expand(own, offer);
        }
        return switch (offer.kind()) {
            case EXIT -> spaced(offer.object());
            case TOPIC -> topicPrompt(offer);
            case ON_THING -> {
                boolean talks = context.game.hasConversation && offer.verb().equals(NativeVerbs.TALK);
                yield spaced(offer.verb()) + (talks ? " to " : " ") + nameOf(offer.object());
            }
            default -> spaced(offer.verb());
        };
    }

    private interface Choice {
        @Nullable
        Value of(Verb verb, String object);
    }

    private @Nullable Value authors(Offer offer, Choice choice) {
        String object = offer.object().isEmpty() ? Script.INTRANSITIVE : offer.object();
        Value own = choice.of(context.game.verb(offer.verb()), object);
        if (own == null && offer.kind() == Offer.Kind.TOPIC) {
            return choice.of(
                    context.game.verb(Topic.of(offer.verb()).orElseThrow().verb()), object);
        }
        return own;
    }

    private String expand(Value label, Offer offer) {
        return context.expander.expand(label, Value.of(offer.object()));
    }

    private String topicPrompt(Offer offer) {
        Topic topic = Topic.of(offer.verb()).orElseThrow();
        if (topic == Topic.SAY) {
            return "say " + topic(offer);
        }
        int partner = world.partner();
        boolean isSelf = world.thingNamed(offer.object()) == partner && !isSpeltOut(offer);
        return topic.verb() + " " + context.expander.screenName(partner) + " about "
                + (isSelf ? context.expander.pronoun(Form.REF, partner) : topic(offer));
    }

    /** A topic that a setverb names for this very partner keeps its name, as it does in the original engine. */
    private boolean isSpeltOut(Offer offer) {
        return context.game.setverbs.stream()
                .anyMatch(setverb ->
                        setverb.name().equals(offer.verb()) && setverb.object().equals(offer.object()));
    }

    private String topic(Offer offer) {
        return nameOf(offer.object());
    }

    private String nameOf(String object) {
        int thing = world.thingNamed(object);
        return thing == World.NONE ? spaced(object) : context.expander.screenName(thing);
    }

    private static String spaced(String name) {
        return name.replace('_', ' ');
    }
}
