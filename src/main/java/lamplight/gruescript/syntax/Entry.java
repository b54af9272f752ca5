package lamplight.gruescript.syntax;

import java.util.List;
import lamplight.text.Range;

/** A line that describes its block. An exit such as {@code north hall} is held as {@code dir north hall}. */
public record Entry(Attribute attribute, Range range, List<Word> words, Prose text) {
    public String word(int position) {
        return words.get(position).text();
    }
}
