package lamplight.scottkit.engine;

import java.util.ArrayList;
import java.util.List;
import lamplight.language.play.Output;
import lamplight.language.play.Scene;
import lamplight.scottkit.data.Direction;
import lamplight.scottkit.data.GameData;
import lamplight.scottkit.program.Messages;
import lamplight.text.Html;

/** The player's room, in plain text. In the dark it has no exits or items. */
public record RoomScene(
        String description, List<Direction> exits, List<String> items, List<String> carried, boolean isDark)
        implements Scene {
    static RoomScene of(ScottGame game, World world) {
        return of(game, world, itemsAt(GameData.CARRIED, world));
    }

    private static RoomScene of(ScottGame game, World world, List<String> carried) {
        if (world.isDark()) {
            return new RoomScene(Messages.DARKNESS, List.of(), List.of(), carried, true);
        }
        RoomScene bare = game.bareRoom(world.room());
        return new RoomScene(bare.description, bare.exits, itemsAt(world.room(), world), carried, false);
    }

    static List<String> itemsAt(int place, World world) {
        List<String> texts = new ArrayList<>();
        for (GameData.Item item : world.itemsAt(place)) {
            texts.add(Messages.withQuotes(item.text()));
        }
        return List.copyOf(texts);
    }

    static Output.RoomDescription describe(ScottGame game, World world) {
        return new Output.RoomDescription(
                of(game, world, List.of()).inFull(),
                game.sources.room(world.room()).source());
    }

    /** The part of a room that never changes. */
    static RoomScene bare(GameData.Room room) {
        List<Direction> exits = Direction.ALL.stream()
                .filter(direction -> room.exit(direction) != GameData.NOWHERE)
                .toList();
        return new RoomScene(Messages.describe(room), exits, List.of(), List.of(), false);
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
            text.append(Messages.EXITS).append(String.join(", ", exitNames())).append(".\n");
        }
        if (!items.isEmpty()) {
            text.append(Messages.ITEMS).append(String.join(", ", items)).append('\n');
        }
        return text.toString();
    }

    /** Where the room's own text ends in such a description, just before a line break. */
    public static int endOfDescription(String inFull) {
        int exits = inFull.lastIndexOf("\n" + Messages.EXITS);
        int items = inFull.lastIndexOf("\n" + Messages.ITEMS);
        if (exits >= 0) {
            return exits;
        }
        return items >= 0 ? items : inFull.length() - 1;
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
