package lamplight.ide.play.gruescript;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.GraphicAttribute;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.Icon;
import lamplight.text.Wording;

/** Markup that can be measured and drawn at any width. */
final class RichText {
    private static final FontRenderContext RENDERING = new FontRenderContext(null, true, true);
    private static final int LONGEST = 5000;

    private record Paragraph(AttributedString text, boolean centred) {}

    private record Placed(TextLayout layout, float baseline, boolean centred) {}

    private static final class InlinePicture extends GraphicAttribute {
        private final Icon icon;

        InlinePicture(Icon icon) {
            super(TOP_ALIGNMENT);
            this.icon = icon;
        }

        @Override
        public float getAscent() {
            return 0;
        }

        @Override
        public float getDescent() {
            return icon.getIconHeight();
        }

        @Override
        public float getAdvance() {
            return icon.getIconWidth();
        }

        @Override
        public void draw(Graphics2D graphics, float x, float y) {
            icon.paintIcon(null, graphics, (int) x, (int) y);
        }
    }

    private final List<Paragraph> paragraphs;
    private final List<Placed> lines = new ArrayList<>();
    private Dimension size = new Dimension();
    private int laidOutFor = -1;

    RichText(String html, TextStyle textStyle, ColourScheme.ColourPair colourPair) {
        paragraphs = Markup.parse(Wording.excerpt(html, html.contains("data:") ? Integer.MAX_VALUE : LONGEST)).stream()
                .map(line -> paragraph(line, textStyle, colourPair))
                .toList();
    }

    private static Paragraph paragraph(
            List<Markup.Piece> given, TextStyle textStyle, ColourScheme.ColourPair colourPair) {
        List<Markup.Piece> pieces =
                given.isEmpty() ? List.of(new Markup.Piece(" ", Markup.Face.PLAIN, Optional.empty())) : given;
        List<Optional<Icon>> images = pieces.stream()
                .map(piece -> piece.picture().flatMap(textStyle.pictures()::get))
                .toList();
        List<String> texts = IntStream.range(0, pieces.size())
                .mapToObj(i ->
                        images.get(i).isPresent() ? "\uFFFC" : pieces.get(i).text())
                .toList();
        AttributedString text = new AttributedString(String.join("", texts));
        int start = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Markup.Face face = pieces.get(i).face();
            int end = start + texts.get(i).length();
            text.addAttribute(TextAttribute.FONT, textStyle.fontOf(face), start, end);
            text.addAttribute(TextAttribute.FOREGROUND, textStyle.colourOf(face, colourPair), start, end);
            text.addAttribute(TextAttribute.STRIKETHROUGH, face.is(Markup.Trait.STRUCK), start, end);
            if (face.is(Markup.Trait.UNDERLINED)) {
                text.addAttribute(TextAttribute.UNDERLINE, TextAttribute.UNDERLINE_ON, start, end);
            }
            if (images.get(i).isPresent()) {
                text.addAttribute(
                        TextAttribute.CHAR_REPLACEMENT,
                        new InlinePicture(images.get(i).get()),
                        start,
                        end);
            }
            start = end;
        }
        return new Paragraph(text, pieces.get(0).face().is(Markup.Trait.CENTRED));
    }

    Dimension sizeFor(int width) {
        if (width != laidOutFor) {
            layOut(width);
        }
        return new Dimension(size);
    }

    private void layOut(int width) {
        laidOutFor = width;
        lines.clear();
        float bottom = 0;
        float widest = 0;
        for (Paragraph paragraph : paragraphs) {
            LineBreakMeasurer measurer = new LineBreakMeasurer(paragraph.text().getIterator(), RENDERING);
            for (TextLayout line = measurer.nextLayout(Math.max(1, width));
                    line != null;
                    line = measurer.nextLayout(Math.max(1, width))) {
                float baseline = Math.round(bottom + line.getAscent() + (lines.isEmpty() ? 0 : line.getAscent() / 6));
                lines.add(new Placed(line, baseline, paragraph.centred()));
                bottom = baseline + line.getDescent();
                widest = Math.max(widest, paragraph.centred() ? width : line.getVisibleAdvance() + 1);
            }
        }
        size = new Dimension(Math.min(width, (int) Math.ceil(widest)), (int) Math.ceil(bottom));
    }

    /** It may have been measured for another width since it was given its place. */
    void paint(Graphics2D graphics, int left, int top, int width) {
        sizeFor(width);
        for (Placed line : lines) {
            float indent = line.centred() ? (size.width - line.layout().getVisibleAdvance()) / 2 : 0;
            line.layout().draw(graphics, left + indent, top + line.baseline());
        }
    }
}
