package lamplight.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lamplight.text.Source;

/** A kind of slip that writers make, and how to plant it. It goes by a source's text alone, not by Lamplight's parsers. */
enum Slip {
    PROPERTY_DECLARED("gru", "^\\h*prop (?<at>\\p{L}\\w*)", Slip::misspell),
    PROPERTY_WRITTEN(
            "gru", "^\\h*(?:assign|write|add|random|pick|count) [$\\w.]+\\.(?<at>\\p{L}\\w*) ", Slip::misspell),
    PROPERTY_READ(
            "gru",
            "(?:\\{[^}\\n]*?|^\\h*!?(?:eq|gt|lt|has|put|sayat|goto|bring|run|assign \\S+) (?:\\S+ )?)\\$?\\w+\\.(?!dir\\.)(?<at>\\p{L}\\w*)(?=[ }:\\n])",
            Slip::misspell),
    TAG_DECLARED("gru", "(?:^\\h*tags|\\G) (?<at>\\w+)", Slip::misspell),
    TAG_REMOVED("gru", "^\\h*untag \\S+ (?<at>\\w+)", Slip::misspell),
    VARIABLE_WRITTEN("gru", "^\\h*(?:assign|write|add|random|pick|count) (?<at>\\w+) ", Slip::misspell),
    NAME_COMPARED("gru", "^\\h*!?eq \\S+ (?<at>\\p{L}\\w*)(?![\\w.])", Slip::misspell),
    NO_DOLLAR_IN_BRACES("gru", "\\{ ?(?:\\w+ )?(?<at>\\$)\\w", (text, random) -> ""),
    NO_DOLLAR_IN_TEST("gru", "^\\h*!?(?:eq|gt|lt|has|contains|carried|thingat) (?<at>\\$)\\w", (text, random) -> ""),
    NO_BRACES("gru", "(?<at>\\{\\$[\\w.]+})", (text, random) -> text.substring(1, text.length() - 1)),
    EXTRA_DOLLAR("gru", "^\\h*(?:assign|add|write) (?<at>\\w+) ", (text, random) -> "$" + text),
    WRONG_WAY_ROUND(
            "gru",
            "^\\h*(?:assign|add) (?<at>[\\w.]+ -?\\d+)\\b",
            (text, random) -> text.replaceFirst("(.+) (.+)", "$2 $1")),
    TEXT_CUT_BY_HASH(
            "gru",
            "^\\h*(?:say|desc) [^ :#{\\n]+(?<at> )",
            (text, random) -> random.nextBoolean() ? " #1 " : " <font color=\"#f00\">red</font> "),
    ITEM_WORD("sck", "^\\h*called (?<at>\\w+)", Slip::misspell),
    NO_COLON("sck", "^action \\w+(?<at>:) \\w+$", (text, random) -> ""),
    NO_RESULTS("sck", "^action [^\\n:]+(?<at>(?:\\n\\h+\\S.*)+)", (text, random) -> ""),
    NO_LIGHT_SOURCE("sck", "^(?<at>lightsource \\w+)", (text, random) -> "");

    /** A game with one slip in it. */
    record Planted(Slip kind, String text, int line) {
        @Override
        public String toString() {
            return kind + " at " + line + ": "
                    + text.lines().skip(line - 1L).findFirst().orElse("").strip();
        }
    }

    private interface Change {
        String of(String text, Random random);
    }

    private final String extension;
    private final Pattern place;

    @SuppressWarnings("ImmutableEnumChecker") // None has any state.
    private final Change change;

    Slip(String extension, String place, Change change) {
        this.extension = extension;
        this.place = Pattern.compile(place, Pattern.MULTILINE);
        this.change = change;
    }

    /** Makes this slip in each place where it can be made, one at a time. */
    List<Planted> plantIn(Source game, Random random) {
        List<Planted> planted = new ArrayList<>();
        String text = game.text();
        Matcher match = place.matcher(text);
        while (game.origin().extension().equals(extension) && match.find()) {
            int start = match.start("at");
            if (!text.substring(game.startOfLine(start), start).contains("#")) {
                String slip = change.of(match.group("at"), random);
                planted.add(new Planted(
                        this, text.substring(0, start) + slip + text.substring(match.end("at")), game.lineOf(start)));
            }
        }
        return planted;
    }

    /** Drops a letter, doubles one, types a wrong one, or swaps two. */
    private static String misspell(String word, Random random) {
        StringBuilder slip = new StringBuilder(word);
        while (slip.toString().equals(word)) {
            int at = random.nextInt(word.length());
            switch (random.nextInt(4)) {
                case 0 -> slip.replace(at, at + 1, word.length() > 1 ? "" : word);
                case 1 -> slip.insert(at, word.charAt(at));
                case 2 -> slip.setCharAt(at, (char) ('a' + random.nextInt(26)));
                default -> slip.deleteCharAt(at).insert(Math.max(0, at - 1), word.charAt(at));
            }
        }
        return slip.toString();
    }
}
