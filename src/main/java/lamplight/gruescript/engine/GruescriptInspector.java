package lamplight.gruescript.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import lamplight.language.play.EngineListener;
import lamplight.language.play.Inspector;

/** Shows a world by the names in its source. */
public final class GruescriptInspector implements Inspector {
    public static final String VARIABLE = "$";
    public static final String PLACE_OF = "place of ";
    public static final String TAGS_OF = "tags of ";
    public static final String CARRIED = "carried";
    public static final String OFFSTAGE = "offstage";

    private static final Set<String> WORDING = Set.of(Entity.NAME, Entity.DISPLAY, Entity.DESC);

    private final GruescriptGame game;
    private final World world;
    private final List<Offer> offers;

    GruescriptInspector(GruescriptGame game, World world, List<Offer> offers) {
        this.game = game;
        this.world = world;
        this.offers = offers;
    }

    @Override
    public List<Fact> facts() {
        List<String> rooms = rooms();
        List<String> places =
                Stream.concat(Stream.of(CARRIED, OFFSTAGE), rooms.stream()).toList();
        List<Fact> facts = new ArrayList<>();
        facts.add(variable("Player", Variables.ROOM, rooms));
        facts.add(variable(
                "Player",
                Variables.HELD,
                Stream.concat(Stream.of("0"), items().stream()).toList()));
        world.variables.names().forEach(name -> facts.add(variable("Variables", name, List.of())));
        for (int thing : world.matching(world::isThing)) {
            String name = world.nameOf(thing).text();
            facts.add(new Fact("Things", PLACE_OF + name, name, placeOf(thing), places));
        }
        List<Integer> all = world.matching(world::exists);
        for (int number : all) {
            String name = DistinctNames.of(world, number);
            facts.add(new Fact(
                    "Tags",
                    TAGS_OF + name,
                    name,
                    String.join(" ", world.entity(number).tags()),
                    List.of()));
        }
        all.forEach(number -> addProperties(number, facts));
        for (int number : all) {
            world.entity(number).exits().forEach((direction, destination) -> {
                String key = world.nameOf(number) + ".dir." + direction;
                facts.add(new Fact("Exits", key, key, destination, rooms));
            });
        }
        return facts;
    }

    private Fact variable(String group, String name, List<String> options) {
        return new Fact(group, VARIABLE + name, name, world.variable(name).text(), options);
    }

    private String placeOf(int thing) {
        if (world.isCarried(thing)) {
            return CARRIED;
        }
        return world.placeOf(thing) < 0
                ? OFFSTAGE
                : world.nameOf(world.placeOf(thing)).text();
    }

    /** Descriptions would drown the rest, so they are listed only once play has changed them. */
    private void addProperties(int number, List<Fact> facts) {
        Entity entity = world.entity(number);
        entity.properties().forEach((property, value) -> {
            boolean asWritten = number < game.start.count()
                    && game.start.entity(number).property(property).equals(value);
            if (!asWritten || !WORDING.contains(property)) {
                String key = DistinctNames.of(world, number) + "." + property;
                facts.add(new Fact("Properties", key, key, value.text(), List.of()));
            }
        });
    }

    @Override
    public List<String> rooms() {
        return names(world::isRoom);
    }

    @Override
    public List<String> items() {
        return names(world::isThing);
    }

    private List<String> names(IntPredicate wanted) {
        return world.matching(wanted).stream()
                .map(number -> world.nameOf(number).text())
                .toList();
    }

    @Override
    public boolean executes() {
        return true;
    }

    @Override
    public List<String> withheld() {
        return new OfferExplainer(game, world, offers).withheld();
    }

    @Override
    public void explainOffer(String command, EngineListener listener) {
        new OfferExplainer(game, world, offers).explain(command, listener);
    }
}
