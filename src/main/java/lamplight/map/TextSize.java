package lamplight.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import lamplight.text.Wording;

/** A size and weight of text. Widths are estimated, because whoever opens an SVG may have other fonts. */
public record TextSize(double size, boolean bold) {
    public static final TextSize TITLE = new TextSize(13, true);
    static final TextSize DISTANT_TITLE = new TextSize(24, true);
    public static final TextSize DETAIL = new TextSize(10.5, false);
    static final TextSize BADGE = new TextSize(9, true);

    private static final int FIRST_WIDE_CHARACTER = 0x2E80;

    public double widthOf(String words) {
        double ems = 0;
        for (int i = 0; i < words.length(); i++) {
            ems += emsOf(words.charAt(i));
        }
        return ems * size * (bold ? 1.05 : 1);
    }

    private static double emsOf(char c) {
        if (c >= FIRST_WIDE_CHARACTER || "mwMW…".indexOf(c) >= 0) {
            return 0.92;
        }
        if (" iljtfrI.,:;'!|()".indexOf(c) >= 0) {
            return 0.31;
        }
        return Character.isUpperCase(c) ? 0.69 : 0.59;
    }

    double leading() {
        return size * 1.2;
    }

    public double heightOf(List<String> lines) {
        return lines.size() * leading();
    }

    public List<Figure> write(List<String> lines, double centre, double top, MapColour colour, Figure.Range range) {
        List<Figure> figures = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            figures.add(new Figure.Text(lines.get(i), centre, top + i * leading() + size * 0.95, this, colour, range));
        }
        return figures;
    }

    public List<Figure> writeCentred(List<String> lines, Rectangle2D box, MapColour colour, Figure.Range range) {
        return write(lines, box.getCenterX(), box.getCenterY() - heightOf(lines) / 2, colour, range);
    }

    /** Breaks words into so many lines at most, and cuts short what does not fit. */
    public List<String> wrap(String words, double width, int mostLines) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : Wording.excerpt(words.strip(), 200).split("\\s+", -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (!line.isEmpty() && widthOf(longer) > width && lines.size() < mostLines - 1) {
                lines.add(cut(line, width));
                line = word;
            } else {
                line = longer;
            }
        }
        lines.add(cut(line, width));
        return lines;
    }

    private String cut(String line, double width) {
        if (widthOf(line) <= width) {
            return line;
        }
        int end = 0;
        for (double used = widthOf("…"); used + widthOf(line.substring(end, end + 1)) <= width; end++) {
            used += widthOf(line.substring(end, end + 1));
            if (end == line.length() - 1) {
                break;
            }
        }
        return line.substring(0, end > 0 && Character.isHighSurrogate(line.charAt(end - 1)) ? end - 1 : end)
                        .stripTrailing()
                + "…";
    }
}
