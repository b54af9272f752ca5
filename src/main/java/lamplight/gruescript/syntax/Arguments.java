package lamplight.gruescript.syntax;

import java.util.ArrayList;
import java.util.List;
import lamplight.language.parsing.Fault;
import lamplight.text.Wording;

/** Deals out the words after a keyword to its parameters. */
record Arguments(List<Slice> words, Slice rest) {
    /** What is left over is the prose, the list, or surplus words, which are reported. */
    static Arguments of(Signature keyword, Slice keywordWord, Slice after, ParseNotes notes) throws BadLineException {
        List<Slice> words = new ArrayList<>();
        Slice rest = after;
        for (Parameter parameter : keyword.parameters()) {
            if (rest.isEmpty() && !parameter.isOptional()) {
                throw new BadLineException(
                        keywordWord,
                        Wording.quote(keywordWord.text()) + " needs " + parameter.description() + ": "
                                + keyword.signature() + ".");
            }
            if (parameter.isProse() || parameter == Parameter.LIST) {
                return new Arguments(words, rest);
            }
            while (!rest.isEmpty()) {
                words.add(rest.firstWord());
                rest = rest.afterFirstWord();
                if (!parameter.repeats()) {
                    break;
                }
            }
        }
        if (!rest.isEmpty()) {
            notes.report(surplus(keyword, keywordWord, rest));
        }
        return new Arguments(words, rest.drop(rest.length()));
    }

    private static Fault surplus(Signature keyword, Slice keywordWord, Slice extra) {
        String message = Wording.quote(extra.text()) + " is ignored. The form is: " + keyword.signature() + ".";
        Fault fault = Fault.warning(extra.range(), message);
        if (keyword == Command.ASSIGN) {
            return fault.withFix("Use \"write\", which stores several words", keywordWord.range(), "write");
        }
        if (keyword == Assertion.HAS) {
            return fault.withFix("Use \"hasall\", which tests several tags", keywordWord.range(), "hasall");
        }
        return fault;
    }
}
