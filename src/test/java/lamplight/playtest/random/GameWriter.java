package lamplight.playtest.random;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import lamplight.language.Language;

/** Writes a game in one language. Its puzzles, hazards and endings are made up elsewhere, and it adds what only its language has. */
abstract class GameWriter {
    static final int ALWAYS = 100;
    static final int HIGHEST_COUNT = 4;
    private static final String WIN_NOTE = " # the win";

    final Choices choices;
    final Setting setting;
    private final List<String> blocks = new ArrayList<>();
    private String winHeading = "";
    private String winWords = "";

    GameWriter(Choices choices, Setting setting) {
        this.choices = choices;
        this.setting = setting;
    }

    abstract String line(Line line, Object... arguments);

    /** A condition from the language's table. */
    abstract String anyCondition();

    /** An effect from the language's table. */
    abstract String anyEffect();

    /** Whether the game has yet to use some of its share of the tables. */
    abstract boolean hasKeywordsLeft();

    /** Answers a command. The noun may be empty. */
    abstract void action(String verb, String noun, List<String> conditions, List<String> effects);

    /** Answers taking, dropping or going, in place of what is built in. */
    abstract void override(List<String> conditions, List<String> effects);

    /** Runs after each turn, by a chance in a hundred. */
    abstract void rule(int chance, List<String> conditions, List<String> effects);

    /** Runs before the first prompt, by an even chance. */
    abstract void opening(List<String> effects);

    /** Effects that print some words, in a roundabout way. */
    abstract List<String> printingIndirectly(String words);

    /** An effect that ends the game in a place which other endings may use too. */
    abstract String sharedEnding();

    /** Writes a win that is by the language's own rules, and returns false if it has none. */
    abstract boolean ownWin(List<String> conditions);

    /** Writes what only this language has, and returns all that comes before the blocks. */
    abstract String declarations();

    abstract Language language();

    abstract List<String> typed();

    final boolean isPlace(String condition) {
        return condition.startsWith(line(Line.AT, ""));
    }

    final void block(String heading, List<String> lines) {
        blocks.add(heading + "\n" + indented(lines));
    }

    static String indented(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isEmpty())
                .map(line -> "  " + line + "\n")
                .collect(joining());
    }

    static List<String> both(List<String> first, List<String> second) {
        List<String> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    /** Takes the block that was written last for the win. */
    final void noteWin(String words) {
        String block = blocks.remove(blocks.size() - 1);
        int end = block.indexOf('\n');
        winHeading = block.substring(0, end) + WIN_NOTE;
        winWords = words;
        blocks.add(winHeading + block.substring(end));
    }

    final RandomGame finish() {
        String declarations = declarations();
        return new RandomGame(language(), declarations + String.join("", blocks), winWords, winHeading, typed());
    }

    /** Keeps the counter from growing without end. */
    final void limitCounter() {
        rule(ALWAYS, List.of(line(Line.COUNT_ABOVE, HIGHEST_COUNT)), List.of(line(Line.SET_COUNT, HIGHEST_COUNT)));
    }
}
