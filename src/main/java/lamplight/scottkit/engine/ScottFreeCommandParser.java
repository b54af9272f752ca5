package lamplight.scottkit.engine;

import java.util.Optional;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.data.ScottFreeLimits;
import lamplight.scottkit.program.Command;

/** Reads a command as ScottFree does: only the verb must be known, and the noun may be {@link Lexicon#UNKNOWN}. */
record ScottFreeCommandParser(Lexicon verbs, Lexicon nouns) implements CommandParser {
    /** What is left of a long first word is read as the second. */
    @Override
    public Command.Words split(String line) {
        String typed = printableAscii(line).trim();
        String first = firstWord(typed);
        return new Command.Words(
                first, firstWord(typed.substring(first.length()).trim()));
    }

    private static String printableAscii(String line) {
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (c >= ' ' && c <= '~') {
                kept.append(c);
            }
        }
        return kept.toString();
    }

    private static String firstWord(String text) {
        int space = text.indexOf(' ');
        return text.substring(0, Math.min(space < 0 ? text.length() : space, ScottFreeLimits.TYPED_WORD));
    }

    @Override
    public Optional<Command> understand(Command.Words words) {
        String first = words.second().isEmpty() ? spelledOut(words.first()) : words.first();
        Optional<Direction> direction = Direction.ofNoun(nouns.numberOf(first));
        if (direction.isPresent()) {
            return Optional.of(new Command(Lexicon.GO, direction.get().noun()));
        }
        int verb = verbs.numberOf(first);
        return verb == Lexicon.UNKNOWN
                ? Optional.empty()
                : Optional.of(new Command(verb, nouns.numberOf(words.second())));
    }

    private static String spelledOut(String word) {
        if (word.equalsIgnoreCase("i")) {
            return "inventory";
        }
        return word.length() == 1
                ? Direction.startingWith(word).map(Direction::word).orElse(word)
                : word;
    }
}
