package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
final class ValuesForScripts implements GameValues {
    private static final Pattern VARIABLE_READ =
            Pattern.compile("(?:getVar\\('|getVariableValue\\('|Game\\.vars\\.)(\\w+)(?:'\\))?");

    private final Index index;
    private final ValueFlow flow;
    private final Map<String, Values> variables = new HashMap<>();

    ValuesForScripts(Index index, ValueFlow flow) {
        this.index = index;
        this.flow = flow;
    }

    private Values variable(String name) {
        return variables.computeIfAbsent(name, unused -> flow.variable(name, flow.anySubject));
    }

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
            stored.add(variable(word));
        }
        if (index.has(Kind.PROPERTY, Use.SETS, word) && flow.scripts.uses("getVariableValue", "props")) {
            stored.add(flow.held(new Holder(Kind.PROPERTY, word)));
        }
        return stored.isEmpty() ? Optional.empty() : Optional.of(new Values.Choice(() -> stored));
    }

    @Override
    public Optional<Values> answerTo(String expression) {
        Matcher read = VARIABLE_READ.matcher(expression);
        return read.matches() ? Optional.of(variable(read.group(1))) : Optional.empty();
    }

    @Override
    public Optional<Values> filledIn(String text) {
        return Optional.of(TemplateParser.valueOf(text))
                .filter(value -> value.template() != null)
                .map(value -> flow.printed.of(value, flow.anySubject));
    }
}
