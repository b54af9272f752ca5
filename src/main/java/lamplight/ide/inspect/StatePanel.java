package lamplight.ide.inspect;

import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JPanel;
import javax.swing.JTextField;
import lamplight.ide.ui.Command;
import lamplight.ide.ui.Dialogs;
import lamplight.ide.ui.Icons;
import lamplight.ide.ui.Listeners;
import lamplight.ide.ui.Picker;
import lamplight.ide.ui.Placeholder;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowTree;
import lamplight.ide.ui.Widgets;
import lamplight.language.play.Inspector;
import lamplight.language.play.Tweak;
import lamplight.playtest.GameState;
import lamplight.tasks.Property;

/** Shows the running game's state by name, with what the last turn changed, and lets the author change it. */
public final class StatePanel extends JPanel {
    private final Property<Optional<GameState>> state;
    private final Supplier<Map<String, String>> roomTitles;
    private final Consumer<Tweak> change;
    private final Dialogs dialogs;
    private final Picker picker;
    private final RowTree tree = new RowTree("Facts", 2);
    private final JTextField filter = Widgets.filterField("Filter the state", "Filter");
    private final JTextField instruction = Widgets.field("Instruction", "An instruction: give lamp");
    private final Placeholder placeholder;

    public StatePanel(
            Property<Optional<GameState>> state,
            Supplier<Map<String, String>> roomTitles,
            Consumer<Tweak> change,
            Dialogs dialogs,
            Picker picker) {
        super(new BorderLayout());
        this.state = state;
        this.roomTitles = roomTitles;
        this.change = change;
        this.dialogs = dialogs;
        this.picker = picker;
        JPanel bar = Widgets.bar();
        bar.add(filter, "wmin 40, pushx, growx");
        bar.add(Widgets.iconButton(new Command("Teleport", this::teleport).icon(Icons.PLACE)));
        bar.add(Widgets.iconButton(new Command("Fetch", this::fetch).icon(Icons.OBJECT)), "wrap");
        bar.add(instruction, "wmin 40, span, growx");
        instruction.addActionListener(event -> execute());
        Listeners.onEdit(filter.getDocument(), () -> state.get().ifPresent(now -> tree.showAfresh(rowsOf(now))));
        filter.setToolTipText("Enter, or a double click on a row, changes its value");
        tree.leadFrom(filter);
        placeholder = new Placeholder(Widgets.withBar(bar, tree));
        placeholder.showAdvice(
                "Look behind the scenes", "Run the game to see where everything is, and to change it by hand.");
        add(placeholder);
        state.onChange(this::refresh);
        Listeners.onShow(this, this::refresh);
    }

    public void teleport() {
        state.get().ifPresent(now -> picker.show("Teleport to which room?", destinations(now.rooms())));
    }

    /** Where rooms have titles, whatever has none is not a room, though the engine could be sent there. */
    private List<Picker.Option> destinations(List<String> ids) {
        Map<String, String> titles = roomTitles.get();
        return ids.stream()
                .filter(id -> titles.isEmpty() || titles.containsKey(id))
                .map(id -> new Picker.Option(
                        Row.of(titles.getOrDefault(id, id)), () -> change.accept(new Tweak.Teleport(id))))
                .toList();
    }

    public void fetch() {
        state.get()
                .ifPresent(
                        now -> picker.show("Fetch what?", now.items(), item -> change.accept(new Tweak.Fetch(item))));
    }

    private void execute() {
        if (!instruction.getText().isBlank()) {
            change.accept(new Tweak.Execute(instruction.getText().strip()));
            instruction.selectAll();
        }
    }

    private void refresh() {
        state.get().filter(now -> isShowing()).ifPresent(this::show);
    }

    private void show(GameState now) {
        tree.show(rowsOf(now));
        instruction.setVisible(now.executes());
        placeholder.showContent();
    }

    private List<RowTree.Node> rowsOf(GameState now) {
        String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
        List<RowTree.Node> changed = new ArrayList<>();
        Map<String, List<RowTree.Node>> groups = new LinkedHashMap<>(Map.of("Changed by the last turn", changed));
        for (Inspector.Fact fact : now.facts()) {
            if ((fact.name() + " " + fact.value()).toLowerCase(Locale.ROOT).contains(wanted)) {
                boolean isChanged = now.changed().contains(fact.key());
                groups.computeIfAbsent(fact.group(), unused -> new ArrayList<>())
                        .add(node(fact, "", isChanged));
                if (isChanged) {
                    changed.add(node(fact, fact.group(), true));
                }
            }
        }
        return groups.entrySet().stream()
                .filter(group -> !group.getValue().isEmpty())
                .map(group -> RowTree.Node.group(group.getKey(), group.getValue(), true))
                .toList();
    }

    private RowTree.Node node(Inspector.Fact fact, String note, boolean isChanged) {
        return RowTree.Node.leaf(new Row(null, fact.name(), fact.value(), note, isChanged), () -> edit(fact));
    }

    private void edit(Inspector.Fact fact) {
        Consumer<String> assign = value -> change.accept(new Tweak.Assign(fact.key(), value));
        if (fact.options().isEmpty()) {
            dialogs.askForText(
                            "Change a Value",
                            "New value for " + fact.key() + ":",
                            fact.value(),
                            value -> Optional.empty())
                    .ifPresent(assign);
        } else {
            picker.show("New value for " + fact.key(), fact.options(), assign);
        }
    }
}
