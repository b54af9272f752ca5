package lamplight.gruescript.syntax;

import java.util.ArrayList;
import java.util.List;
import lamplight.text.Range;

/** A stretch of a logical line. */
record Slice(Line line, int from, int to) {
    String text() {
        return line.text().substring(from, to);
    }

    boolean isEmpty() {
        return from >= to;
    }

    int length() {
        return to - from;
    }

    Range range() {
        return line.range(from, to);
    }

    Word word() {
        return new Word(text(), range());
    }

    boolean startsWith(char c) {
        return !isEmpty() && line.text().charAt(from) == c;
    }

    /** The position of a character within the slice, or the slice's length if it has none. */
    int find(char c) {
        int at = from;
        while (at < to && line.text().charAt(at) != c) {
            at++;
        }
        return at - from;
    }

    Slice take(int count) {
        return new Slice(line, from, Math.min(to, from + count));
    }

    Slice drop(int count) {
        return new Slice(line, Math.min(to, from + count), to);
    }

    Slice trim() {
        Slice rest = startsWith(' ') ? drop(1) : this;
        boolean endsInSpace = !rest.isEmpty() && line.text().charAt(to - 1) == ' ';
        return endsInSpace ? rest.take(rest.length() - 1) : rest;
    }

    Slice firstWord() {
        return take(find(' '));
    }

    Slice afterFirstWord() {
        return drop(find(' ') + 1);
    }

    List<Slice> split(char separator) {
        List<Slice> pieces = new ArrayList<>();
        Slice rest = this;
        for (int end = find(separator); end < rest.length(); end = rest.find(separator)) {
            pieces.add(rest.take(end));
            rest = rest.drop(end + 1);
        }
        pieces.add(rest);
        return pieces;
    }

    List<Slice> words() {
        return isEmpty() ? List.of() : split(' ');
    }
}
