package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.program.Messages;
import lamplight.text.Characters;

/** The words to offer a player who taps rather than types. */
public final class PlayersWords {
    /** Only verbs that any player would try, because a game's others may be the answers to its puzzles. */
    private static final List<String> VERBS = List.of("get", "drop", "examine", "go", "open", "read");

    private static final List<String> WHOLE_COMMANDS = List.of("look", "inventory", "score", "help");

    private final ScottGame game;
    private final Lexicon verbs;

    public PlayersWords(ScottGame game) {
        this.game = game;
        verbs = new Lexicon(game.data.verbs(), game.data.header().wordLength(), game.rules);
    }

    /** The common verbs that the game knows, and that want a noun. */
    public List<String> commonVerbs() {
        return known(VERBS);
    }

    /** The same for those that want none. */
    public List<String> commonCommands() {
        return known(WHOLE_COMMANDS);
    }

    /** One word of each group of synonyms. */
    private List<String> known(List<String> words) {
        List<String> known = new ArrayList<>();
        for (String word : words) {
            if (isVerb(word) && known.stream().noneMatch(other -> areSynonyms(word, other))) {
                known.add(word);
            }
        }
        return known;
    }

    public boolean isVerb(String word) {
        return verbs.numberOf(word) > 0;
    }

    /** Whether UNDO alone is a command of the game's. UNDO KNOT does not count. */
    public boolean hasOwnUndo() {
        return isVerb("undo")
                && Arrays.stream(game.program.slotsFor(verbs.numberOf("undo")))
                        .anyMatch(slot -> game.data.slots().get(slot).noun() == 0);
    }

    public boolean areSynonyms(String verb, String other) {
        return verbs.numberOf(verb) == verbs.numberOf(other);
    }

    /** The word by which a player would most likely name an item, given the item's text. */
    public String nounFor(String text) {
        List<String> words = wordsIn(text);
        Optional<String> called = game.data.items().stream()
                .filter(item -> Messages.withQuotes(item.text()).equals(text))
                .map(GameData.Item::called)
                .flatMap(Optional::stream)
                .map(word -> word.replace("*", "").toLowerCase(Locale.ROOT))
                .filter(word -> game.program.nouns.numberOf(word) > 0)
                .findFirst();
        if (called.isPresent()) {
            return spelledOut(called.get(), words);
        }
        List<String> head = wordsIn(text.split("[,(]", -1)[0]);
        return words.stream()
                .filter(word -> game.program.nouns.numberOf(word) > Direction.ALL.size())
                .findFirst()
                .orElse(head.isEmpty() ? "" : head.get(head.size() - 1));
    }

    /** A compiled game keeps only a word's first letters, so the rest come from the item's text, or a synonym does. */
    private String spelledOut(String noun, List<String> words) {
        List<String> synonyms = words.stream()
                .filter(word -> game.program.nouns.numberOf(word) == game.program.nouns.numberOf(noun))
                .toList();
        return synonyms.stream()
                .filter(word -> word.startsWith(noun))
                .findFirst()
                .orElse(synonyms.isEmpty() ? noun : synonyms.get(0));
    }

    private static List<String> wordsIn(String text) {
        StringBuilder spaced = new StringBuilder();
        text.toLowerCase(Locale.ROOT)
                .chars()
                .forEach(c -> spaced.append(Characters.isNamePart((char) c) ? (char) c : ' '));
        return Arrays.stream(spaced.toString().split(" ", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
