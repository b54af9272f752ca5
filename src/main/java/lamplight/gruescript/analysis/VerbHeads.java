package lamplight.gruescript.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import lamplight.gruescript.analysis.Mention.Kind;
import lamplight.gruescript.analysis.Mention.Use;
import lamplight.gruescript.engine.Topic;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Word;
import lamplight.text.Range;

/** Reads the first line of a verb or setverb block, whose meaning depends on the rest of the game. */
final class VerbHeads {
    static final String GO = "go";
    static final String INTRANSITIVE = "intransitive";

    private VerbHeads() {}

    static List<Mention> mentions(Block.Head head, boolean hasConversation, Predicate<String> isThing) {
        if (head.kind() != BlockKind.VERB && head.kind() != BlockKind.SETVERB) {
            return List.of();
        }
        List<Mention> mentions = new ArrayList<>(3);
        Word verb = head.words().get(0);
        Optional<Topic> topic = hasConversation ? Topic.of(verb.text()) : Optional.empty();
        if (topic.isEmpty()) {
            Use use = head.kind() == BlockKind.VERB ? Use.DECLARES : Use.NAMES;
            mentions.add(new Mention(Kind.VERB, use, verb.text(), verb.range()));
        } else if (!verb.text().equals(topic.get().verb())) {
            int prefix = topic.get().verbFor("").length();
            Range partner =
                    new Range(verb.range().start() + prefix, verb.range().end());
            mentions.add(new Mention(Kind.THING, Use.NAMES, verb.text().substring(prefix), partner));
        }
        head.object().filter(object -> !object.text().equals(INTRANSITIVE)).ifPresent(object -> {
            boolean isDirection = verb.text().equals(GO) && !isThing.test(object.text());
            Kind kind = topic.isPresent() ? Kind.VALUE : isDirection ? Kind.DIRECTION : Kind.THING;
            mentions.add(new Mention(kind, topic.isPresent() ? Use.SETS : Use.NAMES, object.text(), object.range()));
        });
        return mentions;
    }
}
