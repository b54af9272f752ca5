package lamplight.ide.play.agi;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import lamplight.agi.engine.Screen;
import lamplight.agi.format.Colours;
import lamplight.agi.format.Palette;
import lamplight.agi.format.PicturePainter;
import lamplight.agi.format.Planes;
import lamplight.agi.format.Tune;
import lamplight.agi.format.View;
import lamplight.agi.model.AgiException;
import lamplight.agi.model.Bytes;
import lamplight.agi.model.ResourceKind;
import lamplight.agi.model.Resources;
import lamplight.ide.ui.Row;
import lamplight.ide.ui.RowList;
import lamplight.ide.ui.Widgets;
import lamplight.tasks.Worker;
import lamplight.text.Wording;
import net.miginfocom.swing.MigLayout;

/** Lists a game's pictures, views and sounds, and shows or plays the one that is selected. */
final class ResourceBrowser extends JPanel {
    private static final int GAP = 2;
    private static final int MOST_CELS_ACROSS = 16;

    private record Entry(ResourceKind kind, int number) {}

    /** Rows of colours, and a few words about them. */
    private record Preview(Bytes colours, int width, String caption) {
        Preview(byte[] colours, int width, String caption) {
            this(new Bytes(caption, colours), width, caption);
        }
    }

    private final Worker worker;
    private final SoundPlayer soundPlayer;
    private final RowList<Entry> list =
            new RowList<>("Resources", entry -> Row.of(entry.kind().label(entry.number())), this::play);
    private final PixelScreen screen = new PixelScreen("Resource");
    private final JLabel caption = Widgets.named(Widgets.mutedLabel(" "), "Resource caption");
    private Resources resources = Resources.empty();
    private boolean priorities;

    ResourceBrowser(Worker worker, SoundPlayer soundPlayer) {
        super(new MigLayout("insets 0, gap 0", "[124!, fill][grow, fill]", "[grow, fill][]"));
        this.worker = worker;
        this.soundPlayer = soundPlayer;
        add(Widgets.scrolling(list), "spany 2, h 0:0:");
        add(screen, "w 0:0:, wrap");
        add(caption, "wmin 0, gap 8 8 4 4");
        list.addListSelectionListener(event -> showSelected());
    }

    void show(Resources all) {
        resources = all;
        list.show(Stream.of(ResourceKind.PICTURE, ResourceKind.VIEW, ResourceKind.SOUND)
                .flatMap(kind -> all.of(kind).keySet().stream().map(number -> new Entry(kind, number)))
                .toList());
        list.select(Math.max(0, list.getSelectedIndex()));
    }

    void takeFocus() {
        list.requestFocusInWindow();
    }

    void showPriorities(boolean wanted) {
        priorities = wanted;
        showSelected();
    }

    private void showSelected() {
        Resources from = resources;
        boolean depth = priorities;
        list.selected()
                .ifPresent(entry -> worker.compute(() -> previewOf(entry, from, depth), preview -> {
                    screen.show(preview.colours().toArray(), preview.width(), Palette.EGA, false);
                    caption.setText(preview.caption());
                }));
    }

    private void play(Entry entry) {
        Resources from = resources;
        worker.execute(() -> {
            soundPlayer.silence();
            try {
                if (entry.kind() == ResourceKind.SOUND) {
                    soundPlayer.play(Tune.read(from.get(entry.kind(), entry.number())), 0);
                }
            } catch (AgiException damage) {
                // Its caption says so already.
            }
        });
    }

    private static Preview previewOf(Entry entry, Resources resources, boolean priorities) {
        try {
            Bytes resource = resources.get(entry.kind(), entry.number());
            return switch (entry.kind()) {
                case VIEW -> sheet(View.read(resource));
                case SOUND -> score(Tune.read(resource));
                default -> picture(resource, priorities);
            };
        } catch (AgiException failure) {
            return new Preview(new byte[1], 1, failure.getMessage());
        }
    }

    private static Preview picture(Bytes resource, boolean priorities) {
        Planes planes = new Planes();
        PicturePainter.paint(resource, planes);
        byte[] colours = new byte[2 * planes.visual.length];
        for (int pixel = 0; pixel < colours.length; pixel++) {
            colours[pixel] = (priorities ? planes.priority : planes.visual)[pixel / 2];
        }
        return new Preview(colours, 2 * Planes.WIDTH, Wording.count(resource.length(), "byte"));
    }

    /** A row for each loop, on a chequered ground. */
    private static Preview sheet(View view) {
        List<View.Cel> all = view.loops().stream().flatMap(List::stream).toList();
        int across = GAP + all.stream().mapToInt(cel -> cel.width).max().orElse(0);
        int down = GAP + all.stream().mapToInt(cel -> cel.height).max().orElse(0);
        int width = 2
                * across
                * Math.max(
                        1,
                        Math.min(
                                MOST_CELS_ACROSS,
                                view.loops().stream().mapToInt(List::size).max().orElse(0)));
        byte[] colours = new byte
                [width
                        * down
                        * Math.max(1, Math.min(MOST_CELS_ACROSS, view.loops().size()))];
        for (int pixel = 0; pixel < colours.length; pixel++) {
            int x = pixel % width / 2;
            int y = pixel / width;
            List<View.Cel> loop = y / down < view.loops().size() ? view.loops().get(y / down) : List.of();
            View.Cel cel = x / across < loop.size() ? loop.get(x / across) : null;
            int colour = cel != null && x % across < cel.width && y % down < cel.height
                    ? cel.at(x % across, y % down)
                    : Colours.CLEAR;
            colours[pixel] = (byte)
                    (colour != Colours.CLEAR ? colour : (pixel % width + y) % 2 == 0 ? Colours.GREY : Colours.WHITE);
        }
        return new Preview(
                colours,
                width,
                Wording.count(view.loops().size(), "loop") + ", " + Wording.count(all.size(), "cel") + ". "
                        + view.description());
    }

    /** The tones as on a piano roll, with a colour for each voice. */
    private static Preview score(Tune tune) {
        byte[] colours = new byte[Screen.WIDTH * Screen.HEIGHT];
        double pixelsPerBeat = (double) Screen.WIDTH / Math.max(1, tune.beats());
        for (int voice = 0; voice < 3; voice++) {
            for (Tune.Note note : tune.voices().get(voice)) {
                int y = (int) (Math.log(Math.max(16, note.pitch()) / 16.0) * 45);
                for (int row = y; row < y + 3 && note.pitch() > 0 && note.attenuation() < 15; row++) {
                    Arrays.fill(
                            colours,
                            row * Screen.WIDTH + (int) (note.start() * pixelsPerBeat),
                            row * Screen.WIDTH + (int) (note.end() * pixelsPerBeat),
                            (byte) (10 + voice));
                }
            }
        }
        return new Preview(
                colours,
                Screen.WIDTH,
                String.format(
                        Locale.ROOT,
                        "%.1f seconds. Click it to hear it.",
                        (double) tune.beats() / Tune.BEATS_PER_SECOND));
    }
}
