package lamplight.scottkit.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.Signature;

/**
 * A game of random actions that makes no sense, and gets in the way of all that is built in: it has shared nouns, actions for
 * any noun, a small load, darkness, a short light, and counters beyond what a model follows.
 */
final class TangledGame {
    private static final List<String> ROOMS = List.of("hall", "yard", "cave");
    private static final List<String> ITEMS = List.of("lamp", "key", "gem", "rock");
    private static final List<String> VERBS = List.of("go", "get", "drop", "rub", "push");
    private static final List<String> NOUNS = List.of("", "", "north", "up", "lamp", "key", "gem", "all");

    private final Random random;
    private final StringBuilder text = new StringBuilder();

    private TangledGame(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    static String of(long seed) {
        return new TangledGame(seed).write();
    }

    /** Every verb with every noun, bare words, unknown words and an empty line. */
    static List<String> typed() {
        List<String> nouns = Stream.of(NOUNS, Direction.words(), List.of("xyzzy"))
                .flatMap(List::stream)
                .distinct()
                .toList();
        return Stream.concat(VERBS.stream(), Stream.of(""))
                .flatMap(verb -> nouns.stream().map(noun -> (verb + " " + noun).strip()))
                .toList();
    }

    private String write() {
        text.append("start hall\nwordlen 4\nlightsource lamp\ntreasury " + any(ROOMS) + "\n");
        text.append("maxload " + any("1", "2", "9") + "\nlighttime " + any("-1", "0", "2", "3") + "\n");
        for (String room : ROOMS) {
            text.append("room %1$s \"%1$s\"\n".formatted(room));
            Stream.of("north", "up")
                    .filter(way -> random.nextInt(3) > 0)
                    .forEach(way -> text.append("  exit " + way + " " + any(ROOMS) + "\n"));
        }
        for (String item : ITEMS) {
            text.append("item %s \"%s\"\n".formatted(item, item.equals("gem") ? "*gem*" : item));
            text.append(item.equals("rock") ? "" : any("  called " + item + "\n", "  called key\n", ""));
            text.append(any("  at hall\n", "  at " + any(ROOMS) + "\n", "  carried\n", "  nowhere\n"));
        }
        for (int count = 3 + random.nextInt(7); count > 0; count--) {
            boolean occurs = random.nextInt(4) == 0;
            block(occurs ? any("occur", "occur 50%") : "action " + any(VERBS) + " " + any(NOUNS), occurs ? 1 : 0);
        }
        return text.toString();
    }

    private void block(String heading, int leastConditions) {
        List<String> conditions = Stream.generate(() -> line(any(Condition.ALL)))
                .limit(random.nextInt(leastConditions, 3))
                .toList();
        String bare = heading.startsWith("action") ? ":" : "";
        text.append(
                heading.strip() + (conditions.isEmpty() ? bare : " when " + String.join(" and ", conditions)) + "\n");
        Stream.generate(() -> random.nextInt(4) == 0
                        ? any(Result.GET, Result.SELECT_COUNTER, Result.SET_DARK)
                        : any(Result.ALL))
                .limit(random.nextInt(1, 4))
                .forEach(result -> text.append("  " + line(result) + "\n"));
        if (random.nextInt(3) == 0) {
            text.append("  continue\n");
            block("occur 0%", 0);
        }
    }

    private String line(Signature keyword) {
        return keyword.word()
                + keyword.parameters().stream()
                        .map(kind -> " " + argument(kind))
                        .collect(joining());
    }

    private String argument(Parameter kind) {
        return switch (kind) {
            case ROOM -> any(ROOMS);
            case ITEM -> any(ITEMS);
            case FLAG -> any("0", "1", "15", "16");
            case NUMBER -> any("0", "1", "1", "2", "45", "70");
            default -> "\"Message " + random.nextInt(9) + "\"";
        };
    }

    @SafeVarargs
    private <T> T any(T... options) {
        return options[random.nextInt(options.length)];
    }

    private <T> T any(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
