package lamplight.scottkit.decompiler;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import lamplight.scottkit.engine.SourceMap;
import lamplight.scottkit.model.Direction;
import lamplight.scottkit.model.GameData;
import lamplight.scottkit.model.Lexicon;
import lamplight.scottkit.model.Parameter;
import lamplight.scottkit.model.Result;
import lamplight.scottkit.model.Signature;
import lamplight.scottkit.model.Slot;
import lamplight.scottkit.syntax.Directive;
import lamplight.scottkit.syntax.ScottParser;
import lamplight.text.Wording;

/** Writes ScottKit source that plays as a compiled game does. */
public final class Decompiler {
    /** A word that no player can type, for the half of a command that must never match. */
    static final String UNTYPEABLE = "\" \"";

    private static final String INDENT = "    ";

    private final GameData game;
    private final int itemCount;
    private final Names names;
    private final WordList verbs;
    private final WordList nouns;
    private final Lexicon originalNouns;
    private final StringBuilder out = new StringBuilder();

    private Decompiler(GameData game) {
        this.game = game;
        int known = game.items().size();
        this.itemCount =
                known + (game.argumentsFor(Parameter.ITEM).anyMatch(item -> item < 0 || item >= known) ? 1 : 0);
        this.names = new Names(game, itemCount);
        int length = game.header().wordLength();
        Map<Integer, String> fixedVerbs = Map.of(Lexicon.GO, "go", Lexicon.GET, "get", Lexicon.DROP, "drop");
        Map<Integer, String> fixedNouns =
                Direction.ALL.stream().collect(Collectors.toMap(Direction::noun, Direction::word));
        this.verbs = new WordList(game.verbs(), fixedVerbs, length, WordGuesser.forVerbs(game));
        this.nouns = new WordList(game.nouns(), fixedNouns, length, WordGuesser.forNouns(game));
        this.originalNouns = new Lexicon(game.nouns(), length);
    }

    public static String decompile(GameData game) {
        Decompiler decompiler = new Decompiler(game);
        decompiler.settings();
        decompiler.rooms();
        decompiler.items();
        decompiler.actions();
        decompiler.words();
        return decompiler.out.toString().stripTrailing() + "\n";
    }

    private void settings() {
        GameData.Header header = game.header();
        setting(Directive.IDENT, header.ident(), 0);
        setting(Directive.VERSION, header.version(), 0);
        setting(Directive.UNKNOWN1, header.unknown1(), 0);
        setting(Directive.UNKNOWN2, header.unknown2(), 0);
        setting(Directive.WORDLEN, header.wordLength(), 0);
        setting(Directive.MAXLOAD, header.maxLoad(), GameData.NO_LIMIT);
        setting(Directive.LIGHTTIME, header.lightTime(), GameData.NO_LIMIT);
        if (itemCount > GameData.LIGHT_SOURCE) {
            line("lightsource " + names.item(GameData.LIGHT_SOURCE));
        }
        line("start " + names.room(header.start()));
        line("treasury " + (game.place(header.treasury()) == GameData.CARRIED ? "-" : names.room(header.treasury())));
        long marked = game.items().stream().filter(GameData.Item::isTreasure).count();
        if (marked != header.treasures()) {
            line("# The original scores out of %d treasures, but %d items are marked as treasures."
                    .formatted(header.treasures(), marked));
        }
        line("");
    }

    private void setting(Directive directive, int value, int byDefault) {
        if (value != byDefault) {
            line(directive.word() + " " + value);
        }
    }

    private void rooms() {
        heading("Rooms");
        for (int number = 1; number < game.rooms().size(); number++) {
            GameData.Room room = game.rooms().get(number);
            line("room " + names.room(number) + " " + quoted(room.text()));
            for (Direction direction : Direction.ALL) {
                if (room.exit(direction) != GameData.NOWHERE) {
                    line(INDENT + "exit " + direction.word() + " " + names.room(room.exit(direction)));
                }
            }
            line("");
        }
    }

    private void items() {
        heading("Items, in their original order, which saved games rely on");
        for (int number = 0; number < itemCount; number++) {
            GameData.Item item = number < game.items().size()
                    ? game.items().get(number)
                    : new GameData.Item("", Optional.empty(), GameData.NOWHERE);
            line("item " + names.item(number) + " " + quoted(item.text()));
            item.called().ifPresent(this::called);
            line(INDENT
                    + switch (game.place(item.start())) {
                        case GameData.NOWHERE -> "nowhere";
                        case GameData.CARRIED -> "carried";
                        default -> "at " + names.room(item.start());
                    });
            line("");
        }
    }

    private void called(String word) {
        int noun = originalNouns.numberOf(word);
        int length = game.header().wordLength();
        if (nouns.has(noun) && Lexicon.cut(game.nouns().get(noun), length).equals(Lexicon.cut(word, length))) {
            line(INDENT + "called " + nouns.use(noun));
        } else if (!word.isBlank()) {
            line(INDENT + "# The original calls it " + Wording.quote(word) + ", which GET and DROP never match.");
        }
    }

    private void actions() {
        heading("Actions");
        Deque<Slot> slots = new ArrayDeque<>(game.slots());
        while (!slots.isEmpty()) {
            Slot slot = slots.remove();
            List<Slot.Effect> effects = new ArrayList<>(slot.effects());
            for (Slot last = slot; !slots.isEmpty() && wasSplitByCompiler(last, slots.element()); ) {
                last = slots.remove();
                effects.remove(effects.size() - 1);
                effects.addAll(last.effects());
            }
            line(head(slot));
            effects.forEach(effect -> line(INDENT + result(effect)));
            if (!slot.comment().isBlank()) {
                line(INDENT + "comment " + quoted(slot.comment()));
            }
            line("");
        }
    }

    private static boolean wasSplitByCompiler(Slot slot, Slot next) {
        return slot.effects().indexOf(Slot.Effect.CONTINUE) == Slot.MOST_EFFECTS - 1
                && next.isContinuation()
                && next.checks().isEmpty()
                && next.effects().size() > 1
                && next.comment().equals(Slot.CONTINUED);
    }

    private String head(Slot slot) {
        String conditions = slot.checks().stream()
                .map(check -> phrase(check.condition(), List.of(check.argument())))
                .collect(joining(" and "));
        String when = conditions.isEmpty() ? "" : " when " + conditions;
        if (slot.isOccurrence()) {
            return "occur" + (slot.noun() >= Slot.ALWAYS ? "" : " " + Math.max(0, slot.noun()) + "%") + when;
        }
        if (slot.noun() != 0) {
            return "action " + verbs.use(slot.verb()) + " " + nouns.use(slot.noun()) + when;
        }
        return "action " + verbs.use(slot.verb()) + (when.isEmpty() ? ":" : when);
    }

    private String result(Slot.Effect effect) {
        if (effect.result() == Result.PRINT && effect.first() >= game.messages().size()) {
            return "# The original prints message " + effect.first() + ", which it does not have.";
        }
        return phrase(effect.result(), effect.arguments());
    }

    private String phrase(Signature keyword, List<Integer> arguments) {
        StringBuilder phrase = new StringBuilder(keyword.word());
        for (int i = 0; i < keyword.parameters().size(); i++) {
            int value = arguments.get(i);
            phrase.append(' ')
                    .append(
                            switch (keyword.parameters().get(i)) {
                                case ROOM -> names.room(value);
                                case ITEM -> names.item(value);
                                case TEXT ->
                                    quoted(game.messages()
                                            .get(value)
                                            .replace("\n", "\\n")
                                            .replace("\t", "\\t"));
                                default -> String.valueOf(value);
                            });
        }
        return phrase.toString();
    }

    private void words() {
        List<String> unusedVerbs = verbs.unused();
        List<String> unusedNouns = nouns.unused();
        if (!unusedVerbs.isEmpty() || !unusedNouns.isEmpty()) {
            heading(
                    "Words that the game knows but has no use for. These actions never run: they keep the words known.");
            unusedVerbs.forEach(verb -> line("action " + verb + " " + UNTYPEABLE));
            unusedNouns.forEach(noun -> line("action " + UNTYPEABLE + " " + noun));
            line("");
        }
        heading("Synonyms");
        verbs.synonymLines(Directive.VERBGROUP).forEach(this::line);
        nouns.synonymLines(Directive.NOUNGROUP).forEach(this::line);
    }

    /** A word as source, in quotes only if it needs them. */
    static String word(String word) {
        boolean plain = word.chars().allMatch(c -> ScottParser.isWordPart((char) c));
        return plain && Directive.spelled(word).isEmpty() ? word : quoted(word);
    }

    private static String quoted(String text) {
        return '"' + text + '"';
    }

    private void heading(String title) {
        line("# " + title + "\n");
    }

    private void line(String text) {
        out.append(text).append('\n');
    }

    /** The names that decompiling would give, for playing a game that has no source. */
    public static SourceMap namesFor(GameData game) {
        Names names = new Names(game, game.items().size());
        return SourceMap.of(game, names::room, names::item);
    }
}
