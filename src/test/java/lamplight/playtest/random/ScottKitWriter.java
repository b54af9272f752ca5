package lamplight.playtest.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import lamplight.language.Language;
import lamplight.scottkit.ScottKit;
import lamplight.scottkit.data.Direction;

/** Writes a game in ScottKit, for either set of rules. */
final class ScottKitWriter extends GameWriter {
    private static final int HAS_OPENED = 18;
    private static final int IS_ENDING = 19;
    private static final String UNKNOWN_WORD = "xyzzy";

    private final ScottKitLines lines;
    private final Set<String> verbs = new TreeSet<>(List.of("go", "get", "drop"));
    private final List<String> opening = new ArrayList<>();
    private String treasure = "";
    private boolean sharesEnding;

    ScottKitWriter(Choices choices, Setting setting) {
        super(choices, setting);
        lines = new ScottKitLines(choices, setting);
    }

    @Override
    String line(Line line, Object... arguments) {
        return line.scottKit.formatted(arguments);
    }

    @Override
    String anyCondition() {
        return lines.condition();
    }

    @Override
    String anyEffect() {
        return lines.result();
    }

    @Override
    boolean hasKeywordsLeft() {
        return lines.hasKeywordsLeft();
    }

    @Override
    void action(String verb, String noun, List<String> conditions, List<String> effects) {
        verbs.add(verb);
        String heading = ("action " + verb + " " + noun).strip();
        block(heading + (conditions.isEmpty() ? ":" : when(conditions)), effects);
        if (effects.contains("continue")) {
            rule(0, choices.some(0, 1, this::anyCondition), List.of(anyEffect()));
        }
    }

    @Override
    void override(List<String> conditions, List<String> effects) {
        String verb = choices.anyOf("get", "drop", "go", "wait");
        String noun = verb.equals("go") ? choices.anyOf("north", "east") : verb.equals("wait") ? "" : setting.item();
        action(verb, noun, conditions, effects);
    }

    @Override
    void rule(int chance, List<String> conditions, List<String> effects) {
        block("occur " + chance + "%" + when(conditions), effects);
    }

    private static String when(List<String> conditions) {
        return conditions.isEmpty() ? "" : " when " + String.join(" and ", conditions);
    }

    @Override
    void opening(List<String> effects) {
        rule(50, List.of(line(Line.NO_FLAG, HAS_OPENED)), effects);
        opening.add(line(Line.SET_FLAG, HAS_OPENED));
    }

    @Override
    List<String> printingIndirectly(String words) {
        return List.of(words.split(" ", -1)).stream()
                .map(word -> line(Line.PRINT, word))
                .toList();
    }

    @Override
    String sharedEnding() {
        sharesEnding = true;
        return line(Line.SET_FLAG, IS_ENDING);
    }

    @Override
    boolean ownWin(List<String> conditions) {
        treasure = setting.item();
        action("score", "", conditions.subList(0, 1), List.of("score"));
        noteWin("Well done");
        return true;
    }

    @Override
    String declarations() {
        if (sharesEnding) {
            rule(ALWAYS, List.of(line(Line.FLAG, IS_ENDING)), List.of(line(Line.END, "The end")));
        }
        if (!opening.isEmpty()) {
            rule(ALWAYS, List.of(), opening);
        }
        if (lines.mayRaiseCounter()) {
            limitCounter();
        }
        StringBuilder text = new StringBuilder(choices.sometimes(2, "#: rules scottfree\n"));
        text.append("start %s\nwordlen 4\nmaxload %d\n".formatted(Setting.START, setting.load));
        text.append(treasure.isEmpty() ? "" : "treasury " + setting.room() + "\n");
        if (setting.hasDarkness) {
            text.append("lightsource " + Setting.LAMP + "\n");
            text.append(choices.sometimes(2, "lighttime " + choices.between(3, 6) + "\n"));
            String dark = setting.rooms.get(setting.rooms.size() - 1);
            block("occur when at " + dark, List.of("set_dark"));
            block("occur when !at " + dark, List.of("clear_dark"));
        }
        for (String room : setting.rooms) {
            text.append("room %1$s \"%1$s\"\n".formatted(room));
            setting.exitsOf(room).forEach(exit -> text.append("  exit " + exit.direction() + " " + exit.room() + "\n"));
        }
        text.append(choices.sometimes(2, "room limbo \"limbo\"\n"));
        both(setting.items, List.of(Setting.GUARD)).forEach(thing -> text.append(item(thing)));
        return text.toString();
    }

    private String item(String name) {
        String place = setting.placeOf(name).map(room -> "at " + room).orElse("nowhere");
        boolean isPortable = !name.equals(Setting.GUARD);
        return "item %s \"%s\"\n".formatted(name, name.equals(treasure) ? "*" + name + "*" : name)
                + indented(List.of(
                        isPortable ? "called " + name : "", isPortable && choices.oneIn(10) ? "carried" : place));
    }

    @Override
    Language language() {
        return new ScottKit();
    }

    @Override
    List<String> typed() {
        List<String> nouns = both(List.of("", "all", UNKNOWN_WORD, Setting.GUARD), setting.items);
        Direction.ALL.forEach(direction -> nouns.add(direction.word()));
        List<String> typed = new ArrayList<>();
        verbs.forEach(verb -> nouns.forEach(noun -> typed.add((verb + " " + noun).strip())));
        typed.add(UNKNOWN_WORD);
        return List.copyOf(typed);
    }
}
