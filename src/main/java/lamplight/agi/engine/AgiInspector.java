package lamplight.agi.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import lamplight.agi.model.Flag;
import lamplight.agi.model.Inventory;
import lamplight.agi.model.Reserved;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.agi.model.Var;
import lamplight.language.play.Inspector;
import lamplight.language.play.Tweak;
import lamplight.text.UnreadableException;
import lamplight.text.Wording;

/** Shows the vars, flags and items by the names that logic 0 and the present room give them. */
final class AgiInspector implements Inspector {
    private static final List<String> FLAG_VALUES = List.of("clear", "set");
    private static final String CARRIED = "carried";

    private final AgiGame game;
    private final State state;

    AgiInspector(AgiGame game, State state) {
        this.game = game;
        this.state = state;
    }

    private Map<Integer, String> names(Reserved[] reserved, Function<AgiGame.Listing, Map<Integer, String>> declared) {
        Map<Integer, String> names = new HashMap<>();
        Arrays.stream(reserved).forEach(each -> names.put(each.number(), each.word()));
        Stream.of(0, state.get(Var.CURRENT_ROOM))
                .map(game.listings()::get)
                .filter(Objects::nonNull)
                .map(declared)
                .forEach(names::putAll);
        return names;
    }

    /** Those without a name are listed only while they are not 0. */
    @Override
    public List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        Map<Integer, String> vars = names(Var.values(), AgiGame.Listing::vars);
        Map<Integer, String> flags = names(Flag.values(), AgiGame.Listing::flags);
        for (int number = 0; number < Resources.MOST; number++) {
            if (vars.containsKey(number) || state.var(number) != 0) {
                facts.add(new Fact(
                        "Vars",
                        "var " + number,
                        vars.getOrDefault(number, "var " + number),
                        String.valueOf(state.var(number)),
                        List.of()));
            }
        }
        for (int number = 0; number < Resources.MOST; number++) {
            if (flags.containsKey(number) || state.flag(number)) {
                facts.add(new Fact(
                        "Flags",
                        "flag " + number,
                        flags.getOrDefault(number, "flag " + number),
                        FLAG_VALUES.get(state.flag(number) ? 1 : 0),
                        FLAG_VALUES));
            }
        }
        List<String> items = allItems();
        for (int item = 0; item < items.size(); item++) {
            if (!items.get(item).equals(Inventory.UNNAMED)) {
                facts.add(new Fact(
                        "Items",
                        "item " + item,
                        items.get(item),
                        state.roomOf(item) == Inventory.CARRIED ? CARRIED : String.valueOf(state.roomOf(item)),
                        List.of()));
            }
        }
        return facts;
    }

    @Override
    public List<String> rooms() {
        return game.resources().of(ResourceKind.LOGIC).keySet().stream()
                .filter(number -> number > 0)
                .map(AgiGame::roomName)
                .toList();
    }

    int roomNamed(String name) throws UnreadableException {
        return game.resources().of(ResourceKind.LOGIC).keySet().stream()
                .filter(number -> AgiGame.roomName(number).equals(name))
                .findFirst()
                .orElseThrow(() -> new UnreadableException("There is no " + name + "."));
    }

    private List<String> allItems() {
        return game.resources().inventory().items().stream()
                .map(Inventory.Item::name)
                .toList();
    }

    @Override
    public List<String> items() {
        return allItems().stream()
                .filter(name -> !name.equals(Inventory.UNNAMED))
                .toList();
    }

    void apply(Tweak tweak) throws UnreadableException {
        if (tweak instanceof Tweak.Fetch fetch && allItems().contains(fetch.item())) {
            state.putItem(allItems().indexOf(fetch.item()), Inventory.CARRIED);
        } else if (tweak instanceof Tweak.Assign assign) {
            String[] key = assign.key().split(" ", -1);
            int number = byteOf(key[key.length - 1]);
            switch (key[0]) {
                case "flag" -> state.setFlag(number, FLAG_VALUES.indexOf(assign.value()) == 1);
                case "item" ->
                    state.putItem(number, assign.value().equals(CARRIED) ? Inventory.CARRIED : byteOf(assign.value()));
                default -> state.setVar(number, byteOf(assign.value()));
            }
        } else {
            throw new UnreadableException("An AGI game cannot do that.");
        }
    }

    private static int byteOf(String text) throws UnreadableException {
        if (!text.matches("[0-9]{1,3}") || Integer.parseInt(text) >= Resources.MOST) {
            throw new UnreadableException(Wording.quote(text) + " is not a number from 0 to 255.");
        }
        return Integer.parseInt(text);
    }
}
