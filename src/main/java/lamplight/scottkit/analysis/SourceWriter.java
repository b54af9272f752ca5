package lamplight.scottkit.analysis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.language.MapEditor;
import lamplight.scottkit.compiler.Compilation;
import lamplight.scottkit.compiler.Draft;
import lamplight.scottkit.compiler.Resolver;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.Parameter;
import lamplight.scottkit.data.Result;
import lamplight.scottkit.syntax.Directive;
import lamplight.scottkit.syntax.ScottParser;
import lamplight.text.Characters;
import lamplight.text.Source;
import lamplight.text.Span;
import lamplight.text.TextEdit;

/** Writes new ScottKit, in the dialect and with the indents of the rooms that are there. */
final class SourceWriter implements MapEditor {
    private static final String USUAL_INDENT = "    ";

    private final Draft draft;
    private final Resolver resolver;

    SourceWriter(Compilation compilation) {
        this.draft = compilation.draft();
        this.resolver = compilation.resolver();
    }

    @Override
    public List<String> directions() {
        return Direction.words();
    }

    private Draft.Room room(String name) {
        return resolver.roomNumbered(
                        requireNonNull(resolver.numbers(Parameter.ROOM).get(name)))
                .orElseThrow();
    }

    @Override
    public boolean hasExit(String room, String direction) {
        return room(room).exits.containsKey(Direction.startingWith(direction).orElseThrow());
    }

    @Override
    public TextEdit exit(String roomName, String direction, String destination) {
        Draft.Room room = room(roomName);
        Draft.Exit existing = room.exits.get(Direction.startingWith(direction).orElseThrow());
        if (existing != null) {
            Draft.Term old = existing.destination();
            return new TextEdit(old.span(), old.isQuoted() ? destination : spelt(destination));
        }
        Span whole = room.whole();
        String restOfLine = whole.source()
                .text()
                .substring(whole.end(), whole.source().endOfLine(whole.end()))
                .strip();
        if (restOfLine.isEmpty() || restOfLine.startsWith("#")) {
            return new TextEdit(whole.endOfLine(), "\n" + exitLine(room, direction, destination));
        }
        return new TextEdit(whole.source().at(whole.end()), " exit " + direction + " " + spelt(destination));
    }

    private String exitLine(Draft.Room like, String direction, String destination) {
        return (like.percent ? "%exit " : indent(like) + "exit ") + direction + " " + spelt(destination);
    }

    String usualIndent() {
        return draft.rooms.isEmpty() ? USUAL_INDENT : indent(draft.rooms.get(0));
    }

    private String indent(Draft.Room room) {
        return Stream.concat(Stream.of(room), draft.rooms.stream())
                .flatMap(each -> each.exits.values().stream())
                .map(Draft.Exit::span)
                .filter(span -> span.lineText().startsWith(span.text()))
                .map(span -> span.source().indentAt(span.start()))
                .findFirst()
                .orElse(USUAL_INDENT);
    }

    private static String spelt(String name) {
        return ScottParser.isBareName(name) ? name : '"' + name + '"';
    }

    @Override
    public TextEdit newRoom(String name, String after, Map<String, String> exits) {
        return newRoom(name, room(after), exits);
    }

    /** Items start in the room above them, and {@code die} leads to the last room, so a new one must not come between. */
    private TextEdit newRoom(String name, Draft.Room like, Map<String, String> exits) {
        StringBuilder text = new StringBuilder(declaration("room", name, like.percent));
        exits.forEach((direction, destination) -> text.append('\n').append(exitLine(like, direction, destination)));
        int position = draft.rooms.indexOf(like);
        boolean isLast = position == draft.rooms.size() - 1;
        boolean kills = draft.actions.stream()
                .flatMap(action -> action.results.stream())
                .anyMatch(result -> result.keyword() == Result.DIE);
        if (isLast && (!kills || position == 0)) {
            return atEnd(like.whole().source(), text.toString());
        }
        Span next = draft.rooms.get(isLast ? position : position + 1).whole();
        return new TextEdit(next.source().at(startWithComments(next)), text + "\n\n");
    }

    /** The comment lines straight above a declaration go with it. */
    private static int startWithComments(Span declaration) {
        Source source = declaration.source();
        int start = source.startOfLine(declaration.start());
        if (Characters.skipBlanks(source.text(), start) < declaration.start()) {
            return declaration.start();
        }
        while (start > 0 && source.at(start - 1).lineText().startsWith("#")) {
            start = source.startOfLine(start - 1);
        }
        return start;
    }

    private static TextEdit atEnd(Source source, String paragraph) {
        return TextEdit.paragraphAfter(source.at(source.text().stripTrailing().length()), paragraph);
    }

    static String declaration(String keyword, String name, boolean percent) {
        String text = name.replace('_', ' ');
        return percent ? "%" + keyword + " " + name + "\n" + text : keyword + " " + spelt(name) + " \"" + text + "\"";
    }

    TextEdit missingRoom(Draft.Term name) {
        for (Draft.Room room : draft.rooms) {
            for (Draft.Exit exit : room.exits.values()) {
                if (exit.destination().span().start() == name.span().start()
                        && exit.destination().equals(name)) {
                    return newRoom(
                            name.text(),
                            room,
                            Map.of(exit.direction().opposite().word(), room.name.text()));
                }
            }
        }
        return draft.rooms.isEmpty()
                ? atEnd(name.span().source(), declaration("room", name.text(), false))
                : newRoom(name.text(), draft.rooms.get(draft.rooms.size() - 1), Map.of());
    }

    /** It goes at the end, where it changes no other item's number, and starts where the player does. */
    TextEdit missingItem(Draft.Term name) {
        boolean percent = !draft.rooms.isEmpty() && draft.rooms.get(0).percent;
        String prefix = percent ? "\n%" : "\n" + usualIndent();
        String place = Optional.ofNullable(draft.settings.get(Directive.START))
                .or(() -> draft.rooms.stream().findFirst().map(room -> room.name))
                .map(room -> prefix + "at " + spelt(room.text()))
                .orElse("");
        String word = name.text().substring(name.text().lastIndexOf('_') + 1);
        String called = ScottParser.isBareName(word) ? prefix + (percent ? "getdrop " : "called ") + word : "";
        return atEnd(name.span().source(), declaration("item", name.text(), percent) + called + place);
    }
}
