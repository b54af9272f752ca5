package lamplight.agi.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import lamplight.agi.model.Bytes;

/** Paints a picture resource's commands on some planes. */
public final class PicturePainter {
    static final int VISUAL_ON = 0xF0;
    static final int VISUAL_OFF = 0xF1;
    static final int PRIORITY_ON = 0xF2;
    static final int PRIORITY_OFF = 0xF3;
    static final int CORNERS_DOWN = 0xF4;
    static final int CORNERS_ACROSS = 0xF5;
    static final int LINES = 0xF6;
    static final int SHORT_LINES = 0xF7;
    static final int FILL = 0xF8;
    static final int PEN = 0xF9;
    static final int STAMP = 0xFA;
    static final int END = 0xFF;

    private static final int OFF = -1;
    private static final int RECTANGULAR = 0x10;
    private static final int SPLATTERED = 0x20;

    /** The width of each row of a round pen of each size. */
    private static final List<String> ROUND_PENS =
            List.of("1", "222", "13331", "2244422", "135555531", "24446664442", "3555777775553", "246668888866642");

    private final Bytes commands;
    private final Planes planes;
    private int at;
    private int colour = OFF;
    private int priority = OFF;
    private int pen;
    private int x;
    private int y;

    private PicturePainter(Bytes commands, Planes planes) {
        this.commands = commands;
        this.planes = planes;
    }

    public static void paint(Bytes picture, Planes planes) {
        PicturePainter painter = new PicturePainter(picture, planes);
        while (painter.at < picture.length() && picture.u8(painter.at) != END) {
            painter.perform(painter.next());
        }
    }

    private int next() {
        return commands.u8(at++);
    }

    /** Whether so many more arguments come before the next command. */
    private boolean has(int count) {
        for (int ahead = at; ahead < at + count; ahead++) {
            if (ahead >= commands.length() || commands.u8(ahead) >= VISUAL_ON) {
                return false;
            }
        }
        return true;
    }

    private int nextX() {
        return Math.min(Planes.WIDTH - 1, next());
    }

    private int nextY() {
        return Math.min(Planes.HEIGHT - 1, next());
    }

    private void perform(int command) {
        switch (command) {
            case VISUAL_ON -> colour = has(1) ? next() & 0xF : colour;
            case VISUAL_OFF -> colour = OFF;
            case PRIORITY_ON -> priority = has(1) ? next() & 0xF : priority;
            case PRIORITY_OFF -> priority = OFF;
            case CORNERS_DOWN, CORNERS_ACROSS, LINES, SHORT_LINES -> path(command);
            case PEN -> pen = has(1) ? next() : pen;
            case FILL -> {
                while (has(2)) {
                    fill(nextX(), nextY());
                }
            }
            case STAMP -> {
                boolean splattered = (pen & SPLATTERED) != 0;
                while (has(splattered ? 3 : 2)) {
                    stamp(splattered ? next() : 0, nextX(), nextY());
                }
            }
            default -> {}
        }
    }

    private void path(int command) {
        if (!has(2)) {
            return;
        }
        x = nextX();
        y = nextY();
        plot(x, y);
        for (boolean across = command == CORNERS_ACROSS; has(command == LINES ? 2 : 1); across = !across) {
            if (command == LINES) {
                lineTo(nextX(), nextY());
            } else if (command == SHORT_LINES) {
                int step = next();
                lineTo(
                        Math.max(0, Math.min(Planes.WIDTH - 1, x + signed(step >> 4))),
                        Math.max(0, Math.min(Planes.HEIGHT - 1, y + signed(step))));
            } else {
                lineTo(across ? nextX() : x, across ? y : nextY());
            }
        }
    }

    private static int signed(int nibble) {
        return (nibble & 8) == 0 ? nibble & 7 : -(nibble & 7);
    }

    /** One pixel out of place would let fills leak, so this rounds exactly as Sierra did. */
    private void lineTo(int toX, int toY) {
        int dx = Math.abs(toX - x);
        int dy = Math.abs(toY - y);
        int steps = Math.max(1, Math.max(dx, dy));
        for (int step = 0; step <= steps; step++) {
            plot(
                    x + Integer.signum(toX - x) * ((step * dx + steps / 2) / steps),
                    y + Integer.signum(toY - y) * ((step * dy + steps / 2) / steps));
        }
        x = toX;
        y = toY;
    }

    private void plot(int column, int row) {
        if (Planes.contains(column, row) && colour != OFF) {
            planes.visual[row * Planes.WIDTH + column] = (byte) colour;
        }
        if (Planes.contains(column, row) && priority != OFF) {
            planes.priority[row * Planes.WIDTH + column] = (byte) priority;
        }
    }

    private void fill(int column, int row) {
        byte[] plane = colour != OFF ? planes.visual : planes.priority;
        int blank = colour != OFF ? Planes.WHITE : Planes.FARTHEST;
        int ink = colour != OFF ? colour : priority;
        Deque<Integer> waiting =
                new ArrayDeque<>(ink == OFF || ink == blank ? List.of() : List.of(row * Planes.WIDTH + column));
        while (!waiting.isEmpty()) {
            int pixel = waiting.pop();
            if (pixel >= 0 && pixel < plane.length && plane[pixel] == blank) {
                int across = pixel % Planes.WIDTH;
                plot(across, pixel / Planes.WIDTH);
                waiting.push(pixel - Planes.WIDTH);
                waiting.push(pixel + Planes.WIDTH);
                waiting.push(across > 0 ? pixel - 1 : pixel);
                waiting.push(across < Planes.WIDTH - 1 ? pixel + 1 : pixel);
            }
        }
    }

    private void stamp(int texture, int column, int row) {
        int size = pen & 7;
        int left = Math.max(0, Math.min(Planes.WIDTH - size, column - (size + 1) / 2));
        int top = Math.max(0, Math.min(Planes.HEIGHT - 1 - 2 * size, row - size));
        int noise = texture | 1;
        for (int down = 0; down <= 2 * size; down++) {
            int width =
                    (pen & RECTANGULAR) != 0 ? size + 1 : ROUND_PENS.get(size).charAt(down) - '0';
            for (int across = 0; across < width; across++) {
                noise = (noise >> 1) ^ ((noise & 1) * 0xB8);
                if ((pen & SPLATTERED) == 0 || (noise & 3) == 2) {
                    plot(left + (size + 1 - width) / 2 + across, top + down);
                }
            }
        }
    }
}
