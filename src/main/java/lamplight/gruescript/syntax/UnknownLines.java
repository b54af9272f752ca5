package lamplight.gruescript.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lamplight.language.parsing.Fault;
import lamplight.text.NearWords;
import lamplight.text.Wording;

/** Works out what an author meant by a line that starts with no keyword of its block. */
final class UnknownLines {
    /** Words that authors bring from other languages, or from slips in the original manual. */
    private static final Map<String, String> OTHER_WORDS =
            Map.of("print", "say", "call", "run", "includes", "contains", "has", "tags", "tag", "tags", "at", "loc");

    private UnknownLines() {}

    static Fault explain(BlockKind kind, Slice line) {
        Slice word = InstructionParser.keywordOf(line);
        word = word.isEmpty() ? line.firstWord() : word;
        String quoted = Wording.quote(word.text());
        Optional<BlockKind> home = Arrays.stream(BlockKind.values())
                .filter(other -> Keywords.inside(other)
                        .containsKey(InstructionParser.keywordOf(line).text()))
                .findFirst();
        String message;
        if (kind.isOneLine()) {
            message = "A " + kind.word() + " block is one line, so " + quoted + " belongs to nothing.";
        } else if (home.isPresent()) {
            message = quoted + " does not belong in a " + kind.word() + " block.";
        } else if (kind.holdsInstructions()) {
            message = "There is no instruction " + quoted + ".";
        } else {
            message = "A " + kind.word() + " has no " + quoted + " line.";
        }
        Fault fault = Fault.error(word.range(), message);
        Optional<String> meant = meant(kind, line);
        if (meant.isPresent()) {
            return fault.meaning(meant.get());
        }
        if (kind == BlockKind.ROOM && home.isEmpty() && line.words().size() == 2) {
            return fault.withFix("Make it an exit", word.range(), "dir " + word.text());
        }
        boolean couldBeProperty = kind == BlockKind.ROOM || kind == BlockKind.THING;
        return couldBeProperty ? fault.withFix("Make it a property", word.range(), "prop " + word.text()) : fault;
    }

    /** The keyword that the line's first word is a slip for. */
    static Optional<String> meant(BlockKind kind, Slice line) {
        String word = InstructionParser.keywordOf(line).text();
        if (word.equals("set") && kind.holdsInstructions()) {
            return Optional.of(line.take(line.find(':')).trim().words().size() > 3 ? "write" : "assign");
        }
        Set<String> allowed = Keywords.inside(kind).keySet();
        List<String> candidates = new ArrayList<>(allowed);
        candidates.addAll(Keywords.BLOCKS.keySet());
        boolean isKeywordElsewhere = Keywords.OPCODES.containsKey(word) || Keywords.ATTRIBUTES.containsKey(word);
        return Optional.ofNullable(OTHER_WORDS.get(word))
                .filter(allowed::contains)
                .or(() -> NearWords.closest(word, isKeywordElsewhere ? allowed : candidates));
    }
}
