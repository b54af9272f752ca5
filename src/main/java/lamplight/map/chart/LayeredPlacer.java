package lamplight.map.chart;

import static java.util.Objects.requireNonNull;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import lamplight.language.PuzzleChart;
import lamplight.map.Polyline;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Alignment;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.options.PortAlignment;
import org.eclipse.elk.core.options.PortConstraints;
import org.eclipse.elk.core.options.PortSide;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Has ELK's layered algorithm order the steps in their rows, space them, and lead the arrows between them. */
final class LayeredPlacer {
    /** ELK reads the rows from the nodes' first positions, which must be too far apart to overlap. */
    private static final double FIRST_ROW_SPACING = 10_000;

    /** The arrow from a step's longest chain is the one to keep straight, or a row of locks would be a staircase. */
    private static final int MAIN_STRAIGHTNESS = 4;

    private static final int TRIES_TO_UNTANGLE = 150;
    private static final double WIDEST_KINK = 7;

    /** A step in ELK's graph. Its dead ends are labels there, for which space is kept beside it. */
    private record Node(PuzzleChart.Step step, List<MistakeColumn> columns, ElkNode shape) {
        double width() {
            return shape.getWidth()
                    + columns.stream().mapToDouble(MistakeColumn::width).sum();
        }
    }

    private record Edge(int from, PuzzleChart.Step to, ElkEdge shape) {}

    private final PuzzleChart chart;
    private final ElkNode graph = newGraph();
    private final Map<Integer, Node> nodes = new LinkedHashMap<>();
    private final Map<Integer, ElkPort> sharedExits = new HashMap<>();
    private final List<Edge> edges = new ArrayList<>();

    /** For each step, the length of the longest chain that ends in it. */
    private final Map<Integer, Integer> depths = new HashMap<>();

    LayeredPlacer(PuzzleChart chart) {
        this.chart = chart;
    }

    private static ElkNode newGraph() {
        // This registers the options' defaults.
        LayoutMetaDataService.getInstance();
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        graph.setProperty(LayeredOptions.THOROUGHNESS, TRIES_TO_UNTANGLE);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 22.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 16.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 12.0);
        graph.setProperty(LayeredOptions.SPACING_PORT_PORT, 14.0);
        graph.setProperty(LayeredOptions.SPACING_LABEL_NODE, 0.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 28.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 18.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 10.0);
        return graph;
    }

    ChartLayout place() {
        double width = StepDrawer.widthFor(chart.steps());
        chart.steps().forEach(step -> addNode(step, width));
        chart.steps().forEach(this::addEdgesTo);
        Rows rows = new Rows(chart.steps(), step -> nodeOf(step.id()).width());
        nodes.values().forEach(node -> node.shape().setY(-FIRST_ROW_SPACING * rows.of(node.step())));
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        return readLayout();
    }

    private void addNode(PuzzleChart.Step step, double width) {
        ElkNode shape = ElkGraphUtil.createNode(graph);
        shape.setDimensions(width, StepDrawer.heightOf(step, width));
        shape.setProperty(LayeredOptions.ALIGNMENT, Alignment.CENTER);
        shape.setProperty(LayeredOptions.PORT_CONSTRAINTS, PortConstraints.FIXED_SIDE);
        shape.setProperty(LayeredOptions.PORT_ALIGNMENT_DEFAULT, PortAlignment.CENTER);
        List<MistakeColumn> columns = MistakeColumn.beside(step, chart);
        for (MistakeColumn column : columns) {
            // A label without text would be ignored.
            ElkLabel label = ElkGraphUtil.createLabel("dead ends", shape);
            label.setDimensions(column.width(), column.height());
            NodeLabelPlacement side = column.isOnLeft() ? NodeLabelPlacement.H_LEFT : NodeLabelPlacement.H_RIGHT;
            label.setProperty(
                    LayeredOptions.NODE_LABELS_PLACEMENT,
                    EnumSet.of(NodeLabelPlacement.OUTSIDE, NodeLabelPlacement.V_CENTER, side));
        }
        nodes.put(step.id(), new Node(step, columns, shape));
    }

    /** ELK joins the edges that share a port. */
    private void addEdgesTo(PuzzleChart.Step step) {
        int mainNeed =
                step.needs().stream().max(Comparator.comparing(this::depthOf)).orElse(0);
        depths.put(step.id(), depthOf(mainNeed) + 1);
        ElkPort entry = newPort(step.id(), PortSide.NORTH);
        for (int need : step.needs()) {
            ElkPort exit = Arrow.sharesStart(step)
                    ? sharedExits.computeIfAbsent(need, id -> newPort(id, PortSide.SOUTH))
                    : newPort(need, PortSide.SOUTH);
            ElkEdge shape = ElkGraphUtil.createSimpleEdge(exit, entry);
            // Positions are rounded, so an odd thickness would put a kink in long arrows.
            shape.setProperty(LayeredOptions.EDGE_THICKNESS, 2.0);
            shape.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, need == mainNeed ? MAIN_STRAIGHTNESS : 1);
            edges.add(new Edge(need, step, shape));
        }
    }

    private int depthOf(int step) {
        return depths.getOrDefault(step, 0);
    }

    private ElkPort newPort(int step, PortSide side) {
        ElkPort port = ElkGraphUtil.createPort(nodeOf(step).shape());
        port.setProperty(LayeredOptions.PORT_SIDE, side);
        return port;
    }

    private Node nodeOf(int step) {
        return requireNonNull(nodes.get(step));
    }

    private ChartLayout readLayout() {
        List<ChartSpot.OfStep> steps = new ArrayList<>();
        List<ChartSpot.OfMistake> mistakes = new ArrayList<>();
        for (Node node : nodes.values()) {
            ElkNode shape = node.shape();
            Rectangle2D box = new Rectangle2D.Double(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
            ChartSpot.OfStep spot = new ChartSpot.OfStep(node.step(), steps.size() == nodes.size() - 1, box);
            steps.add(spot);
            node.columns().forEach(column -> mistakes.addAll(column.placeBeside(spot)));
        }
        return new ChartLayout(
                steps, mistakes, edges.stream().map(LayeredPlacer::arrowOf).toList());
    }

    private static Arrow arrowOf(Edge edge) {
        ElkEdgeSection route = edge.shape().getSections().get(0);
        List<Point2D> points = new ArrayList<>();
        points.add(new Point2D.Double(route.getStartX(), route.getStartY()));
        route.getBendPoints().forEach(bend -> points.add(new Point2D.Double(bend.getX(), bend.getY())));
        points.add(new Point2D.Double(route.getEndX(), route.getEndY()));
        if (!Arrow.sharesStart(edge.to())
                && points.size() > 3
                && points.get(1).distance(points.get(2)) <= WIDEST_KINK) {
            // Starting a little to one side looks better than a kink.
            points.get(0).setLocation(points.get(2).getX(), route.getStartY());
            points.remove(1);
        }
        return new Arrow(edge.from(), edge.to(), new Polyline(Polyline.withoutStraights(points)));
    }
}
