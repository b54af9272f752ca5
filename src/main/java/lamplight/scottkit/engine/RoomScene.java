package lamplight.scottkit.engine;

import java.awt.Choice;
import java.util.ArrayList;
import java.util.List;
import lamplight.language.play.Output;
import lamplight.language.play.Scene;
import lamplight.scottkit.model.Direction;
import lamplight.scottkit.model.GameData;
import lamplight.text.Html;

/** The player's room, in plain text. In the dark it has no exits or items. */
public record RoomScene(String description, List<Direction> exits, List<String> items) implements Scene {
    private static final RoomScene DARKNESS = new RoomScene("I can't see. It is too dark!", List.of(), List.of());

    static RoomScene of(ScottGame game, World world) {
        if (world.isDark()) {
            return DARKNESS;
        }
        List<String> items = new ArrayList<>();
        for (GameData.Item item : world.itemsAt(world.room)) {
            items.add(Transcript.withQuotes(item.text()));
        }
        RoomScene bare = game.bareRoom(world.room);
        return new RoomScene(bare.description, bare.exits, List.copyOf(items));
    }

    static Output.RoomDescription describe(ScottGame game, World world) {
        return new Output.RoomDescription(
                of(game, world).inFull(), game.sources.room(world.room).source());
    }

    /** The part of a room that never changes. */
    static RoomScene bare(GameData.Room room) {
        String text = room.text().startsWith("*") ? room.text().substring(1) : "I'm in a " + room.text();
        List<Direction> exits = Direction.ALL.stream()
                .filter(direction -> room.exit(direction) != GameData.NOWHERE)
                .toList();
        return new RoomScene(Transcript.withQuotes(text), exits, List.of());
    }

    public List<String> exitNames() {
        List<String> names = new ArrayList<>();
        exits.forEach(exit -> names.add(exit.title()));
        return names;
    }

    /** As a terminal shows it. */
    private String inFull() {
        StringBuilder text = new StringBuilder(description).append('\n');
        if (!exits.isEmpty()) {
            text.append("Obvious exits: ")
                    .append(String.join(", ", exitNames()))
                    .append(".\n");
        }
        if (!items.isEmpty()) {
            text.append("I can also see: ").append(String.join(", ", items)).append('\n');
        }
        return text.toString();
    }

    @Override
    public String statusLeft() {
        return "";
    }

    @Override
    public String statusRight() {
        return "";
    }

    @Override
    public String room() {
        return Html.escape(description);
    }

    @Override
    public List<String> things() {
        return items.stream().map(Html::escape).toList();
    }

    @Override
    public List<Choice> choices() {
        return exits.stream()
                .map(exit -> new Choice("go " + exit.word(), exit.word()))
                .toList();
    }
}
