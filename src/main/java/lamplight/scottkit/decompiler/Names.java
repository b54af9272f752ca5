package lamplight.scottkit.decompiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.syntax.Directive;

/** Invents a name for each room and item from its description. */
final class Names {
    private static final Set<String> FILLER = Set.of(
            "a", "an", "the", "i", "im", "am", "you", "youre", "are", "is", "its", "in", "on", "at", "of", "by", "to",
            "with", "and", "some", "very", "here", "there", "theres", "my", "that", "which", "says", "reads", "it",
            "from");
    private static final Set<String> ENDS_PHRASE =
            Set.of("in", "on", "at", "by", "to", "with", "and", "that", "which", "says", "reads", "is", "from");
    private static final int MOST_WORDS = 3;

    private final Map<Integer, String> rooms = new HashMap<>();
    private final List<Integer> missingRooms;
    private final List<String> items = new ArrayList<>();

    Names(GameData game, int itemCount) {
        Set<String> takenByRooms = new HashSet<>();
        for (int room = 1; room < game.rooms().size(); room++) {
            rooms.put(room, unique(fromText(game.rooms().get(room).text(), "place"), takenByRooms));
        }
        missingRooms = roomsNamedIn(game)
                .filter(room -> game.place(room) >= game.rooms().size())
                .distinct()
                .sorted()
                .boxed()
                .toList();
        missingRooms.forEach(room -> rooms.put(room, unique("missing_" + room, takenByRooms)));
        Set<String> takenByItems = new HashSet<>();
        for (int item = 0; item < itemCount; item++) {
            String text = item < game.items().size() ? game.items().get(item).text() : "missing";
            items.add(unique(fromText(text, "unused"), takenByItems));
        }
    }

    private static IntStream roomsNamedIn(GameData game) {
        return Stream.of(
                        IntStream.of(game.header().start(), game.header().treasury()),
                        game.rooms().stream()
                                .flatMap(room -> room.exits().stream())
                                .mapToInt(room -> room),
                        game.items().stream().mapToInt(GameData.Item::start),
                        game.argumentsFor(Parameter.ROOM))
                .flatMapToInt(rooms -> rooms);
    }

    /** The numbers that the game uses for rooms that it does not have. */
    List<Integer> missingRooms() {
        return missingRooms;
    }

    String room(int number) {
        return rooms.getOrDefault(number, "_ROOM" + number);
    }

    /** A number below the items means the same as one above them: the last item, which is missing. */
    String item(int number) {
        return items.get(number >= 0 && number < items.size() ? number : items.size() - 1);
    }

    /** Its name as source, in quotes if need be. */
    String writtenRoom(int number) {
        return SourceText.word(room(number));
    }

    String writtenItem(int number) {
        return SourceText.word(item(number));
    }

    /** The last few telling words of the first phrase: "I'm in a damp hollow stump in the swamp" is damp_hollow_stump. */
    private static String fromText(String text, String otherwise) {
        List<String> words = new ArrayList<>();
        Matcher tokens = Pattern.compile("[\\p{L}\\d]+|[.,:;!(`]")
                .matcher(text.toLowerCase(Locale.ROOT).replace("'", ""));
        while (tokens.find()) {
            String word = tokens.group();
            boolean punctuation = !Character.isLetterOrDigit(word.charAt(0));
            if (!words.isEmpty() && (punctuation || ENDS_PHRASE.contains(word))) {
                break;
            }
            if (!punctuation && !FILLER.contains(word)) {
                words.add(word);
            }
        }
        return words.isEmpty()
                ? otherwise
                : String.join("_", words.subList(Math.max(0, words.size() - MOST_WORDS), words.size()));
    }

    private static String unique(String name, Set<String> taken) {
        String candidate = name;
        for (int copy = 2; Directive.spelled(candidate).isPresent() || !taken.add(candidate); copy++) {
            candidate = name + "_" + copy;
        }
        return candidate;
    }
}
