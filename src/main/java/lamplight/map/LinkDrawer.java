package lamplight.map;

import static java.util.stream.Collectors.joining;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lamplight.language.Compass;
import lamplight.language.WorldMap;

/** Draws the ways between rooms: lines, arrows, stubs and the marks of exits that loop back. */
final class LinkDrawer {
    private static final double STUB = 20;
    private static final double LOOP = 6;
    private static final int MOST_ARRIVALS = 2;

    private final Layout layout;
    private final Router router;
    private final Labels labels;
    private final List<Figure> figures;
    private final Map<Integer, Integer> arrivals = new HashMap<>();

    LinkDrawer(Layout layout, Labels labels, List<Figure> figures) {
        this.layout = layout;
        this.router = new Router(layout);
        this.labels = labels;
        this.figures = figures;
    }

    void drawAll() {
        for (Router.Route route : router.routeAll()) {
            route.line().ifPresentOrElse(line -> drawLine(route, line), () -> drawStubs(route));
        }
        layout.links().stream().filter(Link::isLoop).forEach(this::drawLoops);
        for (int room = 0; room < layout.map().rooms().size(); room++) {
            List<String> commands = layout.map().rooms().get(room).arrivals();
            if (!commands.isEmpty()) {
                drawStub(router.claimSpare(layout.cellOf(room)), false, true, summary(commands));
            }
        }
    }

    private static boolean isAction(List<WorldMap.Exit> exits) {
        return !exits.isEmpty() && !exits.get(0).isOrdinary();
    }

    static void stroke(Polyline line, boolean isAction, boolean arrow, List<Figure> figures) {
        MapColour colour = isAction ? MapColour.ACTION : MapColour.LINK;
        figures.addAll(arrow ? line.asArrow(colour, isAction) : List.of(line.asLine(colour, isAction)));
    }

    /** Each half of a two-way link is drawn as the exit at its own end is. */
    private void drawLine(Router.Route route, Polyline line) {
        Link link = route.link();
        if (link.back().isEmpty() || isAction(link.there()) == isAction(link.back())) {
            stroke(line, isAction(link.there()), link.back().isEmpty(), figures);
        } else {
            stroke(line.upTo(line.length() / 2), isAction(link.there()), false, figures);
            stroke(line.reversed().upTo(line.length() / 2), isAction(link.back()), false, figures);
        }
        labels.avoid(line);
        String there = words(link.there(), route.from());
        String back = words(link.back(), route.to());
        if (!there.isEmpty()) {
            labels.along(line, there, inkOf(link.there()), !link.back().isEmpty());
        }
        if (!back.isEmpty()) {
            labels.along(line.reversed(), back, inkOf(link.back()), true);
        }
    }

    private static MapColour inkOf(List<WorldMap.Exit> exits) {
        return isAction(exits) ? MapColour.ACTION : MapColour.DETAIL;
    }

    /** What has to be said of some exits, beyond what the side that they leave by says. */
    private static String words(List<WorldMap.Exit> exits, Port port) {
        if (exits.size() == 1
                && exits.get(0).isOrdinary()
                && exits.get(0).direction().equals(port.side().word())) {
            return "";
        }
        if (exits.size() > 1 && !isAction(exits)) {
            return exits.stream().map(exit -> abbreviated(exit.direction())).collect(joining(" "));
        }
        return summary(exits.stream().map(WorldMap.Exit::label).distinct().toList());
    }

    private static String abbreviated(String direction) {
        boolean isUsual = direction.matches("(north|south)?(east|west)?|up|down");
        return isUsual ? direction.replaceAll("orth|outh|ast|est|p$|own", "").toUpperCase(Locale.ROOT) : direction;
    }

    private static String summary(List<String> commands) {
        return commands.isEmpty()
                ? ""
                : commands.get(0).replace('_', ' ') + (commands.size() > 1 ? "\u00A0+" + (commands.size() - 1) : "");
    }

    private void drawStubs(Router.Route route) {
        Link link = route.link();
        drawDeparture(link.there(), route.from(), link.to());
        if (!link.back().isEmpty()) {
            drawDeparture(link.back(), route.to(), link.from());
        } else if (arrivals.merge(link.to(), 1, Integer::sum) <= MOST_ARRIVALS) {
            drawStub(route.to(), false, isAction(link.there()), "from " + titleOf(link.from()));
        }
    }

    private void drawDeparture(List<WorldMap.Exit> exits, Port port, int destination) {
        String how = words(exits, port);
        drawStub(port, true, isAction(exits), (how.isEmpty() ? "to " : how + ": ") + titleOf(destination));
    }

    private String titleOf(int room) {
        return layout.map().rooms().get(room).title();
    }

    private void drawStub(Port port, boolean leaving, boolean isAction, String words) {
        Polyline line = new Polyline(List.of(port.point(), port.outward(STUB)));
        stroke(leaving ? line : line.reversed(), isAction, true, figures);
        labels.avoid(line);
        labels.atTip(port.outward(STUB + 2), port.side(), words, isAction ? MapColour.ACTION : MapColour.DETAIL);
    }

    private void drawLoops(Link link) {
        Cell cell = layout.cellOf(link.from());
        if (isAction(link.there())) {
            return;
        }
        Link.points(link.there()).forEach(side -> drawLoop(new Port(cell, side, 0)));
        List<WorldMap.Exit> others = link.there().stream()
                .filter(exit -> Compass.of(exit.direction()).isEmpty())
                .toList();
        if (!others.isEmpty()) {
            Port port = router.claimSpare(cell);
            drawLoop(port);
            labels.atTip(port.outward(2 * LOOP + 2), port.side(), words(others, port), MapColour.DETAIL);
        }
    }

    private void drawLoop(Port port) {
        Figure loop = loopAt(port.outward(LOOP - 1));
        figures.add(loop);
        labels.avoid(loop.bounds());
    }

    static Figure loopAt(Point2D centre) {
        return new Figure.Outline(
                new Ellipse2D.Double(centre.getX() - LOOP, centre.getY() - LOOP, 2 * LOOP, 2 * LOOP),
                MapColour.LINK,
                Polyline.WIDTH,
                false);
    }
}
