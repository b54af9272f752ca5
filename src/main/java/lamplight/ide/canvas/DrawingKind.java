package lamplight.ide.canvas;

/**
 * How the window speaks of one kind of drawing.
 *
 * @param noun in lower case, as in "Fit the map"
 * @param fileSuffix follows the game's name in the name of an exported picture
 * @param addedMarks explains the marks that the legend lacks, because only the IDE draws them
 */
public record DrawingKind(String noun, String fileSuffix, String addedMarks) {}
