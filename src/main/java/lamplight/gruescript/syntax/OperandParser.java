package lamplight.gruescript.syntax;

import java.util.List;
import lamplight.text.Range;

/** Parses a word that may be a reference to a variable, a property or an exit. */
final class OperandParser {
    private static final int MOST_STEPS = 20;

    private OperandParser() {}

    static Operand parse(Slice word, ParseNotes notes) throws BadLineException {
        if (word.find('{') < word.length()) {
            return new Operand.Literal(
                    new TemplateParser(notes, false).parse(word).value(), word.range());
        }
        List<Slice> steps = word.split('.');
        if (steps.size() == 1 || steps.size() > MOST_STEPS || !isPath(steps)) {
            return simple(word);
        }
        Operand operand = simple(steps.get(0));
        for (int i = 1; i < steps.size(); i++) {
            boolean isExit = steps.get(i).text().equals("dir") && i + 1 < steps.size();
            Operand key = simple(steps.get(isExit ? ++i : i));
            Range range = operand.range().to(key.range());
            operand = isExit ? new Operand.Exit(operand, key, range) : new Operand.Property(operand, key, range);
        }
        return operand;
    }

    /** Other words with dots in them, such as "3.5" and "well...", stand for themselves. */
    private static boolean isPath(List<Slice> steps) {
        return steps.stream().noneMatch(Slice::isEmpty)
                && !Value.of(steps.get(0).text()).isNumber();
    }

    private static Operand simple(Slice word) throws BadLineException {
        if (!word.startsWith('$')) {
            return new Operand.Literal(Value.of(word.text()), word.range());
        }
        String name = word.drop(1).text();
        if (name.isEmpty()) {
            throw new BadLineException(word, "A \"$\" needs a variable's name straight after it.");
        }
        return new Operand.Variable(name, Casing.of(name), word.range());
    }
}
