package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.engine.Tags;
import lamplight.gruescript.syntax.Assertion;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Command;
import lamplight.gruescript.syntax.Entry;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Keywords;
import lamplight.gruescript.syntax.Operand;
import lamplight.gruescript.syntax.Prose;
import lamplight.gruescript.syntax.Value;
import lamplight.language.page.PageSettings;
import lamplight.language.parsing.SettingComment;
import lamplight.language.prose.GameProse;
import lamplight.language.prose.Passage;
import lamplight.text.FileAddress;
import lamplight.text.Html;
import lamplight.text.Range;
import lamplight.text.Span;

/** Finds the words that a Gruescript game shows to its players. */
final class ProseFinder {
    private static final Pattern MARKUP = Pattern.compile(
            "\\\\\\n|\\{[^}]*+}?|\\$[\\w.$]*\\w|&\\w++;|(?is:<(style|script)\\b.*?</\\1>)|<[/!a-zA-Z][^>]*+>?");
    private static final Pattern LINE_BREAK =
            Pattern.compile("(?is)</?(br|p|div|center|li|[ou]l|hr|h\\d|tr|table|blockquote|pre)\\b.*");
    private static final Pattern GAP = Pattern.compile("(?is)</?(img|td|th|style|script)\\b.*");

    private static final Pattern CAPITALISED = Pattern.compile("(?<!\\p{L})\\p{Lu}\\p{L}++");

    private final Index index;
    private final List<Passage> passages = new ArrayList<>();

    ProseFinder(Index index) {
        this.index = index;
    }

    GameProse find() {
        index.declarations.forEach(this::addAll);
        passages.sort(Comparator.comparingInt(passage -> passage.span().start()));
        Set<String> names = new HashSet<>(index.things.keySet());
        names.addAll(index.rooms.keySet());
        index.things.values().forEach(thing -> names.addAll(properNamesOf(thing)));
        return new GameProse(List.copyOf(passages), names);
    }

    /** The words with capitals in what a thing is called, if it has a {@code name} line or is tagged as a proper name. */
    private static List<String> properNamesOf(Declaration thing) {
        List<Prose> texts = new ArrayList<>();
        thing.entries(Attribute.NAME).forEach(name -> texts.add(name.text()));
        if (texts.isEmpty() && thing.hasTag(Tags.PROPER_NAME)) {
            texts.add(thing.head().text());
        }
        return texts.stream()
                .flatMap(text -> CAPITALISED.matcher(text.value().text()).results())
                .map(MatchResult::group)
                .toList();
    }

    private void addAll(Declaration block) {
        Prose own = block.head().text();
        boolean isShownByName =
                own.value().text().isEmpty() && (block.is(BlockKind.THING) || block.is(BlockKind.TAGDESC));
        if (isShownByName) {
            addName(block, block.nameSpan());
        } else if (block.is(BlockKind.VAR)) {
            addStored(block, own);
        } else {
            add(block, own);
        }
        block.block().entries().forEach(entry -> add(block, entry));
        block.calls().forEach(call -> add(block, call));
        for (SettingComment comment : block.block().settings()) {
            if (comment.setting().equals(PageSettings.DESCRIPTION)) {
                add(block, Passage.Role.PROSE, comment.valueRange());
            }
        }
    }

    private void add(Declaration block, Entry entry) {
        switch (entry.attribute()) {
            case ID, VERSION -> {}
            case AUTHOR, PRONOUN -> add(block, Passage.Role.NAME, entry.text().range());
            case PROP -> {
                if (MentionFinder.PROSE_PROPERTIES.contains(entry.word(0))) {
                    add(block, entry.text());
                } else {
                    addStored(block, entry.text());
                }
            }
            default -> add(block, entry.text());
        }
    }

    private void add(Declaration block, Instruction.Call call) {
        if (call.opcode() == Command.WRITE) {
            addStored(block, call.text());
        } else if (call.opcode() instanceof Command) {
            add(block, call.text());
        }
        if (call.opcode() == Command.ASSIGN || call.opcode() == Command.RUN || call.opcode() == Assertion.TRY) {
            addWords(block, call.arguments().subList(1, call.arguments().size()));
        }
        call.listing()
                .filter(list -> call.opcode() != Assertion.CONTAINS && list.isWrittenOut())
                .ifPresent(list -> addWords(block, list.arguments()));
        call.message().ifPresent(message -> add(block, message));
    }

    /** Words that stand side by side, as in a list to pick from, make one passage. */
    private void addWords(Declaration block, List<Operand> operands) {
        Range run = null;
        for (Operand operand : operands) {
            if (operand instanceof Operand.Literal word && isForReading(word.value())) {
                run = run == null ? word.range() : run.to(word.range());
            } else if (run != null) {
                add(block, Passage.Role.PROSE, run);
                run = null;
            }
        }
        if (run != null) {
            add(block, Passage.Role.PROSE, run);
        }
    }

    private void addStored(Declaration block, Prose text) {
        if (isForReading(text.value())) {
            add(block, text);
        }
    }

    /** A stored word that names nothing, and that nothing is compared with, can only be there to be shown. */
    private boolean isForReading(Value stored) {
        String text = stored.text();
        if (!Keywords.isName(text)) {
            return !stored.isNumber() && (text.contains(" ") || !FileAddress.isPicture(text));
        }
        return !stored.isNumber()
                && !text.contains("_")
                && !index.has(Kind.VALUE, Use.TESTS, text)
                && !Keywords.DIRECTIONS.containsKey(text)
                && Arrays.stream(Kind.values())
                        .noneMatch(kind ->
                                kind != Kind.VALUE && index.usage(kind, text).isPresent());
    }

    private void add(Declaration block, Prose text) {
        if (!text.value().text().isEmpty()) {
            add(block, Passage.Role.PROSE, text.range());
        }
    }

    private void add(Declaration block, Passage.Role role, Range range) {
        if (range.end() > range.start()) {
            passages.add(Passage.of(block.head().title(), role, block.anchor().span(range), MARKUP, ProseFinder::read));
        }
    }

    private void addName(Declaration block, Span name) {
        Passage.Piece shown = Passage.Piece.shownAs(name.text().replace('_', ' '), name);
        passages.add(new Passage(block.head().title(), Passage.Role.NAME, name, List.of(shown)));
    }

    private static Passage.Piece read(Span markup) {
        String text = markup.text();
        return switch (text.charAt(0)) {
            case '{', '$' -> Passage.Piece.placeholder(markup);
            case '&' -> readEntity(markup);
            default -> Passage.Piece.shownAs(spaceLeftBy(text), markup);
        };
    }

    private static String spaceLeftBy(String tag) {
        if (LINE_BREAK.matcher(tag).matches()) {
            return "\n";
        }
        return GAP.matcher(tag).matches() ? " " : "";
    }

    private static Passage.Piece readEntity(Span entity) {
        String character = Html.characterOf(entity.text());
        if (character.equals(entity.text())) {
            return Passage.Piece.placeholder(entity);
        }
        // A soft hyphen only says where a word may break.
        return Passage.Piece.shownAs(character.replace("\u00AD", ""), entity);
    }
}
