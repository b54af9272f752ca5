package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.gruescript.syntax.Form;
import lamplight.gruescript.syntax.Phrase;
import lamplight.gruescript.syntax.PlayerForm;
import lamplight.gruescript.syntax.Template;
import lamplight.gruescript.syntax.Value;
import lamplight.text.Wording;

/** Puts values and things into words: expands braces, with their articles, pronouns and capitals. */
public final class TextExpander {
    private static final int DEEPEST_BRACES = 50;

    private final GruescriptGame game;
    private final World world;
    private final Evaluator evaluator;
    private final StepCounter steps;
    private int depth;

    TextExpander(GruescriptGame game, World world, Evaluator evaluator, StepCounter steps) {
        this.game = game;
        this.world = world;
        this.evaluator = evaluator;
        this.steps = steps;
    }

    String expand(Value value) {
        Template template = value.template();
        if (template == null) {
            return value.text();
        }
        if (depth == DEEPEST_BRACES) {
            throw GameFaultException.runaway(
                    "The braces in " + Wording.quote(value.text()) + " lead back to themselves.");
        }
        depth++;
        try {
            StringBuilder html = new StringBuilder();
            for (Template.Part part : template.parts()) {
                append(html, expand(part));
            }
            return html.toString();
        } finally {
            depth--;
        }
    }

    /** Expands a text in which {@code $this} stands for something. */
    String expand(Value value, Value subject) {
        Runnable restore = world.shadow(Variables.THIS, subject);
        try {
            return expand(value);
        } finally {
            restore.run();
        }
    }

    private void append(StringBuilder html, String more) {
        steps.spend(1 + more.length() / 8);
        if (html.length() + more.length() > StepCounter.LONGEST_TEXT) {
            throw GameFaultException.runaway(
                    "These braces make a text of more than " + StepCounter.LONGEST_TEXT + " characters.");
        }
        html.append(more);
    }

    String phrase(Phrase phrase) {
        return expand(game.header().phrase(phrase));
    }

    private String expand(Template.Part part) {
        if (part instanceof Template.Words words) {
            return words.html();
        }
        if (part instanceof Template.Expression expression) {
            return expand(expression);
        }
        if (part instanceof Template.Player player) {
            int namesake = world.thingNamed(player.written());
            return namesake == World.NONE
                    ? player.casing().apply(player.form().words(game.header().isFirstPerson()))
                    : screenName(namesake);
        }
        throw new GameFaultException(((Template.Broken) part).why());
    }

    private String expand(Template.Expression expression) {
        Evaluator.Cased principal = evaluator.cased(Resolver.BY_NAME.term(expression.principal()));
        int thing = world.thingNamed(principal.value().text());
        String name = principal.casing().apply(thing == World.NONE ? expand(principal.value()) : screenName(thing));
        if (expression.form().isEmpty()) {
            return name;
        }
        Form form = expression.form().get();
        return expression.casing().apply(thing == World.NONE ? inForm(form, name) : inForm(form, thing, name));
    }

    /** The properties of a thing that braces may show, when they put it in a form. */
    public static List<String> propertiesReadFor(Optional<Form> form) {
        if (form.equals(Optional.of(Form.A)) || form.equals(Optional.of(Form.AN))) {
            return List.of(Entity.NAME, "indef", Entity.DISPLAY);
        }
        return form.equals(Optional.of(Form.THE)) ? List.of(Entity.NAME, "def") : List.of(Entity.NAME);
    }

    /** The tags of a thing that may decide how it reads in a form. */
    public static List<String> tagsReadFor(Optional<Form> form) {
        if (form.isEmpty()) {
            return List.of();
        }
        return form.get().isPronoun()
                ? List.of(Tags.PLURAL, Tags.MALE, Tags.FEMALE, Tags.NONBINARY)
                : List.of(Tags.PROPER_NAME, Tags.PLURAL, Tags.MASS_NOUN);
    }

    private String inForm(Form form, String words) {
        return switch (form) {
            case A, AN -> Wording.withArticle(words);
            case THE -> "the " + words;
            case YOUR -> PlayerForm.YOUR.words(game.header().isFirstPerson()) + " " + words;
            default -> form.pronoun(Form.Gender.NEUTER);
        };
    }

    private String inForm(Form form, int thing, String name) {
        Entity entity = world.entity(thing);
        if (form.isPronoun()) {
            return pronoun(form, thing);
        }
        if (form == Form.A || form == Form.AN) {
            return indefinite(thing);
        }
        if (form == Form.THE && !entity.property("def").isZero()) {
            return expand(entity.property("def"));
        }
        return entity.has(Tags.PROPER_NAME) ? name : inForm(form, name);
    }

    String indefinite(int thing) {
        Entity entity = world.entity(thing);
        if (!entity.property("indef").isZero()) {
            return expand(entity.property("indef"));
        }
        String display = expand(entity.property(Entity.DISPLAY), world.nameOf(thing));
        if (entity.has(Tags.PROPER_NAME)) {
            return display;
        }
        return entity.has(Tags.PLURAL) || entity.has(Tags.MASS_NOUN) ? "some " + display : Wording.withArticle(display);
    }

    String pronoun(Form form, int thing) {
        Entity entity = world.entity(thing);
        return entity.declared().pronouns().getOrDefault(form, form.pronoun(genderOf(entity)));
    }

    private static Form.Gender genderOf(Entity entity) {
        if (entity.has(Tags.PLURAL)) {
            return Form.Gender.PLURAL;
        }
        if (entity.has(Tags.MALE)) {
            return Form.Gender.MALE;
        }
        if (entity.has(Tags.FEMALE)) {
            return Form.Gender.FEMALE;
        }
        return entity.has(Tags.NONBINARY) ? Form.Gender.NONBINARY : Form.Gender.NEUTER;
    }

    String screenName(int thing) {
        return expand(world.entity(thing).property(Entity.NAME));
    }

    /** A thing as it is listed: its short description, and its visible tags. */
    String listed(int thing) {
        return expand(world.entity(thing).property(Entity.DISPLAY), world.nameOf(thing)) + visibleTags(thing);
    }

    String visibleTags(int thing) {
        List<String> descriptions = new ArrayList<>();
        for (String tag : world.entity(thing).tags()) {
            Value description = game.visibleTags.get(tag);
            if (description != null) {
                descriptions.add(expand(description, world.nameOf(thing)));
            }
        }
        return descriptions.isEmpty() ? "" : " (" + String.join(", ", descriptions) + ")";
    }

    String room() {
        return world.seesRoom() ? expand(world.entity(world.room).property(Entity.DESC)) : phrase(Phrase.ITS_DARK);
    }
}
