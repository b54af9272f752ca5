package lamplight.gruescript.analysis;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lamplight.gruescript.engine.DistinctNames;
import lamplight.gruescript.engine.GruescriptInspector;
import lamplight.gruescript.engine.Topic;
import lamplight.language.Compass;
import lamplight.language.Symbol;
import lamplight.language.SymbolKind;
import lamplight.language.Symbols;
import lamplight.language.play.Renaming;
import lamplight.language.play.Tweak;
import lamplight.text.Range;

/** Gruescript's commands, its changes by hand and its saved games all go by the names in the source. */
public record GruescriptRenaming(Symbol symbol, String newName) implements Renaming {
    private static final String RULE = "rule\n";
    private static final String SAY = "say ";
    private static final Pattern NAME = Pattern.compile("[^\\s,]+");

    @Override
    public String command(String command) {
        int space = command.indexOf(' ');
        if (space < 0) {
            return renamed(command, GruescriptKinds.VERB);
        }
        String verb = command.substring(0, space);
        String object = command.substring(space + 1);
        Optional<Topic> topic = Topic.of(verb).filter(each -> !verb.equals(each.verb()));
        if (topic.isPresent() && !isRenamed(verb, GruescriptKinds.VERB)) {
            String partner = verb.substring(topic.get().verbFor("").length());
            return topic.get().verbFor(renamed(partner, GruescriptKinds.THING)) + " " + value(object);
        }
        boolean isDirection =
                verb.equals(VerbHeads.GO) && Compass.wayBack(object).isPresent();
        return renamed(verb, GruescriptKinds.VERB) + " "
                + (isDirection ? object : renamed(object, GruescriptKinds.THING));
    }

    @Override
    public Tweak tweak(Tweak tweak) {
        if (tweak instanceof Tweak.Teleport teleport) {
            return new Tweak.Teleport(roomName(teleport.room()));
        }
        if (tweak instanceof Tweak.Fetch fetch) {
            return new Tweak.Fetch(thingName(fetch.item()));
        }
        if (tweak instanceof Tweak.Assign assign) {
            return assignment(assign.key(), assign.value());
        }
        return new Tweak.Execute(instruction(((Tweak.Execute) tweak).instruction()));
    }

    private Tweak assignment(String key, String value) {
        if (key.startsWith(GruescriptInspector.VARIABLE)) {
            return new Tweak.Assign(renamedAfter(GruescriptInspector.VARIABLE, key, this::variable), value(value));
        }
        if (key.startsWith(GruescriptInspector.PLACE_OF)) {
            return new Tweak.Assign(renamedAfter(GruescriptInspector.PLACE_OF, key, this::thingName), roomName(value));
        }
        if (key.startsWith(GruescriptInspector.TAGS_OF)) {
            String tags = NAME.matcher(value)
                    .replaceAll(tag -> Matcher.quoteReplacement(renamed(tag.group(), GruescriptKinds.TAG)));
            return new Tweak.Assign(renamedAfter(GruescriptInspector.TAGS_OF, key, this::entity), tags);
        }
        String[] path = key.split("\\.", -1);
        if (path.length == 2) {
            return new Tweak.Assign(
                    entity(path[0]) + "." + renamed(path[1], GruescriptKinds.PROPERTY), propertyValue(path[1], value));
        }
        path[0] = roomName(path[0]);
        return new Tweak.Assign(String.join(".", path), roomName(value));
    }

    private static String renamedAfter(String prefix, String key, UnaryOperator<String> rename) {
        return prefix + rename.apply(key.substring(prefix.length()));
    }

    @Override
    public String savedLine(String line) {
        List<String> fields = List.of(line.split("\t", -1));
        return IntStream.range(0, fields.size())
                .mapToObj(position -> position == 0 ? fields.get(0) : savedField(fields, position))
                .collect(joining("\t"));
    }

    private String savedField(List<String> fields, int position) {
        String field = fields.get(position);
        return switch (fields.get(0)) {
            case "newroom" -> roomName(field);
            case "newthing", "inventory" -> thingName(field);
            case "destroyed" -> entity(field);
            case "player" -> position == 1 ? roomName(field) : thingName(field);
            case "place" -> entityOrRoom(field, position);
            case "tags" -> position == 1 ? entity(field) : renamed(field, GruescriptKinds.TAG);
            case "exits" -> position % 2 == 1 ? entityOrRoom(field, position) : field;
            case "var" -> position == 1 ? variable(field) : value(field);
            case "status" -> prose(field);
            case "prop" ->
                switch (position) {
                    case 1 -> entity(field);
                    case 2 -> renamed(field, GruescriptKinds.PROPERTY);
                    default -> propertyValue(fields.get(2), field);
                };
            default -> field;
        };
    }

    /** A line names its owner first, and then only rooms. */
    private String entityOrRoom(String field, int position) {
        return position == 1 ? entity(field) : roomName(field);
    }

    private String instruction(String instruction) {
        StringBuilder text = new StringBuilder(RULE + instruction);
        List<Range> places = BlockSummary.PARSER.parse(text.toString(), 0).block().mentions().stream()
                .filter(this::isOfSymbol)
                .map(Mention::range)
                .distinct()
                .sorted(Comparator.comparingInt(Range::start).reversed())
                .toList();
        for (Range place : places) {
            String written = text.substring(place.start(), place.end());
            text.replace(place.start(), place.end(), Symbols.inCaseOf(written, symbol.name(), newName));
        }
        return text.substring(RULE.length());
    }

    private boolean isOfSymbol(Mention mention) {
        String name = mention.name();
        return switch (mention.kind()) {
            case THING -> isRenamed(name, GruescriptKinds.THING);
            case ROOM -> isRenamed(name, GruescriptKinds.ROOM);
            case ENTITY -> isEntity(name);
            case PROCEDURE -> isRenamed(name, GruescriptKinds.PROCEDURE);
            case VALUE -> mention.use() == Mention.Use.NAMES ? isRenamed(name, GruescriptKinds.THING) : isValue(name);
            case VARIABLE -> isRenamedInAnyCase(name, GruescriptKinds.VARIABLE);
            case PROPERTY -> isRenamedInAnyCase(name, GruescriptKinds.PROPERTY);
            case TAG -> isRenamed(name, GruescriptKinds.TAG);
            case VERB -> isRenamed(name, GruescriptKinds.VERB);
            case DIRECTION -> false;
        };
    }

    private String propertyValue(String property, String value) {
        return MentionFinder.PROSE_PROPERTIES.contains(property) ? prose(value) : value(value);
    }

    /** A stored word may name a thing, a room or a procedure. */
    private String value(String text) {
        return isValue(text) ? newName : prose(text);
    }

    private String prose(String text) {
        return text.contains("{") ? instruction(SAY + text).substring(SAY.length()) : text;
    }

    private String entity(String name) {
        if (name.startsWith(DistinctNames.ROOM)) {
            return renamedAfter(DistinctNames.ROOM, name, this::roomName);
        }
        if (name.startsWith(DistinctNames.THING)) {
            return renamedAfter(DistinctNames.THING, name, this::thingName);
        }
        return isEntity(name) ? newName : name;
    }

    private String roomName(String name) {
        return renamed(name, GruescriptKinds.ROOM);
    }

    private String thingName(String name) {
        return renamed(name, GruescriptKinds.THING);
    }

    private String variable(String name) {
        return renamed(name, GruescriptKinds.VARIABLE);
    }

    private String renamed(String name, SymbolKind kind) {
        return isRenamed(name, kind) ? newName : name;
    }

    private boolean isValue(String name) {
        return isEntity(name) || isRenamed(name, GruescriptKinds.PROCEDURE);
    }

    private boolean isEntity(String name) {
        return isRenamed(name, GruescriptKinds.THING) || isRenamed(name, GruescriptKinds.ROOM);
    }

    private boolean isRenamedInAnyCase(String name, SymbolKind kind) {
        return isRenamed(name, kind) || isRenamed(name.toLowerCase(Locale.ROOT), kind);
    }

    private boolean isRenamed(String name, SymbolKind kind) {
        return symbol.kind().equals(kind) && symbol.name().equals(name);
    }
}
