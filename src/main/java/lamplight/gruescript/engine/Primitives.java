package lamplight.gruescript.engine;

/**
 * All that an instruction can read and change. {@link Commands}, {@link Assertions}, {@link Listers} and
 * {@link NativeVerbs} say in these terms what each keyword means. The engine runs them on a world. A model runs the same
 * code once for each answer that its questions can have, so that code must keep no state of its own.
 *
 * @param <V> a value
 * @param <L> a list of values
 */
public record Primitives<V, L>(WorldAccess world, ValueAccess<V> values, ListAccess<V, L> lists, TurnAccess<V> turn) {}
