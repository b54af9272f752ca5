package lamplight.scottkit.engine;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import lamplight.scottkit.model.Direction;
import lamplight.scottkit.model.Lexicon;
import lamplight.scottkit.model.ScottRules;

/** Finds the words with which a player would give a command. */
final class PhraseFinder {
    private static final List<String> IDLE_WORDS = List.of("wait", "z", "zzz", "?", "??");
    private static final List<String> IDLE_DESTINATIONS = List.of("nowhere", "?", "??");

    private final ScottGame game;

    PhraseFinder(ScottGame game) {
        this.game = game;
    }

    /** Words that reach the actions for a verb and a noun, unless no words can. */
    Optional<String> saying(Command wanted) {
        if (wanted.noun() != 0) {
            return typed(wanted.verb(), synonyms(game.data.nouns(), wanted.noun()), wanted::equals);
        }
        if (game.rules == ScottRules.SCOTTFREE && wanted.verb() == Lexicon.GO) {
            return goingAnywhere();
        }
        return typed(wanted.verb(), List.of(""), command -> command.verb() == wanted.verb());
    }

    /** In ScottFree, GO with any noun needs one that is known, and is no direction. */
    private Optional<String> goingAnywhere() {
        Set<Integer> answered = Arrays.stream(game.slotsFor(Lexicon.GO))
                .mapToObj(slot -> game.data.slots().get(slot).noun())
                .collect(toSet());
        List<String> nouns = IntStream.range(0, game.data.nouns().size())
                .mapToObj(noun -> SourceMap.word(game.data.nouns(), noun))
                .toList();
        return typed(
                Lexicon.GO,
                nouns,
                command -> command.verb() == Lexicon.GO
                        && command.noun() > Direction.ALL.size()
                        && !answered.contains(command.noun()));
    }

    /** GET ALL or DROP ALL. */
    Optional<String> movingAll(int verb) {
        return typed(verb, List.of(Lexicon.ALL), command -> command.verb() == verb);
    }

    /** Words that let a turn go by, and do nothing else. In ScottFree, an unknown verb would take no time. */
    Optional<String> idling() {
        if (game.rules == ScottRules.SCOTTFREE) {
            return typed(Lexicon.GO, IDLE_DESTINATIONS, new Command(Lexicon.GO, Lexicon.UNKNOWN)::equals);
        }
        return IDLE_WORDS.stream()
                .filter(word -> game.parser.understand(word).isEmpty())
                .findFirst()
                .or(() -> Optional.of("? ? ?"));
    }

    /** The first line, of a verb's words and some nouns, that the game takes as it is meant. */
    private Optional<String> typed(int verb, List<String> nouns, Predicate<Command> isMeant) {
        for (String first : synonyms(game.data.verbs(), verb)) {
            for (String second : nouns) {
                for (String line : List.of(
                        spelledOut(first, IntStream.empty()) + " " + spelledOut(second, itemsFor(second)),
                        first + " " + second)) {
                    if (!first.isBlank()
                            && game.parser.understand(line).filter(isMeant).isPresent()) {
                        return Optional.of(line.strip());
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static List<String> synonyms(List<String> entries, int number) {
        List<String> words = new ArrayList<>(List.of(SourceMap.word(entries, number)));
        for (int next = number + 1;
                next > 0 && next < entries.size() && entries.get(next).startsWith("*");
                next++) {
            words.add(SourceMap.word(entries, next));
        }
        return words;
    }

    /** The items whose names may spell a noun out, with those that it gets and drops first. */
    private IntStream itemsFor(String noun) {
        return IntStream.concat(
                Arrays.stream(game.itemsCalled(game.nouns.numberOf(noun))),
                IntStream.range(0, game.data.items().size()));
    }

    private String spelledOut(String word, IntStream items) {
        if (word.length() < game.data.header().wordLength() || word.equals(Lexicon.ALL)) {
            return word;
        }
        return Direction.startingWith(word).map(Direction::word).orElseGet(() -> game.sources.spelling(word, items));
    }
}
