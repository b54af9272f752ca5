package lamplight.language.reach;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lamplight.language.model.Fact;
import lamplight.language.model.GameModel;
import lamplight.language.model.Node;
import lamplight.language.play.Session;

/**
 * The part of a model that leads to some nodes, numbered and held in arrays, to be gone through many times. The facts
 * come first, with the numbers that {@link RelevantState} gives them.
 */
public final class ModelGraph {
    public final RelevantState state;

    final int factCount;
    final int[] needed;
    final int[][] inputs;
    final int[][] outputs;
    final int[] alwaysTrue;
    final int lastResort;

    private final List<Node> nodes = new ArrayList<>();
    private final Map<Node, Integer> numbers = new HashMap<>();

    /** The model must have been made from the starting state. */
    public ModelGraph(GameModel model, Session start, List<Node> wanted) {
        state = new RelevantState(model, start, wanted);
        state.facts().forEach(this::add);
        factCount = nodes.size();
        wanted.forEach(this::add);
        lastResort = add(Node.LAST_RESORT);
        List<int[]> lists = new ArrayList<>();
        for (int number = 0; number < nodes.size(); number++) {
            Node node = nodes.get(number);
            lists.add(
                    node.needed() == 0
                            ? new int[0]
                            : node.inputs().stream().mapToInt(this::add).toArray());
        }
        inputs = lists.toArray(int[][]::new);
        outputs = reversed(inputs);
        needed = nodes.stream().mapToInt(Node::needed).toArray();
        alwaysTrue = IntStream.range(0, needed.length)
                .filter(node -> needed[node] == 0 && node != lastResort)
                .toArray();
    }

    private int add(Node node) {
        if (numbers.putIfAbsent(node, nodes.size()) == null) {
            nodes.add(node);
        }
        return numberOf(node);
    }

    private static int[][] reversed(int[][] links) {
        int[] counts = new int[links.length];
        Arrays.stream(links).flatMapToInt(Arrays::stream).forEach(end -> counts[end]++);
        int[][] reversed = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int node = links.length - 1; node >= 0; node--) {
            for (int end : links[node]) {
                reversed[end][--counts[end]] = node;
            }
        }
        return reversed;
    }

    public int numberOf(Node node) {
        return requireNonNull(numbers.get(node));
    }

    public Node node(int number) {
        return nodes.get(number);
    }

    public Fact fact(int number) {
        return (Fact) nodes.get(number);
    }

    public int size() {
        return nodes.size();
    }
}
