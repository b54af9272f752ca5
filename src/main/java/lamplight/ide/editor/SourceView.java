package lamplight.ide.editor;

/** A component other than the editor in which the source is changed, so that Undo there means the source's. */
public interface SourceView {}
