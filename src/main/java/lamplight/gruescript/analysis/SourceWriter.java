package lamplight.gruescript.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.gruescript.engine.Header;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Entry;
import lamplight.gruescript.syntax.Instruction;
import lamplight.gruescript.syntax.Keywords;
import lamplight.language.Compass;
import lamplight.language.MapEditor;
import lamplight.text.Range;
import lamplight.text.Span;
import lamplight.text.TextEdit;
import lamplight.text.Wording;

/** Writes new Gruescript, indented as the blocks around it are. */
final class SourceWriter implements MapEditor {
    private final Index index;

    SourceWriter(Index index) {
        this.index = index;
    }

    @Override
    public List<String> directions() {
        return List.copyOf(Keywords.DIRECTIONS.keySet());
    }

    @Override
    public boolean hasExit(String room, String direction) {
        return exitOf(room(room), direction).isPresent();
    }

    private Declaration room(String name) {
        return requireNonNull(index.rooms.get(name));
    }

    private static Optional<Entry> exitOf(Declaration room, String direction) {
        return room.entries(Attribute.DIR).stream()
                .filter(exit -> exit.word(0).equals(direction))
                .reduce((earlier, later) -> later);
    }

    @Override
    public TextEdit exit(String roomName, String direction, String destination) {
        Declaration room = room(roomName);
        Optional<Entry> existing = exitOf(room, direction);
        if (existing.isPresent()) {
            return new TextEdit(room.anchor().span(existing.get().words().get(1).range()), destination);
        }
        List<Entry> exits = room.entries(Attribute.DIR);
        Range after = exits.isEmpty()
                ? room.head().range()
                : exits.get(exits.size() - 1).range();
        return new TextEdit(
                room.anchor().span(after).endOfLine(), "\n" + indent(room) + exitLine(direction, destination));
    }

    private static String exitLine(String direction, String destination) {
        return (Keywords.DIRECTIONS.containsKey(direction) ? "" : "dir ") + direction + " " + destination;
    }

    @Override
    public TextEdit newRoom(String name, String after, Map<String, String> exits) {
        return room(name, room(after), exits);
    }

    private TextEdit room(String name, Declaration after, Map<String, String> exits) {
        boolean firstPerson = index.header.filter(Header::isFirstPerson).isPresent();
        String place = Wording.withArticle(name.replace('_', ' '));
        List<String> lines = new ArrayList<>();
        exits.forEach((direction, destination) -> lines.add(exitLine(direction, destination)));
        return block(after, "room " + name + (firstPerson ? " I'm in " : " You're in ") + place + ".", lines);
    }

    /** Declares what a block names and the game lacks. */
    TextEdit declare(Mention mention, Declaration after) {
        String name = mention.name();
        return switch (mention.kind()) {
            case ROOM -> room(name, after, wayBack(mention, after));
            case PROCEDURE -> block(after, "proc " + name, List.of("say Nothing happens yet."));
            default ->
                block(
                        after,
                        "thing " + name,
                        index.start().map(room -> List.of("loc " + room.name())).orElse(List.of()));
        };
    }

    TextEdit verb(String head, Declaration after) {
        return block(after, head, List.of("say Nothing happens yet."));
    }

    private static Map<String, String> wayBack(Mention room, Declaration from) {
        return from.entries(Attribute.DIR).stream()
                .filter(exit -> exit.words().get(1).range().equals(room.range()))
                .findFirst()
                .flatMap(exit -> Compass.wayBack(exit.word(0)))
                .map(back -> Map.of(back, from.name()))
                .orElse(Map.of());
    }

    private TextEdit block(Declaration after, String head, List<String> lines) {
        Span whole = after.whole();
        String indent = indent(after);
        String body = lines.stream().map(line -> "\n" + indent + line).collect(joining());
        return TextEdit.paragraphAfter(whole, whole.source().indentAt(whole.start()) + head + body);
    }

    String usualIndent() {
        return indentOf(index.declarations.stream());
    }

    private String indent(Declaration block) {
        return indentOf(Stream.concat(Stream.of(block), index.declarations.stream()));
    }

    /** The indent of the second line of the first block that has one. */
    private static String indentOf(Stream<Declaration> blocks) {
        return blocks.flatMap(each -> Stream.concat(
                                each.block().entries().stream().map(Entry::range),
                                each.block().instructions().stream().map(Instruction::range))
                        .limit(1)
                        .map(range -> each.anchor()
                                .source()
                                .indentAt(each.anchor().span(range).start())))
                .findFirst()
                .orElse("");
    }
}
