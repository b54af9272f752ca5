package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Stores.Holder;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Form;
import lamplight.gruescript.syntax.Template;
import lamplight.gruescript.syntax.Value;
import lamplight.language.pictures.Values;

/** Works out what a text can come to once its braces are filled in. */
final class PrintedValues {
    private static final Values ARTICLES = Values.of("", "a ", "an ", "some ", "the ", "your ", "my ");

    /** A text, and what {@code $this} is where it stands. */
    private record Shown(String text, Values subject) {}

    private final Index index;
    private final ValueFlow flow;
    private final Map<Shown, Values> shown = new HashMap<>();

    PrintedValues(Index index, ValueFlow flow) {
        this.index = index;
        this.flow = flow;
    }

    Values of(Value value, Values subject) {
        Template template = value.template();
        if (template == null) {
            return Values.of(value.text());
        }
        return shown.computeIfAbsent(
                new Shown(value.text(), subject),
                unused -> new Values.Joined(
                        template.parts().stream().map(part -> of(part, subject)).toList()));
    }

    private Values of(Template.Part part, Values subject) {
        if (part instanceof Template.Words words) {
            return Values.of(words.html());
        }
        if (part instanceof Template.Player player) {
            return Values.of(player.form().words(true), player.form().words(false))
                    .changed(words -> Values.of(player.casing().apply(words)));
        }
        return part instanceof Template.Expression expression
                ? new Values.Choice(() -> List.of(printed(expression, subject)))
                : Values.of();
    }

    /** A thing is printed by its screen name. */
    private Values printed(Template.Expression expression, Values subject) {
        Optional<Form> form = expression.form();
        if (form.isPresent() && form.get().isPronoun()) {
            return new Values.Words(Arrays.stream(Form.Gender.values())
                    .map(gender -> expression.casing().apply(form.get().pronoun(gender)))
                    .toList());
        }
        Casing casing = flow.casingOf(expression.principal());
        Values names = flow.uncased(expression.principal(), subject)
                .changed(word -> ValueFlow.cased(index.isThing(word) ? screenName(word) : Values.of(word), casing));
        return form.isEmpty()
                ? names
                : new Values.Joined(List.of(ValueFlow.cased(ARTICLES, expression.casing()), names));
    }

    Values screenName(String thing) {
        List<Values> names = new ArrayList<>();
        Declaration declared = index.things.get(thing);
        if (declared != null) {
            declared.entries(Attribute.NAME)
                    .forEach(entry -> names.add(of(entry.text().value(), flow.anySubject)));
            declared.entries(Attribute.PROP).stream()
                    .filter(entry -> entry.word(0).equals("name"))
                    .forEach(entry -> names.add(of(entry.text().value(), flow.anySubject)));
        }
        if (names.isEmpty()) {
            names.add(Values.of(thing.replace('_', ' ')));
        }
        for (Stores.Store store : flow.stores().into(new Holder(Kind.PROPERTY, "name"))) {
            if (store instanceof Stores.Commanded) {
                names.add(flow.valuesOf(store));
            }
        }
        return new Values.Choice(() -> names);
    }

    Values shortDescription(String thing) {
        Declaration declared = index.things.get(thing);
        return declared == null || declared.head().text().value().text().isEmpty()
                ? Values.of(thing.replace('_', ' '))
                : of(declared.head().text().value(), flow.things);
    }
}
