package lamplight.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** Makes Gruescript games of any size, with a grid of rooms and a realistic mix of blocks. */
public final class LargeGame {
    private static final int LINES_PER_ROOM = 40;

    private LargeGame() {}

    public static String ofLines(int lines) {
        return ofRooms(lines / LINES_PER_ROOM);
    }

    /** For a benchmark, which is given either a number of lines or a real game's file. */
    public static String ofLinesOrFile(String source) throws IOException {
        return source.matches("\\d+") ? ofLines(Integer.parseInt(source)) : Files.readString(Path.of(source));
    }

    public static String ofRooms(int rooms) {
        int side = (int) Math.ceil(Math.sqrt(rooms));
        StringBuilder game = new StringBuilder("game A Large Game\n  id large\n  examine on\n\n");
        for (int room = 0; room < rooms; room++) {
            game.append("room r%d You're in room %d, which is much like the last.\n".formatted(room, room));
            game.append(exit("north", room - side, room >= side));
            game.append(exit("south", room + side, room + side < rooms));
            game.append(exit("west", room - 1, room % side > 0));
            game.append(exit("east", room + 1, room % side < side - 1 && room + 1 < rooms));
            game.append(puzzle(room));
        }
        return game.toString();
    }

    /** Rooms with exits that lead anywhere at all. */
    public static String maze(int rooms, Random random) {
        List<String> directions = List.of("north", "south", "east", "west", "up", "northeast", "in");
        StringBuilder game = new StringBuilder("game Maze\n");
        for (int room = 0; room < rooms; room++) {
            game.append("room r").append(room).append('\n');
            directions.stream()
                    .filter(direction -> random.nextInt(3) == 0)
                    .forEach(direction -> game.append(direction)
                            .append(" r")
                            .append(random.nextInt(rooms))
                            .append('\n'));
        }
        return game.toString();
    }

    private static String exit(String direction, int room, boolean exists) {
        return exists ? "  " + direction + " r" + room + "\n" : "  # There is a wall to the " + direction + ".\n";
    }

    private static String puzzle(int room) {
        return """

                thing keyN brass key
                  desc It has the number N on it.
                  loc rN
                  tags portable

                thing boxN wooden box
                  desc It is {boxN.size} inches wide, \\
                    and it rattles.
                  prop size 12
                  loc rN
                  tags locked

                setverb unlock boxN
                  has boxN locked
                  carried keyN

                verb unlock boxN
                  held keyN: You need to hold {the keyN}.
                  untag boxN locked
                  run rewardN 2
                  say You unlock {the boxN}.

                proc rewardN points
                  add score $points
                  add openedN 1
                  gt $score 10
                  say You have {$score} points.

                rule
                  at rN
                  eq $openedN 1
                  chance 1 4
                  say The lid of {the boxN} creaks.

                """.replace("N", String.valueOf(room));
    }
}
