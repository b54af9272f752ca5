package lamplight.language.pictures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.script.Code;
import lamplight.language.script.Term;
import lamplight.language.script.Term.Kind;
import lamplight.text.FileAddress;
import lamplight.text.ImageTags;
import lamplight.text.Range;
import lamplight.text.ScriptToken;
import lamplight.text.Span;

/** Finds the texts in a game's JavaScript that are, or may come to, the address of a picture. */
public final class ScriptAddresses {
    /**
     * An address that is written out.
     *
     * @param isShown whether it is shown just as it stands
     */
    public record Named(String address, Span place, boolean isShown) {}

    /**
     * An address that is put together.
     *
     * @param ending what it has after its last computed piece
     * @param isGuessed whether it is a picture's, and a part of it could not be followed
     */
    public record Computed(Values address, String ending, Span place, boolean isGuessed) {}

    private static final int MOST_PIECES = 30;
    private static final Pattern ADDRESS = Pattern.compile("[^\\s<>\"(*][^<>\"\\n*]{0,300}");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,;|]+");
    private static final Set<String> EDITING = Set.of("replace", "replaceAll", "concat", "join");
    private static final Set<String> SEARCHING = Set.of("endsWith", "includes", "indexOf", "split");

    private final ScriptValues values;
    private final List<Named> named = new ArrayList<>();
    private final List<Computed> computed = new ArrayList<>();

    public ScriptAddresses(ScriptValues values) {
        this.values = values;
        for (Code code : values.codes) {
            readTexts(code, ScriptAddresses::isPlainlyPicture);
            readTagsInPieces(code);
            readOtherTerms(code, ScriptAddresses::isShown);
        }
        // Any other text may come to an address too, but a script has many, and this is done at every key.
        values.solver.hurry();
        for (Code code : values.codes) {
            readTexts(code, text -> !isPlainlyPicture(text));
            readOtherTerms(code, term -> !isShown(term));
        }
    }

    private void readOtherTerms(Code code, Predicate<Term> isWanted) {
        code.script().terms().stream()
                .filter(term -> mayMakeAddress(term) && isWanted.test(term))
                .forEach(term -> addComputed(values.of(term), "", false, code.placeOf(term)));
    }

    private void readTexts(Code code, Predicate<Term> isWanted) {
        code.script().texts().stream()
                .filter(text -> isWanted.test(text) && !isFragment(text))
                .forEach(text -> read(text.pieces(), text, code));
    }

    private static boolean isPlainlyPicture(Term text) {
        return isShown(text) || isMarkup(text.withHoles()) || FileAddress.isPicture(withoutQuery(text.withHoles()));
    }

    public List<Named> named() {
        return named;
    }

    public List<Computed> computed() {
        return computed;
    }

    /** The {@code '_big.png'} of {@code replace('.png', '_big.png')} is only a part of a name. */
    private static boolean isFragment(Term text) {
        Term outer = text.parent();
        boolean isArgument = outer.kind == Kind.CALL && outer.part(0).kind == Kind.MEMBER;
        return text.withHoles().indexOf('<') < 0
                && (isArgument
                        ? outer.name().startsWith("replace") || SEARCHING.contains(outer.name())
                        : outer.is(Kind.ASSIGNMENT, "+=") && !text.withHoles().contains("url("));
    }

    private static boolean isShown(Term term) {
        Term outer = term.parent();
        return (term.isPartOf(Kind.ASSIGNMENT, 1) && outer.part(0).name().equals("src"))
                || (outer.kind == Kind.CALL && outer.name().equals("setAttribute") && outer.parts.indexOf(term) == 2);
    }

    /** Whether it makes a text other than by a sum, or is shown as a picture whatever made it. */
    private static boolean mayMakeAddress(Term term) {
        return (isShown(term) && !term.isQuoted() && !term.is(Kind.OPERATION, "+"))
                || (term.kind == Kind.CALL && EDITING.contains(term.name()))
                || (term.is(Kind.ASSIGNMENT, "+=")
                        && term.part(1).kind != Kind.NUMBER
                        && !isMarkup(term.part(1).withHoles()));
    }

    private static boolean isMarkup(String text) {
        return text.contains("<") || text.contains("url(");
    }

    /** A tag may be begun in one statement, and finished with {@code +=} in others. */
    private void readTagsInPieces(Code code) {
        Map<String, List<Term>> begun = new HashMap<>();
        for (Term term : code.script().terms()) {
            if (term.is(Kind.ASSIGNMENT, "=") || term.is(Kind.ASSIGNMENT, "+=")) {
                List<Term> earlier = begun.remove(term.part(0).name());
                List<Term> pieces = new ArrayList<>(earlier == null || term.text.equals("=") ? List.of() : earlier);
                pieces.addAll(term.part(1).pieces());
                String text = Term.withHoles(pieces);
                if (text.lastIndexOf('<') > text.lastIndexOf('>') && pieces.size() < MOST_PIECES) {
                    begun.put(term.part(0).name(), pieces);
                } else if (earlier != null && isMarkup(text)) {
                    read(pieces, term, code);
                }
            }
        }
    }

    private void read(List<Term> pieces, Term whole, Code code) {
        String text = Term.withHoles(pieces);
        List<Term> holes = pieces.stream().filter(piece -> !piece.isQuoted()).toList();
        if (isMarkup(text)) {
            for (Range found : ImageTags.sourcesIn(text)) {
                int earlier = text.substring(0, found.start()).split(Term.HOLE, -1).length - 1;
                add(text.substring(found.start(), found.end()), holes.subList(earlier, holes.size()), whole, code);
            }
        } else if (whole.parent().name().equals("split") && whole.isPartOf(Kind.MEMBER, 0) && holes.isEmpty()) {
            SEPARATORS.splitAsStream(text).forEach(word -> add(word, holes, whole, code));
        } else if (!whole.is(Kind.OPERATION, "+") || whole.part(1).kind != Kind.NUMBER) {
            add(text, holes, whole, code);
        }
    }

    private void add(String written, List<Term> holes, Term whole, Code code) {
        String address = withoutQuery(written);
        String ending = address.substring(Math.max(address.lastIndexOf(Term.HOLE), address.lastIndexOf('}')) + 1);
        if (!(ending.isEmpty() || FileAddress.isPicture(address))
                || FileAddress.isElsewhere(address)
                || !ADDRESS.matcher(address).matches()) {
            return;
        }
        if (address.contains(Term.HOLE) || values.game.filledIn(address).isPresent()) {
            addComputed(
                    filled(address, holes.iterator()),
                    ending,
                    address.contains("/") && isShown(whole),
                    code.placeOf(whole));
        } else if (!ending.isEmpty() && !address.matches("\\.\\w+")) {
            named.add(new Named(address, placeOf(address, whole, code), isShown(whole) || isMarkup(whole.withHoles())));
        }
    }

    private Values filled(String address, Iterator<Term> holes) {
        List<Values> parts = new ArrayList<>();
        for (String fixed : address.split(Term.HOLE, -1)) {
            if (!parts.isEmpty()) {
                parts.add(values.guessed(values.of(holes.next())));
            }
            parts.add(values.game.filledIn(fixed).orElseGet(() -> Values.of(fixed)));
        }
        return Values.joined(
                parts.stream().filter(part -> !part.equals(Values.of(""))).toList());
    }

    static String withoutQuery(String address) {
        return address.indexOf('?') < 0 ? address : address.substring(0, address.indexOf('?'));
    }

    /** An address on another site needs no file. */
    private void addComputed(Values address, String ending, boolean isShown, Span place) {
        boolean isGuessed = address.isGuess()
                && (isShown
                        || edgesOf(address, false, new HashSet<>()).anyMatch(end -> FileAddress.isPicture("a." + end)))
                && edgesOf(address, true, new HashSet<>()).noneMatch(FileAddress::isElsewhere);
        computed.add(new Computed(address, ending, place, isGuessed));
    }

    /** Whether a name that is computed may be the end of an address on the web. */
    public boolean namesAnotherSite() {
        return values.codes.stream()
                .flatMap(code -> code.script().texts().stream())
                .anyMatch(text -> text.withHoles().startsWith("http"));
    }

    /** The first or the last pieces of the texts that are joined. */
    private static Stream<String> edgesOf(Values values, boolean isFirst, Set<Values> seen) {
        List<String> edges = new ArrayList<>();
        for (Value value : seen.add(values) ? values.all() : Set.<Value>of()) {
            if (value instanceof Value.Joined joined && !joined.parts().isEmpty()) {
                edgesOf(joined.parts().get(isFirst ? 0 : joined.parts().size() - 1), isFirst, seen)
                        .forEach(edges::add);
            } else if (value instanceof Value.Text text) {
                edges.add(text.text());
            }
        }
        return edges.stream();
    }

    private static Span placeOf(String address, Term whole, Code code) {
        for (Term piece : whole.pieces()) {
            ScriptToken token = piece.script.token(piece.from);
            int offset = token.text().indexOf(address);
            if (offset >= 0 && piece.isQuoted()) {
                return code.places()
                        .apply(new Range(token.start() + offset, token.start() + offset + address.length()));
            }
        }
        return code.placeOf(whole);
    }
}
