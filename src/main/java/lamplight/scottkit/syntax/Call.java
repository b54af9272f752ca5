package lamplight.scottkit.syntax;

import java.util.List;
import lamplight.scottkit.data.Signature;
import lamplight.text.Range;

/** A condition or a result, with all its arguments. */
public record Call<K extends Signature>(K keyword, Range range, List<Word> arguments) {}
