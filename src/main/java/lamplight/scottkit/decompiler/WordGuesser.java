package lamplight.scottkit.decompiler;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Lexicon;

/** Guesses the whole words that a game's clipped ones stand for, so that "EXA LAM" can be written "examine lamp". */
final class WordGuesser {
    private static final String COMMON_VERBS = """
            go get take drop look examine inventory score save quit help open close read climb enter jump light
            unlight unlock lock eat drink throw give wear remove push pull press move break cut chop dig fill empty
            pour swim say wait sleep wake kill attack listen smell feel touch tie untie turn wave rub leave walk run
            search find make build burn carry catch pick put kick hit shoot fly ride use insert scream yell follow
            """;

    private final Map<String, String> wholeWords = new HashMap<>();
    private final int wordLength;

    /** Earlier texts take precedence. */
    private WordGuesser(Stream<String> texts, int wordLength) {
        this.wordLength = wordLength;
        Pattern word = Pattern.compile("[a-z]+");
        texts.flatMap(text -> word.matcher(text.toLowerCase(Locale.ROOT)).results())
                .forEach(match -> wholeWords.putIfAbsent(Lexicon.cut(match.group(), wordLength), match.group()));
    }

    static WordGuesser forVerbs(GameData game) {
        return new WordGuesser(Stream.of(COMMON_VERBS), game.header().wordLength());
    }

    static WordGuesser forNouns(GameData game) {
        Stream<String> texts = Stream.of(
                        Stream.concat(Direction.words().stream(), Stream.of("game inventory")),
                        game.items().stream().map(GameData.Item::text),
                        game.rooms().stream().map(GameData.Room::text))
                .flatMap(Function.identity());
        return new WordGuesser(texts, game.header().wordLength());
    }

    String inFull(String stored) {
        String guess = wholeWords.getOrDefault(stored, stored.toLowerCase(Locale.ROOT));
        return Lexicon.cut(guess, wordLength).equals(stored) ? guess : stored;
    }
}
