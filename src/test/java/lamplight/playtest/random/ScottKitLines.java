package lamplight.playtest.random;

import java.util.Set;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Signature;

/** Makes conditions and results from ScottKit's tables, with arguments of the kinds that they ask for. */
final class ScottKitLines {
    private final Choices choices;
    private final Setting setting;
    private final KeywordSupply<Condition> conditions;
    private final KeywordSupply<Result> results;
    private boolean mayRaiseCounter;

    ScottKitLines(Choices choices, Setting setting) {
        this.choices = choices;
        this.setting = setting;
        conditions = new KeywordSupply<>(choices, Condition.ALL, 2, Set.of());
        results = new KeywordSupply<>(choices, Result.ALL, 3, Set.of());
    }

    boolean hasKeywordsLeft() {
        return conditions.hasShareLeft() || results.hasShareLeft();
    }

    boolean mayRaiseCounter() {
        return mayRaiseCounter;
    }

    String condition() {
        return line(conditions.next());
    }

    String result() {
        Result result = results.next();
        mayRaiseCounter |= result == Result.ADD_TO_COUNTER;
        return line(result);
    }

    private String line(Signature keyword) {
        StringBuilder line = new StringBuilder(keyword.word());
        keyword.parameters().forEach(kind -> line.append(' ').append(argument(kind)));
        return line.toString();
    }

    private String argument(Parameter kind) {
        return switch (kind) {
            case ROOM -> setting.room();
            case ITEM -> setting.thing();
            case FLAG -> choices.anyOf("0", "1", "1", "1", "2", "2", "15", "16");
            case NUMBER -> choices.anyOf("0", "1", "1", "2");
            case TEXT -> "\"Hmm.\"";
            case WORD, DIRECTION, NAME, FILE -> throw new AssertionError("No argument can be made for " + kind);
        };
    }
}
