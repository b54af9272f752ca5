package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lamplight.gruescript.syntax.TemplateParser;
import lamplight.gruescript.syntax.Value;
import lamplight.language.play.RandomNumbers;
import lamplight.text.TabbedLines;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/**
 * Saved games: a line for each way in which the world differs from its start, with tabs between the fields. Going by
 * names and differences lets a save outlive edits to its game.
 */
final class SavedGame {
    private static final String SIGNATURE = "Lamplight Gruescript saved game";
    private static final String FORMAT = "1";
    private static final List<String> CHANGES = List.of("place", "tags", "prop", "exits");

    private final StringBuilder out = new StringBuilder();

    private SavedGame() {}

    static String write(GruescriptGame game, World world) {
        SavedGame saved = new SavedGame();
        saved.line(SIGNATURE, FORMAT, game.header().id());
        world.matching(number -> number >= game.start.count() && world.exists(number))
                .forEach(number -> saved.line(
                        world.isRoom(number) ? "newroom" : "newthing",
                        world.nameOf(number).text()));
        for (int number = 0; number < world.count(); number++) {
            saved.entity(world, number, game.start);
        }
        saved.line(
                "inventory",
                world.inventory().stream()
                        .map(thing -> world.nameOf(thing).text())
                        .toList());
        saved.line(
                "player",
                world.nameOf(world.room).text(),
                world.nameOf(world.held).text());
        for (String name : world.variables.names()) {
            saved.line("var", name, world.variable(name).text());
        }
        saved.line("var", Variables.THIS, world.current.text());
        world.status.ifPresent(status -> saved.line("status", status.text()));
        saved.line(TabbedLines.END, world.over ? "over" : "playing");
        return saved.out.toString();
    }

    private void entity(World world, int number, World start) {
        Entity entity = world.entity(number);
        String name = DistinctNames.of(world, number);
        if (!world.exists(number)) {
            line("destroyed", name);
            return;
        }
        boolean declared = number < start.count();
        Entity before = declared ? start.entity(number) : Entity.created(entity.name(), entity.isRoom(), Value.of(""));
        if (world.placeOf(number) != (declared ? start.placeOf(number) : World.NONE)) {
            line("place", name, world.nameOf(world.placeOf(number)).text());
        }
        if (!entity.tags().equals(before.tags())) {
            line("tags", Stream.concat(Stream.of(name), entity.tags().stream()).toList());
        }
        entity.properties().forEach((key, value) -> {
            if (!value.equals(before.properties().get(key))) {
                line("prop", name, key, value.text());
            }
        });
        if (!entity.exits().equals(before.exits())) {
            List<String> fields = new ArrayList<>(List.of(name));
            entity.exits().forEach((direction, room) -> fields.addAll(List.of(direction, room)));
            line("exits", fields);
        }
    }

    private void line(String key, String... fields) {
        line(key, List.of(fields));
    }

    private void line(String key, List<String> fields) {
        out.append(key);
        fields.forEach(field -> out.append('\t').append(TabbedLines.field(field)));
        out.append('\n');
    }

    /** A world in the saved state. It goes on with the given random numbers, which a save does not hold. */
    static World read(String saved, GruescriptGame game, RandomNumbers random) throws UnreadableException {
        List<List<String>> lines = TabbedLines.of(saved);
        List<String> first = lines.get(0);
        if (first.size() < 3 || !first.get(0).equals(SIGNATURE)) {
            throw new UnreadableException("It is not a saved Gruescript game.");
        }
        if (!first.get(1).equals(FORMAT)) {
            throw new UnreadableException("It was saved by a later version of Lamplight.");
        }
        if (!game.header().ids().contains(first.get(2))) {
            throw new UnreadableException("It was saved from another game, " + Wording.quote(first.get(2)) + ".");
        }
        World world = new World(game.start, random);
        TabbedLines.readSave(lines, fields -> apply(fields.get(0), fields.subList(1, fields.size()), world));
        if (!world.isRoom(world.room)) {
            throw new UnreadableException("It was saved in a room that this game does not have.");
        }
        return world;
    }

    /** Whether it can be read, and the game has every thing and room that it has moved or changed. */
    static boolean fits(String saved, GruescriptGame game) {
        try {
            World world = read(saved, game, new RandomNumbers(0));
            return TabbedLines.of(saved).stream()
                    .filter(fields -> fields.size() > 1 && CHANGES.contains(fields.get(0)))
                    .allMatch(fields -> DistinctNames.find(world, fields.get(1)) != World.NONE);
        } catch (UnreadableException e) {
            return false;
        }
    }

    private static void apply(String key, List<String> fields, World world) throws UnreadableException {
        switch (key) {
            case "newthing", "newroom" -> world.add(Entity.created(fields.get(0), key.equals("newroom"), Value.of("")));
            case "inventory" ->
                world.carryOnly(fields.stream()
                        .map(world::thingNamed)
                        .filter(thing -> thing != World.NONE)
                        .toList());
            case "player" -> {
                world.room = world.roomNamed(fields.get(0));
                if (world.room == World.NONE) {
                    throw new UnreadableException("It was saved in " + Wording.quote(fields.get(0))
                            + ", a room that this game does not have.");
                }
                int held = world.thingNamed(fields.get(1));
                world.held = held != World.NONE && world.isCarried(held) ? held : World.NONE;
            }
            case "var" -> world.shadow(fields.get(0), TemplateParser.valueOf(fields.get(1)));
            case "status" -> world.status = Optional.of(TemplateParser.valueOf(fields.get(0)));
            case TabbedLines.END -> world.over = fields.get(0).equals("over");
            default -> {
                int number = DistinctNames.find(world, fields.get(0));
                if (number != World.NONE) {
                    change(key, number, fields.subList(1, fields.size()), world);
                }
            }
        }
    }

    private static void change(String key, int number, List<String> fields, World world) {
        Entity entity = world.entity(number);
        switch (key) {
            case "destroyed" -> world.move(number, World.DESTROYED);
            case "place" -> world.move(number, entity.isRoom() ? World.NONE : world.roomNamed(fields.get(0)));
            case "tags" ->
                world.replace(number, new Entity(entity.declared(), fields, entity.properties(), entity.exits()));
            case "prop" ->
                world.replace(number, entity.withProperty(fields.get(0), TemplateParser.valueOf(fields.get(1))));
            case "exits" -> {
                Map<String, String> exits = new LinkedHashMap<>();
                for (int i = 0; i < fields.size(); i += 2) {
                    exits.put(fields.get(i), fields.get(i + 1));
                }
                world.replace(number, entity.withExits(exits));
            }
            default -> {}
        }
    }
}
