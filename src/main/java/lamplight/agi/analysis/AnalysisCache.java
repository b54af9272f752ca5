package lamplight.agi.analysis;

import lamplight.agi.flow.LogicCache;
import lamplight.agi.rooms.ThumbnailCache;

/** What one analysis of a game works out and the next can use again. */
final class AnalysisCache {
    final LogicCache logics = new LogicCache();
    final ResponseFinder responses = new ResponseFinder();
    final ThumbnailCache thumbnails = new ThumbnailCache();
}
