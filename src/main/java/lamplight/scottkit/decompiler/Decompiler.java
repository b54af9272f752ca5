package lamplight.scottkit.decompiler;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.FixedWords;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.data.Lexicon;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.ScottRules;
import lamplight.scottkit.data.Slot;
import lamplight.scottkit.program.SourceMap;
import lamplight.scottkit.syntax.Directive;
import lamplight.scottkit.syntax.ScottSettings;

/** Writes ScottKit source that plays as a compiled game does, and that ScottKit itself compiles. */
public final class Decompiler {
    /** The source, and what it could not keep. Its first lines say that too. */
    public record Decompiled(String source, List<String> losses) {}

    private final GameData game;
    private final int itemCount;
    private final Names names;
    private final WordList verbs;
    private final WordList nouns;
    private final Lexicon originalNouns;
    private final SourceText out = new SourceText();
    private final List<String> losses = new ArrayList<>();

    private Decompiler(GameData game) {
        this.game = game;
        int known = game.items().size();
        this.itemCount =
                known + (game.argumentsFor(Parameter.ITEM).anyMatch(item -> item < 0 || item >= known) ? 1 : 0);
        this.names = new Names(game, itemCount);
        int length = game.header().wordLength();
        this.verbs = new WordList(game.verbs(), FixedWords.VERBS, length, WordGuesser.forVerbs(game));
        this.nouns = new WordList(game.nouns(), FixedWords.NOUNS, length, WordGuesser.forNouns(game));
        this.originalNouns = new Lexicon(game.nouns(), length, ScottRules.SCOTTFREE);
    }

    public static Decompiled decompile(GameData game) {
        return new Decompiler(game).write();
    }

    private Decompiled write() {
        settings();
        rooms();
        items();
        new ActionWriter(game, names, verbs, nouns, out).write();
        words();
        String body = out.text();
        String notes = losses.stream().map(loss -> "# " + loss + "\n").collect(joining());
        String rules = ScottSettings.RULES.line(ScottRules.SCOTTFREE.word());
        return new Decompiled(rules + "\n" + notes + "\n" + body + BlankNouns.correction(game, body), losses);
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
            out.line("lightsource " + names.writtenItem(GameData.LIGHT_SOURCE));
        }
        out.line("start " + names.writtenRoom(header.start()));
        if (game.place(header.treasury()) == GameData.CARRIED) {
            out.line("treasury -");
            losses.add("Treasures score while carried. Lamplight compiles that, and ScottKit does not.");
        } else {
            out.line("treasury " + names.writtenRoom(header.treasury()));
        }
        long marked = game.items().stream().filter(GameData.Item::isTreasure).count();
        if (marked != header.treasures()) {
            losses.add("The original scores out of %d treasures, but %d items are marked as treasures."
                    .formatted(header.treasures(), marked));
        }
        out.line("");
    }

    private void setting(Directive directive, int value, int byDefault) {
        if (value != byDefault) {
            out.line(directive.word() + " " + value);
        }
    }

    /** ScottKit cannot name a room that is not there, so each becomes an empty one. {@code die} needs the last to stay last. */
    private void rooms() {
        out.heading("Rooms");
        List<Integer> order =
                new ArrayList<>(IntStream.range(1, game.rooms().size()).boxed().toList());
        boolean kills = game.slots().stream()
                .flatMap(slot -> slot.effects().stream())
                .anyMatch(effect -> effect.result() == Result.DIE);
        order.addAll(Math.max(0, order.size() - (kills ? 1 : 0)), names.missingRooms());
        for (int number : order) {
            if (!game.hasRoom(number)) {
                out.line("# The original names room " + number + ", which it does not have.");
            }
            GameData.Room room = game.hasRoom(number) ? game.rooms().get(number) : GameData.Room.EMPTY;
            out.line("room " + names.writtenRoom(number) + " " + SourceText.quoted(room.text()));
            for (Direction direction : Direction.ALL) {
                if (room.exit(direction) != GameData.NOWHERE) {
                    out.indented("exit " + direction.word() + " " + names.writtenRoom(room.exit(direction)));
                }
            }
            out.line("");
        }
    }

    private void items() {
        out.heading("Items, in their original order, which saved games rely on");
        for (int number = 0; number < itemCount; number++) {
            GameData.Item item = number < game.items().size()
                    ? game.items().get(number)
                    : new GameData.Item("", Optional.empty(), GameData.NOWHERE);
            Optional<Integer> noun = item.called().flatMap(this::nounHeadedBy);
            out.line("item " + names.writtenItem(number) + " "
                    + SourceText.quoted(noun.isPresent() ? item.text() : item.storedText()));
            if (noun.isPresent()) {
                out.indented("called " + nouns.use(noun.get()));
            } else if (item.isMovedByAll()) {
                out.indented("# No noun matches the word in its text, so only GET ALL and DROP ALL move it.");
            }
            out.indented(
                    switch (game.place(item.start())) {
                        case GameData.NOWHERE -> "nowhere";
                        case GameData.CARRIED -> "carried";
                        default -> "at " + names.writtenRoom(item.start());
                    });
            out.line("");
        }
    }

    private Optional<Integer> nounHeadedBy(String word) {
        int noun = originalNouns.numberOf(word);
        int length = game.header().wordLength();
        boolean isHead =
                nouns.has(noun) && Lexicon.cut(game.nouns().get(noun), length).equals(Lexicon.cut(word, length));
        return isHead ? Optional.of(noun) : Optional.empty();
    }

    private void words() {
        List<String> unusedVerbs = verbs.unused();
        List<String> unusedNouns = nouns.unusedBelow(Slot.PAIR_BASE - 1);
        if (!unusedVerbs.isEmpty() || !unusedNouns.isEmpty()) {
            out.heading(
                    "Words that the game knows but has no use for. These actions never run: they keep the words known.");
            unusedVerbs.forEach(verb -> out.line("action " + verb + " " + WordList.UNTYPEABLE));
            unusedNouns.forEach(noun -> out.line("action " + WordList.UNTYPEABLE + " " + noun));
            out.line("");
        }
        out.heading("Synonyms");
        verbs.synonymLines(Directive.VERBGROUP).forEach(out::line);
        nouns.synonymLines(Directive.NOUNGROUP).forEach(out::line);
        losses.addAll(verbs.losses());
        losses.addAll(nouns.losses());
    }

    /** The names that decompiling would give, for playing a game that has no source. */
    public static SourceMap namesFor(GameData game) {
        Names names = new Names(game, game.items().size());
        return SourceMap.of(game, names::room, names::item);
    }
}
