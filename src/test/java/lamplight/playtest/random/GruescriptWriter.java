package lamplight.playtest.random;

import java.util.ArrayList;
import java.util.List;
import lamplight.gruescript.Gruescript;
import lamplight.language.Language;

/** Writes a game in Gruescript. */
final class GruescriptWriter extends GameWriter {
    private static final int IS_ENDING = 19;

    private final GruescriptLines lines;
    private final boolean hasConversation;
    private final boolean hasGeneralVerbs;
    private final boolean endsInProcedure;
    private final List<String> opening = new ArrayList<>();
    private boolean sharesEnding;

    GruescriptWriter(Choices choices, Setting setting) {
        super(choices, setting);
        lines = new GruescriptLines(choices, setting);
        hasConversation = choices.oneIn(6);
        hasGeneralVerbs = choices.oneIn(10);
        endsInProcedure = choices.oneIn(2);
    }

    /** The second flag is a variable and the third a property, where the others are tags. */
    @Override
    String line(Line line, Object... arguments) {
        return line.gruescript
                .formatted(arguments)
                .replaceFirst("has hall f2$", "eq \\$f2 1")
                .replaceFirst("^tag hall f2$", "assign f2 1")
                .replaceFirst("^untag hall f2$", "assign f2 0")
                .replaceFirst("has hall f3$", "eq hall.f3 1")
                .replaceFirst("^tag hall f3$", "assign hall.f3 1");
    }

    @Override
    String anyCondition() {
        return lines.assertion();
    }

    @Override
    String anyEffect() {
        return lines.effect();
    }

    @Override
    boolean hasKeywordsLeft() {
        return lines.hasKeywordsLeft();
    }

    /** Some of the conditions decide whether it is on offer, and the rest whether it works. */
    @Override
    void action(String verb, String noun, List<String> conditions, List<String> effects) {
        boolean isTopic = hasConversation && !noun.isEmpty() && choices.oneIn(2);
        boolean isForAnyThing = !noun.isEmpty() && !isTopic && hasGeneralVerbs && choices.oneIn(2);
        String object = noun.isEmpty() ? "intransitive" : noun;
        String command = isTopic ? "ask_" + Setting.GUARD + " " + noun : isForAnyThing ? verb : verb + " " + object;
        int offered = choices.between(0, conditions.size());
        block("setverb " + command, conditions.subList(0, offered));
        List<String> body = both(conditions.subList(offered, conditions.size()), effects);
        if (isForAnyThing) {
            body.replaceAll(line -> line.replaceAll("\\b" + noun + "\\b(?!')", "\\$thing"));
        }
        block("verb " + command, body);
    }

    @Override
    void override(List<String> conditions, List<String> effects) {
        String command = choices.anyOf("take " + setting.item(), "drop " + setting.item(), "go north", "wait");
        block("verb " + command, both(both(conditions, effects), List.of(choices.sometimes(2, "continue"))));
    }

    @Override
    void rule(int chance, List<String> conditions, List<String> effects) {
        block("rule", both(both(conditions, List.of(chance == ALWAYS ? "" : "chance " + chance + " 100")), effects));
    }

    @Override
    void opening(List<String> effects) {
        opening.addAll(choices.oneIn(2) ? List.of("chance 1 2") : List.of("random v 3", "eq $v 1"));
        opening.addAll(effects);
    }

    @Override
    List<String> printingIndirectly(String words) {
        int half = words.length() - 3;
        return choices.oneIn(2)
                ? List.of("write fate " + words, "say {$fate}")
                : List.of("assign fate " + words.substring(half), "say " + words.substring(0, half) + "{$fate}");
    }

    @Override
    String sharedEnding() {
        sharesEnding = true;
        return endsInProcedure ? "run close_story" : line(Line.SET_FLAG, IS_ENDING);
    }

    @Override
    boolean ownWin(List<String> conditions) {
        return false;
    }

    @Override
    String declarations() {
        addSupportingBlocks();
        StringBuilder text = new StringBuilder("game Random\n");
        text.append(indented(List.of(
                choices.sometimes(4, "wait off"),
                choices.sometimes(10, "examine on"),
                hasConversation ? "conversation on" : "")));
        text.append(indented(opening));
        text.append(setting.load > setting.items.size() ? "" : "var maxinv " + setting.load + "\n");
        text.append("var n 0\nvar f2 0\nvar v " + choices.anyOf("0", setting.item()) + "\n");
        setting.rooms.forEach(room -> text.append(room(room)));
        setting.items.forEach(item -> text.append(item(item)));
        return text + "thing " + Setting.GUARD + "\n"
                + indented(List.of(hasConversation ? "tags alive conversation" : "", place(Setting.GUARD)));
    }

    private void addSupportingBlocks() {
        if (sharesEnding && endsInProcedure) {
            block("proc close_story", List.of("die The end"));
        } else if (sharesEnding) {
            rule(ALWAYS, List.of(line(Line.FLAG, IS_ENDING)), List.of("die The end"));
        }
        if (choices.oneIn(8)) {
            block("verb wait", List.of("say Gulls cry."));
        }
        if (choices.oneIn(25)) {
            block("setverb rub intransitive", List.of("at " + setting.room(), lines.command()));
        }
        for (int blocks = lines.callsProcedure() ? choices.between(1, 2) : 0; blocks > 0; blocks--) {
            block("proc " + GruescriptLines.PROCEDURE + " x", lines.procedure());
        }
        if (lines.changesCounter()) {
            limitCounter();
        }
    }

    private String room(String name) {
        boolean isDark = setting.hasDarkness && setting.rooms.indexOf(name) == setting.rooms.size() - 1;
        List<String> body =
                new ArrayList<>(List.of(name.equals(Setting.START) ? "tags start" : isDark ? "tags dark" : ""));
        setting.exitsOf(name).forEach(exit -> body.add(exit.direction() + " " + exit.room()));
        return "room %1$s The %1$s.\n".formatted(name) + indented(body);
    }

    private String item(String name) {
        String tags =
                "tags portable" + (name.equals(Setting.LAMP) ? " lightsource" : choices.sometimes(8, " wearable"));
        return "thing " + name + "\n" + indented(List.of(tags, choices.oneIn(10) ? "carried" : place(name)));
    }

    private String place(String thing) {
        return setting.placeOf(thing).map(room -> "loc " + room).orElse("");
    }

    @Override
    Language language() {
        return new Gruescript();
    }

    @Override
    List<String> typed() {
        return List.of();
    }
}
