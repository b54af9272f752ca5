package lamplight.gruescript.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.language.parsing.Fault;
import lamplight.language.parsing.KeywordUse;
import lamplight.language.parsing.SettingComment;
import lamplight.text.Characters;
import lamplight.text.Range;
import lamplight.text.Wording;
import org.jspecify.annotations.Nullable;

/** Takes the lines of one block in turn, and hands each to the parser for its kind. */
final class BlockReader {
    private final String source;
    private final int base;
    private final ParseNotes notes = new ParseNotes();
    private final CutTextCheck cutText;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Instruction> instructions = new ArrayList<>();
    private final List<SettingComment> settings = new ArrayList<>();
    private final List<String> unparsedNames = new ArrayList<>();
    private Optional<Block.Head> head = Optional.empty();
    private @Nullable BlockKind kind;
    private @Nullable Range whole;
    private @Nullable DetachedLineFinder detached;
    private boolean afterBlankLine;

    /** After a misspelt block keyword, the lines belong to a block that is not there, and are not judged. */
    private boolean lost;

    /** After a line that was meant to continue, the next is probably the rest of its text. */
    private boolean afterLooseBackslash;

    BlockReader(String source, int base) {
        this.source = source;
        this.base = base;
        this.cutText = new CutTextCheck(source, base, notes);
    }

    void readSetting(int startOfLine) {
        Keywords.SETTINGS.parse(source, startOfLine, base, notes::report).ifPresent(comment -> {
            settings.add(comment);
            notes.keywords.add(new KeywordUse(comment.setting(), comment.keyword()));
        });
    }

    void read(Slice line) {
        if (line.isEmpty()) {
            afterBlankLine |= line.line().comment() < 0;
            return;
        }
        if (detached != null) {
            detached.add(line, afterBlankLine);
        }
        afterBlankLine = false;
        whole = whole == null ? line.range() : whole.to(line.range());
        if (lost) {
            notes.stray(line);
        } else if (kind == null) {
            first(line);
        } else {
            inside(kind, line);
        }
        afterLooseBackslash = line.text().endsWith("\\") && warnOfLooseBackslash(line);
    }

    private void first(Slice line) {
        Slice word = line.firstWord();
        kind = Keywords.BLOCKS.get(word.text());
        if (kind != null) {
            head = new EntryParser(notes).head(kind, line);
            head.ifPresent(read -> checkEnd(read.kind(), read.text(), line));
            detached = new DetachedLineFinder(kind);
            return;
        }
        String message = Wording.quote(word.text())
                + " is outside any block. Start one with a keyword such as \"game\", \"room\" or \"thing\".";
        notes.obstruct(Fault.error(word.range(), message).suggesting(word.text(), Keywords.BLOCKS.keySet()));
        notes.stray(line);
        lose(line);
    }

    private void lose(Slice line) {
        lost = true;
        unparsedNames.add(line.afterFirstWord().firstWord().text());
    }

    private void inside(BlockKind block, Slice line) {
        Map<String, Signature> allowed = Keywords.inside(block);
        Signature keyword = allowed.get(line.firstWord().text());
        if (allowed.get(InstructionParser.keywordOf(line).text()) instanceof Opcode opcode) {
            Instruction instruction = new InstructionParser(notes).parse(opcode, line);
            instructions.add(instruction);
            if (instruction instanceof Instruction.Call call) {
                checkEnd(call, line);
            }
        } else if (keyword != null) {
            new EntryParser(notes).entry(keyword, line).ifPresent(entry -> {
                entries.add(entry);
                checkEnd(entry.attribute(), entry.text(), line);
            });
        } else {
            unknown(block, line);
        }
    }

    private void checkEnd(Instruction.Call call, Slice line) {
        if (line.find(':') < line.length()) {
            cutText.checkText(line.line(), call.message().orElseGet(() -> new Prose(Value.of(""), line.range())));
        } else if (call.opcode() == Assertion.JS) {
            cutText.checkScript(line.line(), call.text());
        } else {
            checkEnd(call.opcode(), call.text(), line);
        }
    }

    private void checkEnd(Signature keyword, Prose text, Slice line) {
        boolean needsNoText =
                keyword instanceof BlockKind && text.value().text().isEmpty();
        if (keyword.parameters().contains(Parameter.TEXT) && !needsNoText) {
            cutText.checkText(line.line(), text);
        }
    }

    private void unknown(BlockKind block, Slice line) {
        notes.stray(line);
        if (notes.isFull()) {
            lost = true;
            return;
        }
        Fault fault = UnknownLines.explain(block, line);
        if (block.holdsInstructions()) {
            instructions.add(new Instruction.Broken(line.range(), fault.message()));
        }
        if (afterLooseBackslash) {
            return;
        }
        if (block.holdsInstructions()) {
            notes.report(fault);
        } else {
            notes.obstruct(fault);
        }
        if (UnknownLines.meant(block, line).filter(Keywords.BLOCKS::containsKey).isPresent()) {
            lose(line);
        }
    }

    private boolean warnOfLooseBackslash(Slice line) {
        Range backslash = line.drop(line.length() - 1).range();
        int end = Characters.endOfLine(source, base + backslash.end()) - base;
        if (end == backslash.end()) {
            return false;
        }
        String message = "This \"\\\" does not continue the line, because something follows it. It must come last.";
        Range after = new Range(backslash.end(), end);
        notes.report(Fault.warning(backslash.to(after), message).withFix("Remove what follows it", after, ""));
        return true;
    }

    Block block() {
        return new Block(
                head,
                whole == null ? new Range(0, 0) : whole,
                List.copyOf(entries),
                List.copyOf(instructions),
                List.copyOf(settings),
                List.copyOf(notes.faults),
                notes.obstacle,
                List.copyOf(notes.keywords),
                List.copyOf(notes.unparsedWords),
                List.copyOf(unparsedNames),
                detached == null ? Optional.empty() : detached.find());
    }
}
