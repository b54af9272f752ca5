package lamplight.gruescript.engine;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lamplight.gruescript.syntax.Attribute;
import lamplight.gruescript.syntax.Block;
import lamplight.gruescript.syntax.BlockKind;
import lamplight.gruescript.syntax.Entry;
import lamplight.gruescript.syntax.Form;
import lamplight.gruescript.syntax.TemplateParser;
import lamplight.gruescript.syntax.Value;
import lamplight.language.parsing.ParsedFile;
import lamplight.text.Anchor;
import lamplight.text.Span;

/** Makes the world in which a game starts, from its room, thing and var blocks. */
final class WorldBuilder {
    private WorldBuilder() {}

    static World build(List<ParsedFile.Placed<Block>> blocks) {
        World world = new World();
        for (ParsedFile.Placed<Block> placed : blocks) {
            Block block = placed.block();
            if (block.is(BlockKind.ROOM) || block.is(BlockKind.THING)) {
                world.add(entity(block, placed.anchor()));
            } else if (block.is(BlockKind.VAR)) {
                Block.Head head = block.head().orElseThrow();
                world.variables.put(head.name().intern(), stored(head.text().value()));
            }
        }
        blocks.stream()
                .map(ParsedFile.Placed::block)
                .filter(block -> block.is(BlockKind.THING))
                .forEach(block -> place(block, world));
        world.carryOnly(world.thingsIn(World.CARRIED));
        List<Integer> rooms = world.matching(world::isRoom);
        world.room = rooms.stream()
                .filter(room -> world.has(room, Tags.START))
                .reduce((earlier, later) -> later)
                .orElse(rooms.get(0));
        return world;
    }

    static Value stored(Value value) {
        return value.text().isEmpty() ? Value.ZERO : value;
    }

    private static Entity entity(Block block, Anchor anchor) {
        Block.Head head = block.head().orElseThrow();
        boolean isRoom = block.is(BlockKind.ROOM);
        Map<String, Value> properties =
                Entity.defaultProperties(head.name(), isRoom, head.text().value());
        Map<String, String> exits = new LinkedHashMap<>();
        Map<Form, String> pronouns = new EnumMap<>(Form.class);
        List<Entry> descriptions = new ArrayList<>();
        for (Entry entry : block.entries()) {
            Value text = entry.text().value();
            switch (entry.attribute()) {
                case DIR -> exits.put(entry.word(0), entry.word(1).intern());
                case PROP -> properties.put(entry.word(0).intern(), stored(text));
                case NAME -> properties.put(Entity.NAME, text);
                case PRONOUN -> pronouns.put(Form.BY_WORD.get(entry.word(0)), text.text());
                case DESC -> descriptions.add(entry);
                default -> {}
            }
        }
        if (!descriptions.isEmpty()) {
            String joined = descriptions.stream()
                    .map(entry -> entry.text().value().text())
                    .collect(joining(" "));
            properties.put(Entity.DESC, TemplateParser.valueOf(joined));
        }
        Entity.Declaration declared = new Entity.Declaration(
                Value.of(head.name().intern()),
                isRoom,
                words(block, Attribute.VERBS),
                words(block, Attribute.CVERBS),
                pronouns,
                Optional.of(anchor.span(head.range())),
                lines(block, anchor));
        return new Entity(declared, words(block, Attribute.TAGS), properties, Map.of()).withExits(exits);
    }

    private static Map<String, Span> lines(Block block, Anchor anchor) {
        Map<String, Span> lines = new HashMap<>();
        for (Entry entry : block.entries()) {
            String key = entry.attribute() == Attribute.DIR || entry.attribute() == Attribute.PROP
                    ? entry.word(0)
                    : entry.attribute().word();
            lines.putIfAbsent(key, anchor.span(entry.range()));
        }
        return lines;
    }

    private static List<String> words(Block block, Attribute attribute) {
        return block.wordsOf(attribute).stream()
                .map(word -> word.text().intern())
                .distinct()
                .toList();
    }

    private static void place(Block block, World world) {
        int thing = world.thingNamed(block.head().orElseThrow().name());
        for (Entry entry : block.entries()) {
            if (entry.attribute() == Attribute.CARRIED) {
                world.move(thing, World.CARRIED);
            } else if (entry.attribute() == Attribute.LOC && !world.isCarried(thing)) {
                world.move(thing, world.roomNamed(entry.word(0)));
            }
        }
    }
}
