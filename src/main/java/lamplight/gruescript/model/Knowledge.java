package lamplight.gruescript.model;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lamplight.gruescript.engine.Entity;
import lamplight.gruescript.engine.GruescriptGame;
import lamplight.gruescript.engine.Variables;
import lamplight.gruescript.engine.World;
import lamplight.gruescript.syntax.Value;
import lamplight.language.model.Cases;
import lamplight.text.Html;

/** What outlasts one account of a game: the states that it starts from, and what the accounts have found out. */
final class Knowledge {
    final List<World> starts;

    /** One of the starts, for the names and declarations, which they share. */
    final World names;

    final List<Integer> things;
    final List<Integer> rooms;
    final ValueCodes codes = new ValueCodes();

    /** What can be printed other than as a saying's own words, without markup. */
    final Set<String> otherTexts = new LinkedHashSet<>();

    private final Map<String, String> plainTexts = new HashMap<>();
    private final Map<Integer, Set<String>> directions = new HashMap<>();

    Knowledge(GruescriptGame game, List<World> starts) {
        this.starts = starts;
        this.names = starts.get(0);
        this.things = names.matching(number -> !names.entity(number).isRoom());
        this.rooms = names.matching(names::isRoom);
        game.generalTexts().forEach(this::mayPrint);
        starts.forEach(this::mayPrintAllOf);
    }

    private void mayPrintAllOf(World start) {
        start.variableNames().forEach(name -> mayPrint(start.variable(name)));
        mayPrint(start.variable(Variables.THIS));
        for (int number = 0; number < start.count(); number++) {
            Entity entity = start.entity(number);
            mayPrint(start.nameOf(number));
            entity.properties().values().forEach(this::mayPrint);
            otherTexts.addAll(entity.declared().pronouns().values());
        }
    }

    void mayPrint(Value text) {
        if (!text.isNumber()) {
            otherTexts.add(plain(text));
        }
    }

    void mayPrint(Cases values) {
        values.all().stream()
                .filter(each -> !ValueCodes.isVague(each.value()))
                .forEach(each -> mayPrint(codes.value(each.value())));
    }

    String plain(Value text) {
        return plainTexts.computeIfAbsent(text.text(), Html::toPlainText);
    }

    /** Whether the starts have the same things and rooms, and none is named by a number, which would be taken for one. */
    boolean canBeModelled() {
        return names.matching(number -> names.nameOf(number).isNumber()).isEmpty()
                && starts.stream().allMatch(this::hasSameNames);
    }

    private boolean hasSameNames(World start) {
        return start.count() == names.count()
                && IntStream.range(0, names.count())
                        .allMatch(number -> start.isRoom(number) == names.isRoom(number)
                                && start.entity(number)
                                        .declared()
                                        .equals(names.entity(number).declared()));
    }

    /** The thing or room of a name, which some starts may have destroyed. */
    int named(String name, boolean isRoom) {
        int number = names.everNamed(name, isRoom);
        return isRoom && number != World.NONE && !names.isRoom(number) ? World.NONE : number;
    }

    /** The directions in which a room has been found to have an exit at some time. More can be added. */
    Set<String> directionsFrom(int room) {
        return directions.computeIfAbsent(
                room,
                unused -> starts.stream()
                        .flatMap(start -> start.entity(room).exits().keySet().stream())
                        .collect(Collectors.toCollection(LinkedHashSet::new)));
    }
}
