package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.analysis.Stores.Holder;
import lamplight.gruescript.syntax.TemplateParser;
import lamplight.language.pictures.GameValues;
import lamplight.language.pictures.Values;

/** What a Gruescript game can hand to its JavaScript. */
record ValuesForScripts(Index index, ValueFlow flow) implements GameValues {
    private static final Pattern VARIABLE_READ =
            Pattern.compile("(?:getVar\\('|getVariableValue\\('|Game\\.vars\\.)(\\w+)(?:'\\))?");

    @Override
    public Values rooms() {
        return flow.rooms;
    }

    @Override
    public Values names() {
        List<Values> names = new ArrayList<>(List.of(flow.rooms, flow.things));
        if (flow.scripts.uses("name", "the_thing", "a_thing")) {
            names.add(flow.things.changed(flow.printed::screenName));
        }
        if (flow.scripts.uses("tags", "get_tags")) {
            names.add(flow.named(Kind.TAG));
        }
        if (flow.scripts.uses("directions")) {
            names.add(flow.named(Kind.DIRECTION));
        }
        return new Values.Choice(() -> names);
    }

    @Override
    public Optional<Values> storedAs(String word) {
        List<Values> stored = new ArrayList<>();
        if (index.isVariable(word) && flow.scripts.uses("getVar", "getVariableValue", "vars")) {
            stored.add(flow.variable(word, flow.anySubject));
        }
        if (index.has(Kind.PROPERTY, Use.SETS, word) && flow.scripts.uses("getVariableValue", "props")) {
            stored.add(flow.held(new Holder(Kind.PROPERTY, word)));
        }
        return stored.isEmpty() ? Optional.empty() : Optional.of(new Values.Choice(() -> stored));
    }

    @Override
    public Optional<Values> answerTo(String expression) {
        Matcher read = VARIABLE_READ.matcher(expression);
        return read.matches() ? Optional.of(flow.variable(read.group(1), flow.anySubject)) : Optional.empty();
    }

    @Override
    public Optional<Values> filledIn(String text) {
        return Optional.of(TemplateParser.valueOf(text))
                .filter(value -> value.template() != null)
                .map(value -> flow.printed.of(value, flow.anySubject));
    }
}
