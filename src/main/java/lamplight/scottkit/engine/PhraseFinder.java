package lamplight.scottkit.engine;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.program.Command;
import lamplight.scottkit.program.Program;
import lamplight.scottkit.program.SourceMap;

/** Finds the words with which a player would give a command. */
final class PhraseFinder {
    private static final List<String> IDLE_WORDS = List.of("wait", "z", "zzz", "?", "??", "? ? ?");
    private static final List<String> UNKNOWN_NOUNS = List.of("nowhere", "?", "??");

    private final ScottGame game;
    private final Program program;

    /** A game keeps only a word's first letters. These are the words as its source first spells them out. */
    private final Map<String, String> spellings = new HashMap<>();

    private final Map<String, String> spellingsInItems = new HashMap<>();

    PhraseFinder(ScottGame game) {
        this.game = game;
        this.program = game.program;
        Stream<String> inActions = game.sources.actions().stream()
                .filter(action -> action.source().isPresent())
                .flatMap(action -> Arrays.stream(action.title().split(" ", -1)).skip(1));
        Stream.of(Direction.words().stream(), Stream.of("go", "get", "drop"), inActions)
                .flatMap(words -> words)
                .forEach(word -> note(word, spellings));
        for (int item = 0; item < program.cells.items; item++) {
            wordsOf(item).forEach(word -> note(word, spellingsInItems));
        }
    }

    private Stream<String> wordsOf(int item) {
        return Arrays.stream(
                game.sources.item(item).name().toLowerCase(Locale.ROOT).split("[_0-9]", -1));
    }

    private void note(String word, Map<String, String> known) {
        known.putIfAbsent(cut(word), word.toLowerCase(Locale.ROOT));
    }

    private String cut(String word) {
        return Lexicon.cut(word, game.data.header().wordLength());
    }

    /** Words that reach the actions for a verb and a noun, unless no words can. */
    Optional<String> saying(Command wanted) {
        if (wanted.noun() == 0) {
            return withAnyNoun(wanted.verb());
        }
        List<String> nouns = synonyms(game.data.nouns(), wanted.noun())
                .flatMap(noun -> Stream.of(spelledNoun(noun), noun))
                .toList();
        Stream<String> initial =
                wanted.direction().stream().map(way -> way.word().substring(0, 1));
        return typed(wanted.verb(), nouns, wanted::equals)
                .or(() -> firstMeant(Stream.concat(nouns.stream(), initial), wanted::equals));
    }

    /** The noun must have no actions of its own, which would come first. ScottFree's GO wants one that is known. */
    private Optional<String> withAnyNoun(int verb) {
        Set<Integer> answered = Arrays.stream(program.slotsFor(verb))
                .mapToObj(slot -> program.slot(slot).noun())
                .filter(noun -> noun != 0)
                .collect(toSet());
        Predicate<Command> isMeant = command -> command.verb() == verb
                && !answered.contains(command.noun())
                && command.direction().isEmpty()
                && program.actionsMayAnswer(command);
        Stream<String> known =
                IntStream.range(0, game.data.nouns().size()).mapToObj(noun -> SourceMap.word(game.data.nouns(), noun));
        return typed(verb, List.of(""), isMeant)
                .or(() ->
                        typed(verb, Stream.concat(known, UNKNOWN_NOUNS.stream()).toList(), isMeant));
    }

    /** GET ALL or DROP ALL. */
    Optional<String> movingAll(int verb) {
        return typed(verb, List.of(Lexicon.ALL), command -> command.verb() == verb);
    }

    /** Words that let a turn go by, and do nothing else. In ScottFree, an unknown verb would take no time. */
    Optional<String> idling() {
        if (program.isScottFree) {
            return typed(Lexicon.GO, UNKNOWN_NOUNS, new Command(Lexicon.GO, Lexicon.UNKNOWN)::equals);
        }
        return IDLE_WORDS.stream()
                .filter(word -> game.parser.understand(word).isEmpty())
                .findFirst()
                .or(() -> Optional.of(Moves.EMPTY_LINE));
    }

    /** The first line, of a verb's words and some nouns, that the game takes as it is meant. */
    private Optional<String> typed(int verb, List<String> nouns, Predicate<Command> isMeant) {
        return firstMeant(
                synonyms(game.data.verbs(), verb)
                        .filter(word -> !word.isBlank())
                        .sorted(Comparator.comparing(word -> !spellings.containsKey(cut(word))))
                        .flatMap(word -> Stream.of(spellings.getOrDefault(cut(word), word), word))
                        .flatMap(first -> nouns.stream().map(second -> (first + " " + second).strip())),
                isMeant);
    }

    private Optional<String> firstMeant(Stream<String> lines, Predicate<Command> isMeant) {
        return lines.filter(line -> !line.isEmpty()
                        && game.parser.understand(line).filter(isMeant).isPresent())
                .findFirst();
    }

    private static Stream<String> synonyms(List<String> entries, int number) {
        return IntStream.iterate(
                        number,
                        next -> next == number
                                || (next > 0
                                        && next < entries.size()
                                        && entries.get(next).startsWith("*")),
                        next -> next + 1)
                .mapToObj(entry -> SourceMap.word(entries, entry));
    }

    /** Where no action spells a noun out, the name of an item may, and best of all one that it gets and drops. */
    private String spelledNoun(String noun) {
        Optional<String> inOwnItem = Arrays.stream(program.itemsCalled(program.nouns.numberOf(noun)))
                .boxed()
                .flatMap(this::wordsOf)
                .filter(word -> cut(word).equals(cut(noun)))
                .findFirst();
        String inAnyItem = noun.equals(Lexicon.ALL) ? noun : spellingsInItems.getOrDefault(cut(noun), noun);
        return spellings.getOrDefault(cut(noun), inOwnItem.orElse(inAnyItem));
    }
}
