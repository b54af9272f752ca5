package lamplight.scottkit.engine;

import java.util.Optional;
import java.util.StringTokenizer;
import lamplight.scottkit.model.Direction;
import lamplight.scottkit.model.Lexicon;

/** A typed line, understood as a verb and a noun. Noun 0 means that there was none. */
record Command(int verb, int noun) {
    /** The first two words of a line. The second is empty if there is only one. */
    record Words(String first, String second) {
        static Words of(String line) {
            StringTokenizer words = new StringTokenizer(line, " \t\r\n\f\u00A0");
            String first = words.hasMoreTokens() ? words.nextToken() : "";
            return new Words(first, words.hasMoreTokens() ? words.nextToken() : "");
        }
    }

    /** Empty if the game does not know one of the words. */
    static Optional<Command> understand(Words words, ScottGame game) {
        int verb = verbNumber(words.first(), game);
        if (verb == Lexicon.UNKNOWN && words.second().isEmpty()) {
            return asDestination(words.first(), game);
        }
        int noun = words.second().isEmpty() ? 0 : game.nouns.numberOf(words.second());
        boolean known = verb != Lexicon.UNKNOWN && noun != Lexicon.UNKNOWN;
        return known ? Optional.of(new Command(verb, noun)) : Optional.empty();
    }

    private static int verbNumber(String word, ScottGame game) {
        String spelledOut =
                switch (word) {
                    case "i", "I" -> "inventory";
                    case "l", "L" -> "look";
                    default -> word;
                };
        return game.verbs.numberOf(spelledOut);
    }

    private static Optional<Command> asDestination(String word, ScottGame game) {
        int noun = game.nouns.numberOf(word);
        if (noun != Lexicon.UNKNOWN) {
            return Optional.of(new Command(Lexicon.GO, noun));
        }
        if (word.length() > 1) {
            return Optional.empty();
        }
        return Direction.startingWith(word).map(direction -> new Command(Lexicon.GO, direction.noun()));
    }
}
