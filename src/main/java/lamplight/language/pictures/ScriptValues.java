package lamplight.language.pictures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.script.Code;
import lamplight.language.script.Script;
import lamplight.language.script.Sum;
import lamplight.language.script.Term;
import lamplight.text.ScriptToken;
import lamplight.text.ScriptToken.Kind;
import lamplight.text.Span;

/**
 * What the values in a game's JavaScript can be. They are not followed from place to place: any may be one of the
 * game's names, a string or a number that the code writes out, or something that the code asks the game for.
 */
public final class ScriptValues {
    private static final Pattern PART_OF_PATH = Pattern.compile("[^<>\":;{}*|\\n]*");
    private static final Pattern KEY_PATH = Pattern.compile("[$.\\p{L}\\p{M}\\p{N}_]{1,100}");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,;|]+");
    private static final Set<String> ARITHMETIC = Set.of(
            "++", "--", "-=", "*", "%", "-", "Math", "add", "count", "random", "pick", "indexOf", "length", "forEach",
            "map");

    /** A text with holes, and what fills each. */
    private record Shape(String text, List<Values> fillers) {}

    private final List<Code> codes;
    private final GameValues game;

    /** The names and marks of the code itself. */
    private final Set<String> spellings = new HashSet<>();

    /** The words by which it may ask the game for something, each with its first place. */
    private final Map<String, Supplier<Span>> keys = new LinkedHashMap<>();

    private final Map<Shape, Values> joins = new HashMap<>();
    private final Values rooms;
    private final Values simple = new Values.Choice(this::findSimple);
    private final Values any = new Values.Choice(this::findAny);

    public ScriptValues(List<Code> codes, GameValues game) {
        this.codes = codes;
        this.game = game;
        this.rooms = new Values.Choice(() -> List.of(game.rooms()));
        codes.forEach(this::noteWords);
    }

    private void noteWords(Code code) {
        Script script = code.script();
        for (int at = 0; at < script.size(); at++) {
            ScriptToken token = script.token(at);
            if (!token.is(Kind.STRING)) {
                spellings.add(token.text());
            }
            if (script.isMember(at)
                    || (token.is(Kind.STRING) && KEY_PATH.matcher(token.text()).matches())) {
                for (String word : token.text().replace("$", "").split("\\.", -1)) {
                    keys.putIfAbsent(word, () -> code.placeOf(token));
                }
            }
        }
    }

    GameValues game() {
        return game;
    }

    List<Code> codes() {
        return codes;
    }

    /** Whether the code has one of these names or marks in it, outside its strings. */
    public boolean uses(String... words) {
        return Stream.of(words).anyMatch(spellings::contains);
    }

    /** Whether a word is a string, or follows a dot, anywhere in the code. */
    public boolean hasKey(String word) {
        return keys.containsKey(word);
    }

    /** Whether a name that the code computes may be the end of an address on the web. */
    public boolean namesAnotherSite() {
        return codes.stream()
                .flatMap(code -> code.script().joins().stream())
                .anyMatch(pieces -> Sum.textOf(pieces).startsWith("http"));
    }

    Map<String, Supplier<Span>> keys() {
        return keys;
    }

    /** Whatever a value in the code can be. */
    public Values any() {
        return any;
    }

    /** A text with holes, each of which is filled by the next of some terms. */
    Values joined(String text, List<Term> holes) {
        return joined(text, holes, any);
    }

    /** Code may join alike in many places, and each way needs matching only once. */
    private Values joined(String text, List<Term> holes, Values unknown) {
        List<Values> fillers = new ArrayList<>();
        for (Term hole : holes) {
            fillers.add(
                    hole.isPlayersRoom() ? rooms : game.answerTo(hole.meaning()).orElse(unknown));
        }
        return joins.computeIfAbsent(new Shape(text, fillers), this::joined);
    }

    private Values joined(Shape shape) {
        String text = shape.text();
        List<Values> parts = new ArrayList<>();
        String[] fixed = text.split(Sum.HOLE, -1);
        for (int i = 0; i < fixed.length; i++) {
            if (!fixed[i].isEmpty() || fixed.length == 1) {
                parts.add(game.filledIn(fixed[i]).orElse(Values.of(fixed[i])));
            }
            if (i < fixed.length - 1) {
                if (i > 0 && text.replace(Sum.HOLE, "").isEmpty()) {
                    // With no string among them, two numbers are added and not joined.
                    parts.add(new Values.EdgeOfNumber());
                }
                parts.add(shape.fillers().get(i));
            }
        }
        return new Values.Joined(parts);
    }

    static List<Term> holesIn(List<Term> pieces) {
        return pieces.stream().filter(piece -> piece.string().isEmpty()).toList();
    }

    /** A string, and the words that the code may split it into. */
    List<String> readingsOf(String string) {
        return uses("split")
                ? Stream.concat(Stream.of(string), SEPARATORS.splitAsStream(string))
                        .distinct()
                        .toList()
                : List.of(string);
    }

    /** One joined text may be a piece of another, but no deeper, or a few short strings would spell any name. */
    private List<Values> findAny() {
        List<Values> all = new ArrayList<>(List.of(simple));
        for (Code code : codes) {
            for (List<Term> pieces : code.script().joins()) {
                String text = Sum.textOf(pieces);
                boolean hasFixedPart = !text.replace(Sum.HOLE, "").isEmpty();
                if (pieces.size() > 1
                        && hasFixedPart
                        && PART_OF_PATH.matcher(text).matches()) {
                    all.add(joined(text, holesIn(pieces), simple));
                }
            }
        }
        return all;
    }

    private List<Values> findSimple() {
        Set<String> written = new HashSet<>();
        Set<String> starts = new HashSet<>(Set.of("0"));
        boolean counts = ARITHMETIC.stream().anyMatch(spellings::contains);
        boolean listsKeys = uses("keys", "entries", "in");
        for (Code code : codes) {
            Script script = code.script();
            for (int at = 0; at < script.size(); at++) {
                ScriptToken token = script.token(at);
                boolean isAdded =
                        script.token(at - 1).is("+") || script.token(at + 1).is("+");
                if (token.is(Kind.STRING) && !isAdded) {
                    written.addAll(readingsOf(token.value()));
                } else if (token.is(Kind.NUMBER) || (listsKeys && script.isKey(at))) {
                    written.add(token.text());
                    counts |= isAdded || script.token(at - 1).is("+=");
                    if (script.token(at - 1).is("=")) {
                        starts.add(token.text());
                    }
                }
            }
        }
        List<Values> given = new ArrayList<>(List.of(new Values.Words(written), game.names()));
        keys.keySet().forEach(word -> game.storedAs(word).ifPresent(given::add));
        written.stream()
                .filter(text -> !text.contains("<"))
                .forEach(text -> game.filledIn(text).ifPresent(given::add));
        List<Values> all = new ArrayList<>(given);
        if (uses("toLowerCase", "toUpperCase", "replace", "replaceAll", "capitalise")) {
            all.add(new Values.Choice(() -> given).changed(word -> new Values.Words(Spellings.of(word))));
        }
        if (uses("split")) {
            all.add(game.names().changed(name -> Values.of(name.split("_", -1))));
        }
        if (counts) {
            all.add(new Values.Counter(new Values.Words(starts), Values.of("1", "-1"), true));
        }
        return all;
    }
}
