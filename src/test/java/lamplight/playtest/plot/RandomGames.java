package lamplight.playtest.plot;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Small games made at random, with load limits, counters and timers. Each is won by a turn that says "Victory". */
final class RandomGames {
    static final List<String> ITEMS = List.of("apple", "bread", "candle");
    static final List<String> VERBS = List.of("push", "rub", "eat", "use");
    static final List<String> DIRECTIONS = List.of("north", "south", "east");

    private static final List<String> ROOMS = List.of("hall", "yard", "cellar");

    private final Random random;

    RandomGames(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** One of some patterns, with an item for each I, a room for each R, a flag for each F and a count for each N. */
    private String fill(String... patterns) {
        return Pattern.compile("\\b[IRFN]\\b")
                .matcher(any(List.of(patterns)))
                .replaceAll(match -> switch (match.group()) {
                    case "I" -> any(ITEMS);
                    case "R" -> any(ROOMS);
                    case "F" -> any(List.of("1", "2"));
                    default -> any(List.of("1", "2", "3"));
                });
    }

    private String some(int least, int most, String separator, Supplier<String> one) {
        return Stream.generate(one).limit(random.nextInt(least, most + 1)).collect(joining(separator));
    }

    private String maybe(String text) {
        return random.nextBoolean() ? text : "";
    }

    /** They mostly form a ring, which may be broken. */
    private String exits(int room, String format) {
        String onward = random.nextInt(8) == 0 ? "" : format.formatted("north", ROOMS.get((room + 1) % ROOMS.size()));
        return onward + maybe(format.formatted("south", any(ROOMS)));
    }

    String scottKit() {
        StringBuilder text = new StringBuilder("start hall\nwordlen 4\nmaxload " + random.nextInt(1, 4) + "\n");
        text.append(maybe("#: rules scottfree\n")).append(maybe("lightsource candle\nlighttime 4\n"));
        for (int room = 0; room < ROOMS.size(); room++) {
            text.append("room %1$s \"%1$s\"\n".formatted(ROOMS.get(room))).append(exits(room, "  exit %s %s\n"));
        }
        for (String item : ITEMS) {
            text.append("item %1$s \"%1$s\"\n  called %1$s\n  %2$s\n"
                    .formatted(item, fill("at R", "at R", "at R", "nowhere")));
        }
        text.append(some(
                3,
                6,
                "",
                () -> "action %s %s when %s\n  %s\n"
                        .formatted(
                                any(random.nextInt(6) == 0 ? List.of("get", "drop") : VERBS),
                                any(ITEMS),
                                some(1, 2, " and ", this::scottCondition),
                                some(1, 3, "\n  ", this::scottResult))));
        text.append(maybe("action rub apple when counter_le 2\n  add_to_counter 1\n"));
        text.append(maybe(fill("occur when flag F and counter_le 3\n  add_to_counter 1\noccur when counter_gt 3\n  ")
                + fill("destroy I", "game_over", "goto R") + "\n"));
        text.append(maybe("occur when %s and %s\n  %s\n".formatted(scottCondition(), scottCondition(), scottResult())));
        return text
                + "action win when %s and %s\n  print \"Victory\"\n  game_over\n"
                        .formatted(fill("at R", "carried I", "present I"), some(1, 2, " and ", this::scottCondition));
    }

    private String scottCondition() {
        return fill(
                "carried I",
                "carried I",
                "here I",
                "present I",
                "at R",
                "at R",
                "!at R",
                "flag F",
                "!flag F",
                "!here I",
                "!carried I",
                "!present I",
                "exists I",
                "!exists I",
                "moved I",
                "loaded",
                "!loaded",
                "counter_gt N",
                "counter_le N",
                "!flag 16");
    }

    private String scottResult() {
        return fill(
                "destroy I",
                "destroy I",
                "get I",
                "superget I",
                "drop I",
                "put I R",
                "put_with I I",
                "swap I I",
                "goto R",
                "set_flag F",
                "set_flag F",
                "clear_flag F",
                "set_counter N",
                "dec_counter",
                "swap_room",
                "set_dark",
                "die");
    }

    String gruescript() {
        StringBuilder text = new StringBuilder(
                "game Random\n" + maybe("  wait off\n") + "var n 0\nvar maxinv " + random.nextInt(4) + "\n");
        for (int room = 0; room < ROOMS.size(); room++) {
            text.append("room " + ROOMS.get(room) + "\n"
                    + (room == 0 ? "  tags start\n" : random.nextInt(5) == 0 ? "  tags dark\n" : ""));
            text.append(exits(room, "  %s %s\n"));
        }
        for (String item : ITEMS) {
            text.append("thing %s\n  tags portable %s\n%s"
                    .formatted(
                            item,
                            fill("", "", "", "wearable", "lightsource"),
                            fill("  loc R\n", "  loc R\n", "  loc R\n", "")));
        }
        text.append(some(2, 5, "", () -> {
            String head = any(VERBS) + " " + fill("I", "I", "I", "", "intransitive");
            return "setverb " + head + "\n" + some(0, 2, "", this::assertion) + "verb " + head + "\n"
                    + some(0, 1, "", this::assertion) + some(1, 3, "", this::command);
        }));
        text.append(maybe("verb " + fill("take I", "drop I", "go north") + "\n" + assertion() + command()
                + maybe("  continue\n")));
        text.append("proc meddle x\n"
                + fill(
                        "  hide $x\n",
                        "  carried $x\n  tag $x f\n",
                        "  all carried\n  !eq $this $x\n  bring $this\n",
                        "  select here\n  give $this\n"));
        text.append(maybe("rule\n" + fill("  has hall f\n", "  at R\n", "") + "  lt $n 4\n  add n 1\n  eq $n 4\n"
                + fill("  hide I\n", "  die Late\n", "  close R north\n")));
        text.append(maybe("rule\n" + assertion() + assertion() + command()));
        return text + "setverb win intransitive\n" + fill("  at R\n", "  carried I\n") + "verb win intransitive\n"
                + some(1, 2, "", this::assertion) + "  die Victory\n";
    }

    private String assertion() {
        return "  "
                + fill(
                        "carried I",
                        "carried I",
                        "!carried I",
                        "held I",
                        "!held I",
                        "here I",
                        "!here I",
                        "inscope I",
                        "visible I",
                        "at R",
                        "at R",
                        "!at R",
                        "has hall f",
                        "!has hall f",
                        "has I f",
                        "has I worn",
                        "thingat I R",
                        "near I I",
                        "gt $n 1",
                        "lt $n N",
                        "eq I.loc 0",
                        "eq $held 0",
                        "try meddle I")
                + "\n";
    }

    private String command() {
        return "  "
                + fill(
                        "hide I",
                        "hide I",
                        "give I",
                        "carry I",
                        "bring I",
                        "put I R",
                        "putnear I I",
                        "swap I I",
                        "goto R",
                        "tag hall f",
                        "tag hall f",
                        "untag hall f",
                        "tag I f",
                        "assign n N",
                        "lt $n 3\n  add n 1",
                        "gt $n 0\n  add n -1",
                        "open R east R",
                        "close R north",
                        "run meddle I",
                        "hide $held",
                        "unhold",
                        "count n carried")
                + "\n";
    }
}
