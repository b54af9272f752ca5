package lamplight.text;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Small pieces of English that messages share. */
public final class Wording {
    private static final int LONGEST_QUOTATION = 60;

    private Wording() {}

    /** An author's words in quotes, on one line and cut short if they run on. */
    public static String quote(String words) {
        return '"' + excerpt(words) + '"';
    }

    public static String excerpt(String words) {
        return excerpt(words, LONGEST_QUOTATION);
    }

    public static String excerpt(String words, int longest) {
        return (words.length() > longest ? words.substring(0, longest) + "…" : words).replace('\n', ' ');
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** "a", "a and b" or "a, b and c". */
    public static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        if (last < 1) {
            return String.join("", items);
        }
        return String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    public static String capitalise(String words) {
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** "Last keeper" for a file's name such as "last-keeper". */
    public static String asTitle(String stem) {
        return capitalise(stem.replace('-', ' ').replace('_', ' '));
    }

    /** Such as "3 hours ago". */
    public static String ago(Duration age) {
        if (age.toMinutes() < 1) {
            return "less than a minute ago";
        }
        if (age.toHours() < 1) {
            return count(age.toMinutes(), "minute") + " ago";
        }
        return (age.toDays() < 2 ? count(age.toHours(), "hour") : count(age.toDays(), "day")) + " ago";
    }

    public static String withFullStop(String words) {
        return words.endsWith(".") ? words : words + ".";
    }

    public static String withArticle(String noun) {
        boolean vowel = !noun.isEmpty() && "aeiouAEIOU".indexOf(noun.charAt(0)) >= 0;
        return (vowel ? "an " : "a ") + noun;
    }

    public static String noRooms(Origin game) {
        return game.fileName() + " has no rooms, so there is nowhere to play.";
    }

    /** A command as it is shown, since an empty line can be one. */
    public static String asCommand(String typed) {
        return typed.isEmpty() ? "(Enter)" : typed;
    }

    /** Such as "go north, wait ×12, go south". */
    public static String withRepeatsCounted(List<String> commands) {
        List<String> items = commands.stream().map(Wording::asCommand).toList();
        List<String> runs = new ArrayList<>();
        for (int start = 0, end = 0; start < items.size(); start = end) {
            while (end < items.size() && items.get(end).equals(items.get(start))) {
                end++;
            }
            runs.addAll(end - start > 3 ? List.of(items.get(start) + " ×" + (end - start)) : items.subList(start, end));
        }
        return String.join(", ", runs);
    }
}
