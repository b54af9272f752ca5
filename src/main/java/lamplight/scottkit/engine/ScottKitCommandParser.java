package lamplight.scottkit.engine;

import java.util.Optional;
import java.util.StringTokenizer;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.program.Command;

/** Reads a command as ScottKit does: every word must be known. */
record ScottKitCommandParser(Lexicon verbs, Lexicon nouns) implements CommandParser {
    @Override
    public Command.Words split(String line) {
        StringTokenizer words = new StringTokenizer(line, " \t\r\n\f\u00A0");
        String first = words.hasMoreTokens() ? words.nextToken() : "";
        return new Command.Words(first, words.hasMoreTokens() ? words.nextToken() : "");
    }

    @Override
    public Optional<Command> understand(Command.Words words) {
        int verb = verbNumber(words.first());
        if (verb == Lexicon.UNKNOWN && words.second().isEmpty()) {
            return asDestination(words.first());
        }
        int noun = words.second().isEmpty() ? 0 : nouns.numberOf(words.second());
        boolean known = verb != Lexicon.UNKNOWN && noun != Lexicon.UNKNOWN;
        return known ? Optional.of(new Command(verb, noun)) : Optional.empty();
    }

    private int verbNumber(String word) {
        String spelledOut =
                switch (word) {
                    case "i", "I" -> "inventory";
                    case "l", "L" -> "look";
                    default -> word;
                };
        return verbs.numberOf(spelledOut);
    }

    private Optional<Command> asDestination(String word) {
        int noun = nouns.numberOf(word);
        if (noun != Lexicon.UNKNOWN) {
            return Optional.of(new Command(Lexicon.GO, noun));
        }
        if (word.length() > 1) {
            return Optional.empty();
        }
        return Direction.startingWith(word).map(direction -> new Command(Lexicon.GO, direction.noun()));
    }
}
