package lamplight.gruescript.syntax;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lamplight.language.parsing.Fault;
import lamplight.language.parsing.KeywordUse;
import lamplight.language.parsing.SettingComment;
import lamplight.text.Range;

/**
 * A block, with the blank lines and comments after it.
 *
 * @param head absent for whatever comes before a file's first block, and for a block that lacks its name
 * @param whole from its first word to its last
 * @param obstacle the first of its faults that keeps the game from running
 * @param unparsedWords the words in scripts and in lines that could not be read, any of which may use a name
 * @param unparsedNames what misspelt block keywords were meant to declare
 */
public record Block(
        Optional<Head> head,
        Range whole,
        List<Entry> entries,
        List<Instruction> instructions,
        List<SettingComment> settings,
        List<Fault> faults,
        Optional<Fault> obstacle,
        List<KeywordUse> keywords,
        List<String> unparsedWords,
        List<String> unparsedNames,
        Optional<DetachedLines> detached) {

    /** A block's first line. */
    public record Head(BlockKind kind, Range range, List<Word> words, Prose text) {
        /** The name of the room, thing, verb, procedure, variable or tag. Games and rules have none. */
        public String name() {
            return words.isEmpty() ? "" : words.get(0).text();
        }

        /** The thing, direction or topic that a verb or setverb is for. */
        public Optional<Word> object() {
            return words.size() > 1 ? Optional.of(words.get(1)) : Optional.empty();
        }

        /** Such as "verb open door". */
        public String title() {
            return (kind.word() + " " + words.stream().map(Word::text).collect(joining(" "))).strip();
        }
    }

    public boolean is(BlockKind kind) {
        return head.isPresent() && head.get().kind() == kind;
    }

    /** The words of all its lines of one kind, such as its tags. */
    public List<Word> wordsOf(Attribute attribute) {
        List<Word> words = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.attribute() == attribute) {
                words.addAll(entry.words());
            }
        }
        return words;
    }

    /** Its instructions that could be read. */
    public List<Instruction.Call> calls() {
        return instructions.stream()
                .filter(Instruction.Call.class::isInstance)
                .map(Instruction.Call.class::cast)
                .toList();
    }

    /** Every text in it, in which braces are filled in. */
    public List<Prose> texts() {
        List<Prose> texts = new ArrayList<>();
        head.ifPresent(first -> texts.add(first.text()));
        entries.forEach(entry -> texts.add(entry.text()));
        for (Instruction.Call call : calls()) {
            if (call.opcode() != Assertion.JS) {
                texts.add(call.text());
            }
            call.message().ifPresent(texts::add);
        }
        return texts;
    }
}
