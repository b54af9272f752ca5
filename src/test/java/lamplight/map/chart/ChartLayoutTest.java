package lamplight.map.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import lamplight.language.PuzzleChart;
import lamplight.map.Spot;
import lamplight.map.Svg;
import lamplight.testing.Charts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ChartLayoutTest {
    static Stream<ChartLayout> layouts() {
        Random random = new Random(4);
        Stream<PuzzleChart> tangles = Stream.of(1, 3, 8, 15, 30, 30, 45, 80).map(size -> Charts.tangle(size, random));
        return Stream.concat(tangles, Stream.of(Charts.locks(12), Charts.treasureHunt(13)))
                .map(ChartLayout::of);
    }

    private static Rectangle2D boxOf(ChartLayout layout, int step) {
        return layout.steps().get(step - 1).box();
    }

    private static Rectangle2D grown(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("layouts")
    void boxesStandApartAndArrowsGoDownBetweenThem(ChartLayout layout) {
        List<Rectangle2D> boxes = ChartDrawer.draw(layout, Progress.NOT_PLAYING).spots().stream()
                .map(Spot::box)
                .toList();

        for (Rectangle2D box : boxes) {
            assertThat(boxes).filteredOn(grown(box, 2)::intersects).hasSize(1);
        }
        for (Arrow arrow : layout.arrows()) {
            List<Point2D> points = arrow.line().points();
            assertThat(points).map(Point2D::getY).isSorted();
            assertThat(points.get(0)).matches(grown(boxOf(layout, arrow.from()), 1)::contains);
            assertThat(points.get(points.size() - 1))
                    .matches(grown(boxOf(layout, arrow.to().id()), 1)::contains);
            arrow.stretches()
                    .forEach(stretch -> assertThat(boxes).noneMatch(box -> stretch.intersects(grown(box, -1))));
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("layouts")
    void arrowsShareALineOnlyWithinABundle(ChartLayout layout) {
        for (Arrow arrow : layout.arrows()) {
            List<Line2D> others = layout.arrows().stream()
                    .filter(other -> !other.bundle().equals(arrow.bundle()))
                    .flatMap(other -> other.stretches().stream())
                    .toList();
            arrow.line().points().forEach(corner -> assertThat(others).noneMatch(other -> other.ptSegDist(corner) < 1));
        }
    }

    @Test
    void aKeyStandsJustAboveItsLockAndTheLocksInALine() {
        ChartLayout layout = ChartLayout.of(Charts.locks(20));

        for (int lock = 4; lock <= 40; lock += 2) {
            assertThat(boxOf(layout, lock - 1).getY())
                    .isEqualTo(boxOf(layout, lock - 2).getY());
            assertThat(boxOf(layout, lock).getX()).isEqualTo(boxOf(layout, 2).getX());
        }
    }

    @Test
    void aTreasureHuntFitsAScreen() {
        assertThat(ChartDrawer.draw(Charts.treasureHunt(30)).bounds().getWidth())
                .isLessThan(1700);
    }

    @Test
    void aStepThatNothingNeedsStandsAboveTheWin() {
        Charts made = new Charts();
        int stray = made.step("whistle", List.of());
        int win = made.step("sleep", List.of());
        ChartLayout layout = ChartLayout.of(made.chart());

        assertThat(boxOf(layout, stray).getMaxY()).isLessThan(boxOf(layout, win).getY());
    }

    @Test
    void theSameChartGivesTheSameSvg() {
        PuzzleChart chart = Charts.tangle(40, new Random(9));

        assertThat(Svg.of(ChartDrawer.draw(chart), true)).isEqualTo(Svg.of(ChartDrawer.draw(chart), true));
    }

    @Test
    void theSvgEscapesAndWrapsCommandsAndHasItsOwnLegend() {
        Charts made = new Charts();
        int first = made.step("say <b> & go", List.of());
        made.ruin(made.step("give the jam to the third werewolf", List.of(first)), 4);

        assertThat(new String(Svg.of(ChartDrawer.draw(made.chart()), false), UTF_8))
                .contains(">say &lt;b&gt; &amp; go<", ">third werewolf<", ">burn rope<", ">likely dead end<")
                .doesNotContain("one way");
    }
}
