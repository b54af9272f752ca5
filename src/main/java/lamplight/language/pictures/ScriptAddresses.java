package lamplight.language.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import lamplight.language.script.Code;
import lamplight.language.script.Sum;
import lamplight.language.script.Term;
import lamplight.text.FileAddress;
import lamplight.text.ImageTags;
import lamplight.text.Range;
import lamplight.text.ScriptToken;
import lamplight.text.Span;

/** Finds the texts in a game's JavaScript that are, or may come to, the address of a picture. */
public final class ScriptAddresses {
    /** An address that is written out. */
    public record Named(String address, Span place) {}

    /** {@code ending} is what it has after its last unknown piece. */
    public record Computed(Values address, String ending, Span place) {}

    private static final Pattern ADDRESS = Pattern.compile("[^\\s<>\"(*][^<>\"\\n*]{0,300}");

    private final ScriptValues values;
    private final GameValues game;
    private final List<Named> named = new ArrayList<>();
    private final List<Computed> computed = new ArrayList<>();

    public ScriptAddresses(ScriptValues values) {
        this.values = values;
        this.game = values.game();
        values.codes().forEach(code -> code.script().joins().forEach(pieces -> read(pieces, code)));
        values.keys()
                .forEach((word, place) ->
                        game.storedAs(word).ifPresent(stored -> computed.add(new Computed(stored, "", place.get()))));
    }

    public List<Named> named() {
        return named;
    }

    public List<Computed> computed() {
        return computed;
    }

    private void read(List<Term> pieces, Code code) {
        String text = Sum.textOf(pieces);
        List<Term> holes = ScriptValues.holesIn(pieces);
        if (text.contains("<") || text.contains("url(")) {
            for (Range found : ImageTags.sourcesIn(text)) {
                int earlier = text.substring(0, found.start()).split(Sum.HOLE, -1).length - 1;
                add(text.substring(found.start(), found.end()), holes.subList(earlier, holes.size()), pieces, code);
            }
        } else if (holes.isEmpty()) {
            List<String> words = values.readingsOf(text).stream()
                    .filter(word -> !word.equals(text) && isPicture(word))
                    .toList();
            (words.size() > 1 ? words : List.of(text)).forEach(word -> add(word, holes, pieces, code));
        } else {
            add(text, holes, pieces, code);
        }
    }

    private void add(String address, List<Term> holes, List<Term> pieces, Code code) {
        boolean isOpenEnded = address.endsWith(Sum.HOLE) || address.endsWith("}");
        if (!(isOpenEnded || isPicture(address))
                || FileAddress.isElsewhere(address)
                || !ADDRESS.matcher(address).matches()) {
            return;
        }
        if (address.contains(Sum.HOLE) || game.filledIn(address).isPresent()) {
            Values joined = values.joined(address, holes);
            String ending = address.substring(Math.max(address.lastIndexOf(Sum.HOLE), address.lastIndexOf('}')) + 1);
            computed.add(new Computed(joined, ending, code.placeOf(pieces)));
        } else if (!isOpenEnded && !address.matches("\\.\\w+")) {
            named.add(new Named(address, placeOf(address, pieces, code)));
        }
    }

    private static boolean isPicture(String address) {
        int query = address.indexOf('?');
        return FileAddress.isPicture(query < 0 ? address : address.substring(0, query));
    }

    private static Span placeOf(String address, List<Term> pieces, Code code) {
        for (Term piece : pieces) {
            ScriptToken token = piece.script().token(piece.from());
            int offset = token.text().indexOf(address);
            if (offset >= 0 && piece.string().isPresent()) {
                return code.places()
                        .apply(new Range(token.start() + offset, token.start() + offset + address.length()));
            }
        }
        return code.placeOf(pieces);
    }
}
