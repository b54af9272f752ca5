package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Stores.Holder;
import lamplight.gruescript.analysis.Stores.Site;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Casing;
import lamplight.gruescript.syntax.Form;
import lamplight.gruescript.syntax.Template;
import lamplight.gruescript.syntax.Value;
import lamplight.language.pictures.Solver;
import lamplight.language.pictures.Value.Text;
import lamplight.language.pictures.Values;

/** Works out what a text can come to once its braces are filled in. */
final class PrintedValues {
    private static final Values ARTICLES = Values.texts(List.of("", "a ", "an ", "some ", "the ", "your ", "my "));

    private record Printed(Values values, Casing casing) implements Solver.Key {}

    private record ScreenName(String thing) implements Solver.Key {}

    private record Description(String thing) implements Solver.Key {}

    private final Index index;
    private final ValueFlow flow;

    PrintedValues(Index index, ValueFlow flow) {
        this.index = index;
        this.flow = flow;
    }

    static Values cased(Values values, Casing casing) {
        return casing == Casing.AS_IS ? values : values.mapPlain(word -> Values.of(casing.apply(word.text())));
    }

    Values of(Value value, Site site) {
        Template template = value.template();
        if (template == null) {
            return value.isNumber() && !value.text().matches("0.+")
                    ? Values.of((double) value.number())
                    : Values.of(value.text());
        }
        return Values.joined(
                template.parts().stream().map(part -> of(part, site)).toList());
    }

    private Values of(Template.Part part, Site site) {
        if (part instanceof Template.Words words) {
            return Values.of(words.html());
        }
        if (part instanceof Template.Player player) {
            return cased(
                    Values.texts(
                            List.of(player.form().words(true), player.form().words(false))),
                    player.casing());
        }
        return part instanceof Template.Expression expression ? printed(expression, site) : Values.NONE;
    }

    /** A thing is printed by its screen name. */
    private Values printed(Template.Expression expression, Site site) {
        Optional<Form> form = expression.form();
        if (form.isPresent() && form.get().isPronoun()) {
            return cased(
                    Values.texts(Arrays.stream(Form.Gender.values())
                            .map(form.get()::pronoun)
                            .toList()),
                    expression.casing());
        }
        Casing casing = flow.casingOf(expression.principal());
        Values held = flow.uncased(expression.principal(), site);
        Values names = flow.solver.once(
                new Printed(held, casing),
                () -> cased(
                        flow.scripts
                                .guessed(held)
                                .map(each -> each instanceof Text word && index.isThing(word.text())
                                        ? screenName(word.text())
                                        : Values.of(each)),
                        casing));
        return form.isEmpty() ? names : Values.joined(List.of(cased(ARTICLES, expression.casing()), names));
    }

    Values screenName(String thing) {
        return flow.solver.once(new ScreenName(thing), () -> Values.anyOf(screenNames(thing).stream()));
    }

    private List<Values> screenNames(String thing) {
        List<Values> names = new ArrayList<>();
        Declaration declared = index.things.get(thing);
        if (declared != null) {
            declared.entries(Attribute.NAME)
                    .forEach(entry -> names.add(of(entry.text().value(), Site.ANYWHERE)));
            declared.entries(Attribute.PROP).stream()
                    .filter(entry -> entry.word(0).equals("name"))
                    .forEach(entry -> names.add(of(entry.text().value(), Site.ANYWHERE)));
        }
        if (names.isEmpty()) {
            names.add(Values.of(thing.replace('_', ' ')));
        }
        for (Stores.Store store : flow.stores().into(new Holder(Kind.PROPERTY, "name"))) {
            if (store instanceof Stores.Commanded) {
                names.add(flow.valuesOf(store));
            }
        }
        return names;
    }

    Values shortDescription(String thing) {
        Declaration declared = index.things.get(thing);
        return declared == null || declared.head().text().value().text().isEmpty()
                ? Values.of(thing.replace('_', ' '))
                : flow.solver.once(
                        new Description(thing),
                        () -> of(declared.head().text().value(), new Site(declared.block(), Site.ANYWHERE.range())));
    }
}
