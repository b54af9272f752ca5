package lamplight.scottkit.compiler;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lamplight.scottkit.data.Condition;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.data.ScottRules;
import lamplight.scottkit.data.Signature;
import lamplight.scottkit.syntax.Directive;
import lamplight.text.Source;
import lamplight.text.Span;

/** A game as its author wrote it: every file's statements put together, with names not yet looked up. */
public final class Draft {
    /** A name, word, number or text, and where it was written. */
    public record Term(String text, Span span) {
        public boolean isQuoted() {
            String source = span.source().text();
            return source.startsWith("\"", span.start() - 1) && source.startsWith("\"", span.end());
        }

        /** As a message, in which {@code \n} and {@code \t} stand for a new line and a tab. */
        public String unescaped() {
            return text.replace("\\n", "\n").replace("\\t", "\t");
        }

        /** Its span with any quotes. */
        public Span whole() {
            return isQuoted() ? span.source().span(span.start() - 1, span.end() + 1) : span;
        }
    }

    public record Phrase<K extends Signature>(K keyword, Span span, List<Term> arguments) {}

    public record Exit(Direction direction, Term destination, Span span) {}

    /** What rooms, items and actions share. Each grows as the lines below its first are read. */
    public abstract static class Declaration {
        Span whole;

        Declaration(Span whole) {
            this.whole = whole;
        }

        public Span whole() {
            return whole;
        }

        void extendTo(Span part) {
            if (part.origin().equals(whole.origin()) && part.end() > whole.end()) {
                whole = whole.to(part);
            }
        }
    }

    /** A room or an item. */
    public abstract static class Named extends Declaration {
        public final Term name;
        public final Term text;
        public final boolean percent;

        Named(Span whole, Term name, Term text, boolean percent) {
            super(whole);
            this.name = name;
            this.text = text;
            this.percent = percent;
        }
    }

    public static final class Room extends Named {
        public final Map<Direction, Exit> exits = new EnumMap<>(Direction.class);

        Room(Span whole, Term name, Term text, boolean percent) {
            super(whole, name, text, percent);
        }
    }

    public static final class Item extends Named {
        Optional<Term> called = Optional.empty();
        Optional<Term> at = Optional.empty();

        /** Where it starts if no {@code at} says otherwise. */
        int place;

        Item(Span whole, Term name, Term text, boolean percent, int place) {
            super(whole, name, text, percent);
            this.place = place;
        }

        public Optional<Term> called() {
            return called;
        }
    }

    public static final class Action extends Declaration {
        public final Span head;
        public final boolean isOccurrence;

        /** The verb and any noun, or an occurrence's chance. */
        public final List<Term> trigger;

        public final List<Phrase<Condition>> conditions = new ArrayList<>();
        public final List<Phrase<Result>> results = new ArrayList<>();
        Optional<Term> comment = Optional.empty();
        boolean damaged;

        Action(Span whole, Span head, boolean isOccurrence, List<Term> trigger) {
            super(whole);
            this.head = head;
            this.isOccurrence = isOccurrence;
            this.trigger = trigger;
        }

        public Optional<Term> comment() {
            return comment;
        }

        /** Such as "action open door", or "occur 25%". */
        public String heading() {
            return (isOccurrence ? "" : "action ") + title();
        }

        /** Such as "open door", or "occur 25%". */
        public String title() {
            String words = trigger.stream().map(Term::text).collect(joining(" "));
            if (!isOccurrence) {
                return words;
            }
            return trigger.isEmpty() ? "occur" : "occur " + words + "%";
        }
    }

    /**
     * A line that describes a room or an item, and stands apart from it or overrides a line of its own. It may belong to
     * one whose first line is lost.
     *
     * @param owner {@code ROOM} or {@code ITEM}
     * @param attachedTo the name of the one above it, or nothing
     * @param overrides whether it or a line straight under it does
     * @param words where its exits lead or what it is called, with those of the lines straight under it
     */
    public record DetachedLine(Directive owner, String attachedTo, Span span, boolean overrides, List<String> words) {}

    public final List<DetachedLine> detachedLines = new ArrayList<>();
    public final List<Room> rooms = new ArrayList<>();
    public final List<Item> items = new ArrayList<>();
    public final List<Action> actions = new ArrayList<>();
    public final Map<Directive, Term> settings = new EnumMap<>(Directive.class);
    public final WordGroups verbGroups = new WordGroups();
    public final WordGroups nounGroups = new WordGroups();

    /** The file that each {@code include} reads. */
    public final Map<Span, Source> includes = new LinkedHashMap<>();

    ScottRules rules = ScottRules.SCOTTKIT;

    /** The last comment that names the rules. */
    Optional<Span> rulesComment = Optional.empty();

    /** Words that a syntax error kept from being read. Any of them may be a use of a name. */
    public final Set<String> unparsedWords = new HashSet<>();

    /** Whether a file could not be included, so that any name might be defined after all. */
    boolean incomplete;

    /** Every verb that is written anywhere. */
    public List<Term> verbs() {
        return Stream.concat(verbGroups.all().stream().flatMap(List::stream), triggerWords(0))
                .toList();
    }

    /** Every noun that is written anywhere. */
    public List<Term> nouns() {
        return Stream.of(
                        nounGroups.all().stream().flatMap(List::stream),
                        items.stream().flatMap(item -> item.called.stream()),
                        triggerWords(1))
                .flatMap(words -> words)
                .toList();
    }

    /** The actions' verbs, at position 0, or their nouns. */
    public Stream<Term> triggerWords(int position) {
        return actions.stream()
                .filter(action -> !action.isOccurrence && action.trigger.size() > position)
                .map(action -> action.trigger.get(position));
    }

    public boolean isIncomplete() {
        return incomplete;
    }

    public ScottRules rules() {
        return rules;
    }

    public Optional<Span> rulesComment() {
        return rulesComment;
    }
}
