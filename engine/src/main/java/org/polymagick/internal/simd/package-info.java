/**
 * The innermost loops, each written twice: in plain Java, and with the incubating Vector API. The two give the same bits,
 * so no result depends on the JVM, the processor or the moment at which a process changes over. May use nothing else.
 *
 * <p>A family of loops is an interface with a {@link org.polymagick.internal.simd.Twins} constant, a class {@code
 * ScalarX}, its subclass {@code VectorX} and a {@link org.polymagick.internal.simd.Drill} for each method. Only classes
 * whose names start with {@code Vector} are compiled against the module, and no other class may mention them.
 *
 * <p>To keep the bits equal, a lane does what the scalar loop does to one element, in the same order: there are no sums
 * across lanes, and no fused multiply-add, which plain Java emulates very slowly where the processor lacks it.
 *
 * <p>No method of ours takes or returns a vector. The JIT stops inlining when a caller has grown large, and would then
 * put each one on the heap. It does the same to a loop that it has begun to inline into a large caller, so the launcher
 * forbids inlining any method of a {@code Vector} class. A loop therefore calls none, not even an accessor.
 */
package org.polymagick.internal.simd;
