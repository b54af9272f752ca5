package lamplight.agi.rooms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import lamplight.agi.flow.DecodedLogic;
import lamplight.agi.flow.GameCode;
import lamplight.agi.model.Kind;
import lamplight.agi.model.Vocabulary;
import lamplight.text.Span;

/** Finds a name for each logic, in the best place that has one. */
public final class LogicNames {
    /** A line in the headings of more logics than this is the game's title, or was copied from a pattern. */
    private static final int MOST_REPEATS = 4;

    /** So many rooms are described with these words that the start of the description would not tell them apart. */
    private static final Pattern OPENING = Pattern.compile(
            "(?i)^(?:this is|you(?: are|'re| find yourself)(?: now)?(?: standing)?(?: in(?! front))?) ");

    /** Its description is the whole of the text that its words are taken from. */
    public record Name(String words, String description) {}

    private final Map<Integer, Name> names = new HashMap<>();

    public LogicNames(GameCode code, Rooms rooms, Map<Integer, LogicDetails> given, Vocabulary vocabulary) {
        Map<Integer, List<String>> headings = headingsOf(code);
        LookText look = new LookText(vocabulary);
        for (Map.Entry<Integer, DecodedLogic> logic : code.logics().entrySet()) {
            int number = logic.getKey();
            Optional.ofNullable(given.get(number))
                    .flatMap(LogicNames::fromProject)
                    .or(() -> fromHeading(headings.getOrDefault(number, List.of())))
                    .or(() -> fromConstant(number, rooms))
                    .or(() -> look.in(logic.getValue()).flatMap(LogicNames::fromLook))
                    .ifPresent(name -> names.put(number, name));
        }
    }

    private static Map<Integer, List<String>> headingsOf(GameCode code) {
        Map<Integer, List<String>> headings = new HashMap<>();
        Map<String, Integer> repeats = new HashMap<>();
        code.logics().forEach((number, logic) -> {
            List<String> lines = logic.unit
                    .map(unit -> HeadingComment.linesOf(unit.source()))
                    .orElse(List.of());
            headings.put(number, lines);
            Set.copyOf(lines).forEach(line -> repeats.merge(line, 1, Integer::sum));
        });
        headings.replaceAll((number, lines) -> lines.stream()
                .filter(line -> repeats.getOrDefault(line, 0) <= MOST_REPEATS)
                .toList());
        return headings;
    }

    public Optional<Name> of(int logic) {
        return Optional.ofNullable(names.get(logic));
    }

    /** The number comes first, where cutting the title short cannot lose it. */
    public String titleOf(int room) {
        return of(room).map(name -> "#" + room + " " + name.words()).orElse("Room " + room);
    }

    private static Optional<Name> fromProject(LogicDetails given) {
        return named(ShortName.ofProse(given.description()), given.description())
                .or(() -> named(ShortName.ofIdentifier(given.id()), given.id()));
    }

    private static Optional<Name> fromHeading(List<String> lines) {
        return lines.stream()
                .flatMap(line -> named(ShortName.ofProse(line), line).stream())
                .findFirst();
    }

    private static Optional<Name> fromConstant(int room, Rooms rooms) {
        return rooms.changes().stream()
                .filter(change -> change.room() == room)
                .flatMap(change -> constantIn(change).stream())
                .flatMap(constant -> named(ShortName.ofIdentifier(constant), constant).stream())
                .findFirst();
    }

    private static Optional<String> constantIn(RoomChange change) {
        Optional<Span> statement = change.logic().statementAt(change.offset());
        return change.logic().unit.stream()
                .flatMap(unit -> unit.uses.stream())
                .filter(use ->
                        use.definition().kind() == Kind.NUM && use.definition().value() == change.room())
                .filter(use ->
                        statement.filter(span -> span.touches(use.span())).isPresent())
                .map(use -> use.definition().name())
                .findFirst();
    }

    private static Optional<Name> fromLook(String text) {
        return named(ShortName.ofProse(OPENING.matcher(text).replaceFirst("")), text);
    }

    private static Optional<Name> named(String words, String description) {
        return words.isBlank() ? Optional.empty() : Optional.of(new Name(words, description));
    }
}
