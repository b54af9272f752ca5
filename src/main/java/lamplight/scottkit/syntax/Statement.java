package lamplight.scottkit.syntax;

import java.util.List;
import lamplight.language.parsing.SettingComment;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.Result;
import lamplight.text.Range;

/**
 * One directive, in either dialect. The tree is flat because an {@code exit} or a {@code %result} belongs to whatever
 * came last, even if that is in another file.
 */
public sealed interface Statement {
    Range range();

    /** A directive that takes a plain list of arguments. There are too few of them if it has a syntax error. */
    record Simple(Range range, Directive directive, List<Word> arguments, boolean percent) implements Statement {}

    /** An {@code action}, whose head is its verb and any noun, or an {@code occur}, whose head is any chance. */
    record Action(Range range, Range head, Directive directive, List<Word> trigger, Body body) implements Statement {}

    /** A comment that is a setting. */
    record Comment(SettingComment setting) implements Statement {
        @Override
        public Range range() {
            return setting.whole();
        }
    }

    /** A {@code %result}. */
    record Results(Range range, Body body) implements Statement {}

    /** It is damaged if something in it could not be read, in which case little can be concluded about it. */
    record Body(List<Call<Condition>> conditions, List<Call<Result>> results, boolean damaged) {}
}
