package lamplight.gruescript.engine;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import lamplight.gruescript.syntax.Phrase;

/** The three ways of raising a topic in a conversation. */
public enum Topic {
    ASK(Phrase.ASK_ABOUT),
    TELL(Phrase.TELL_ABOUT),
    SAY(Phrase.SAY);

    private static final List<Topic> ALL = List.of(values());

    private final Phrase caption;
    private final String verb = name().toLowerCase(Locale.ROOT);

    Topic(Phrase caption) {
        this.caption = caption;
    }

    /** The way that a verb such as {@code ask} or {@code ask_butler} belongs to. */
    public static Optional<Topic> of(String verb) {
        for (Topic topic : ALL) {
            if (verb.startsWith(topic.verb)
                    && (verb.length() == topic.verb.length() || verb.charAt(topic.verb.length()) == '_')) {
                return Optional.of(topic);
            }
        }
        return Optional.empty();
    }

    public Phrase caption() {
        return caption;
    }

    public String verb() {
        return verb;
    }

    public String verbFor(String partner) {
        return verb + "_" + partner;
    }
}
