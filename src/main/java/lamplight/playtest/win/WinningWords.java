package lamplight.playtest.win;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.language.model.GameModel;
import lamplight.language.model.Logic;
import lamplight.language.model.Node;
import lamplight.language.play.TurnBasedGame;
import lamplight.language.play.WrittenEnding;
import lamplight.playtest.search.State;

/**
 * The win is where some words are printed. Capitals, blanks and a banner's stars do not count.
 *
 * @param whole matches them as whole words, if some line of the game has them so: "won" is then not found in "won't"
 */
record WinningWords(String words, Optional<Pattern> whole) implements WinTest {
    private static final Pattern BRACES = Pattern.compile("[{}]");

    static WinningWords of(String words, TurnBasedGame game) {
        String spaced =
                Stream.of(words.split("[\\s*]+", -1)).map(Pattern::quote).collect(joining("[\\s*]*"));
        Pattern whole = Pattern.compile("(?iu)(?<!\\p{IsLatin})" + spaced + "(?!['’]?\\p{IsLatin})");
        boolean isWritten =
                game.gists().stream().flatMap(gist -> gist.texts().stream()).anyMatch(whole.asPredicate());
        return new WinningWords(words, Optional.of(whole).filter(pattern -> isWritten));
    }

    static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        text.toLowerCase(Locale.ROOT)
                .chars()
                .filter(c -> c != '*' && !Character.isWhitespace(c))
                .forEach(c -> plain.append((char) c));
        return plain.toString();
    }

    boolean areIn(String text) {
        return plain(text).contains(plain(words));
    }

    @Override
    public boolean isShownBy(State state) {
        String text = state.turn().plainText();
        return areIn(text)
                && whole.stream().allMatch(pattern -> pattern.matcher(text).find());
    }

    @Override
    public boolean mayBe(WrittenEnding ending) {
        return areIn(BRACES.matcher(ending.words()).replaceAll(""));
    }

    /** If the words can start anywhere but in a line that prints, such as in a variable, then any ending may have them. */
    @Override
    public Modelled in(GameModel model, Logic logic) {
        List<String> starts = startsIn(model);
        Predicate<String> mayStartIn = written -> piecesOf(written)
                .anyMatch(piece -> areIn(piece) || starts.stream().anyMatch(piece::endsWith));
        List<GameModel.Saying> sayings = model.sayings().stream()
                .filter(saying -> mayStartIn.test(saying.words()))
                .toList();
        Node anyEnding = WinTest.endingsOf(model, logic, behaviour -> true);
        Set<Integer> enders =
                model.endings().stream().map(GameModel.Ending::behaviour).collect(toSet());
        Node said = logic.any(sayings.stream()
                .map(saying -> logic.all(saying.when(), enders.contains(saying.behaviour()) ? Node.ALWAYS : anyEnding))
                .toList());
        boolean isOnlySaid = !sayings.isEmpty()
                && model.isComplete()
                && !Character.isDigit(words.charAt(0))
                && model.otherTexts().stream().noneMatch(mayStartIn);
        if (isOnlySaid
                && sayings.stream().allMatch(saying -> piecesOf(saying.words()).anyMatch(this::areIn))) {
            return new Modelled(
                    said,
                    said,
                    List.of(),
                    events -> sayings.stream().anyMatch(saying -> events.hasFired(saying.behaviour())));
        }
        List<Node> everything = new ArrayList<>();
        model.facts().values().forEach(everything::addAll);
        model.sayings().forEach(saying -> everything.addAll(List.of(saying.when(), saying.wording())));
        Node necessary = isOnlySaid ? said : anyEnding;
        return new Modelled(necessary, necessary, everything, events -> true);
    }

    private static Stream<String> piecesOf(String written) {
        return BRACES.splitAsStream(written).map(WinningWords::plain).filter(piece -> !piece.isEmpty());
    }

    /** The beginnings of the words whose rest could be spelled out by other texts and numbers, one after another. */
    private List<String> startsIn(GameModel model) {
        String wanted = plain(words);
        List<String> pieces = Stream.concat(
                        model.sayings().stream().map(GameModel.Saying::words), model.otherTexts().stream())
                .flatMap(WinningWords::piecesOf)
                .distinct()
                .toList();
        BitSet canGoOnFrom = new BitSet();
        canGoOnFrom.set(wanted.length());
        for (int position = wanted.length() - 1; position > 0; position--) {
            int from = position;
            String rest = wanted.substring(from);
            canGoOnFrom.set(
                    from,
                    (Character.isDigit(rest.charAt(0)) && canGoOnFrom.get(from + 1))
                            || pieces.stream()
                                    .anyMatch(piece -> piece.startsWith(rest)
                                            || (rest.startsWith(piece) && canGoOnFrom.get(from + piece.length()))));
        }
        return canGoOnFrom.stream().mapToObj(end -> wanted.substring(0, end)).toList();
    }
}
