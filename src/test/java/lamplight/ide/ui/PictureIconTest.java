package lamplight.ide.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import javax.swing.Icon;
import org.junit.jupiter.api.Test;

class PictureIconTest {
    private static final int WHITE = 0xFFFFFFFF;
    private static final int BLACK = 0xFF000000;

    private static BufferedImage stripes(int side) {
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        for (int x = 0; x < side; x += 2) {
            for (int y = 0; y < side; y++) {
                image.setRGB(x, y, WHITE);
            }
        }
        return image;
    }

    private static int[] firstRow(Icon icon, int density) {
        int width = icon.getIconWidth() * density;
        BufferedImage screen = new BufferedImage(width, width, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = screen.createGraphics();
        graphics.scale(density, density);
        icon.paintIcon(null, graphics, 0, 0);
        return screen.getRGB(0, 0, width, 1, null, 0, width);
    }

    @Test
    void aRetinaScreenGetsEveryPixelAndAnOrdinaryOneTheirBlend() {
        Icon icon = new PictureIcon(stripes(4), 2, 2, PictureIcon.Enlarging.SMOOTH);

        assertThat(firstRow(icon, 1)).doesNotContain(WHITE, BLACK);
        assertThat(firstRow(icon, 2)).containsExactly(WHITE, BLACK, WHITE, BLACK);
    }

    @Test
    void squarePixelsStaySquare() {
        Icon icon = new PictureIcon(stripes(2), 2, 2, PictureIcon.Enlarging.SQUARE_PIXELS);

        assertThat(firstRow(icon, 2)).containsExactly(WHITE, WHITE, BLACK, BLACK);
    }

    @Test
    void aMuchSmallerPictureStillTakesInEveryPixel() {
        Icon icon = new PictureIcon(stripes(90), 2, 2, PictureIcon.Enlarging.SMOOTH);

        assertThat(new Color(firstRow(icon, 1)[0]).getRed()).isBetween(110, 145);
    }
}
