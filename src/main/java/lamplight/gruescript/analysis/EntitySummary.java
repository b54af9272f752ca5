package lamplight.gruescript.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.Word;

/**
 * What the lines under a room or a thing say of it, in the form that the checks ask for after every key.
 *
 * @param location the room in which a thing starts
 * @param neighbours the rooms that a room's exits lead to
 * @param verbs those that are on offer for it, carried or not
 */
record EntitySummary(
        List<String> tags, Optional<String> location, boolean isCarried, List<String> neighbours, List<Word> verbs) {
    private static final EntitySummary NONE =
            new EntitySummary(List.of(), Optional.empty(), false, List.of(), List.of());

    static EntitySummary of(Block block) {
        if (block.entries().isEmpty()) {
            return NONE;
        }
        return new EntitySummary(
                block.wordsOf(Attribute.TAGS).stream().map(Word::text).toList(),
                block.wordsOf(Attribute.LOC).stream().map(Word::text).reduce((earlier, later) -> later),
                block.entries().stream().anyMatch(entry -> entry.attribute() == Attribute.CARRIED),
                block.entries().stream()
                        .filter(entry -> entry.attribute() == Attribute.DIR)
                        .map(exit -> exit.word(1))
                        .toList(),
                Stream.concat(block.wordsOf(Attribute.VERBS).stream(), block.wordsOf(Attribute.CVERBS).stream())
                        .toList());
    }
}
