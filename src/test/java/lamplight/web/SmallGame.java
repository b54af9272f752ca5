package lamplight.web;

import java.util.List;
import lamplight.gruescript.Gruescript;
import lamplight.language.play.TurnBasedGame;
import lamplight.scottkit.ScottKit;
import lamplight.testing.Games;

/** One game in each language: some rooms in a line from south to north, the first with a lamp and a statue in it. */
enum SmallGame {
    SCOTTKIT("sck", "get lamp"),
    GRUESCRIPT("gru", "take lamp");

    static final List<String> HOUSE = List.of("porch", "hall", "study", "attic");

    final String file;
    final String takeLamp;

    SmallGame(String extension, String takeLamp) {
        this.file = "game." + extension;
        this.takeLamp = takeLamp;
    }

    String source() {
        return source("own", HOUSE);
    }

    TurnBasedGame build() {
        return Games.build(this == SCOTTKIT ? new ScottKit() : new Gruescript(), source());
    }

    /** The id may be empty. A lucky turn shows whether chance comes out as it did. */
    String source(String id, List<String> rooms) {
        StringBuilder text = new StringBuilder(head(id, rooms.get(0)));
        for (int i = 0; i < rooms.size(); i++) {
            String name = rooms.get(i);
            text.append(room(name));
            text.append(i + 1 < rooms.size() ? exit("north", rooms.get(i + 1)) : "");
            text.append(i > 0 ? exit("south", rooms.get(i - 1)) : "");
        }
        return text + rest(rooms.get(0));
    }

    private String head(String id, String start) {
        return this == SCOTTKIT
                ? "#: title House\n#: author A. Writer\n" + (id.isEmpty() ? "" : "#: id " + id + "\n") + "start "
                        + start + "\n"
                : "game House\n  author A. Writer\n" + (id.isEmpty() ? "" : "  id " + id + "\n") + "  goto " + start
                        + "\n";
    }

    String room(String name) {
        return (this == SCOTTKIT ? "room %1$s \"*This is the %1$s\"\n" : "room %1$s This is the %1$s\n")
                .formatted(name);
    }

    private String exit(String direction, String room) {
        return (this == SCOTTKIT ? "  exit " : "  ") + direction + " " + room + "\n";
    }

    private String rest(String start) {
        return (this == SCOTTKIT ? """
                item lamp "Brass lamp" called lamp at START
                item statue "Statue of the START" at START
                action save: save_game
                action jump: game_over
                occur 50% print "Lucky."
                """ : """
                thing lamp brass lamp
                  loc START
                  tags portable
                thing statue statue of the START
                  loc START
                setverb jump intransitive
                verb jump
                  die The end
                rule
                  chance 1 2
                  say <b>Lucky.</b><br>Twice &amp; again.
                """).replace("START", start);
    }
}
