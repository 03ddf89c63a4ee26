/* Inversion of a discrete law with one table look-up.
 *
 * The top bits of a 32-bit word pick a cell. From its high bits down, a cell holds a threshold
 * (20 bits), a signed jump (12 bits) and a value (32 bits). The next 20 bits of the word give the
 * value if they are below the threshold, and value + jump if they are two or more above it.
 * Anything else is a miss, as is all of a cell that the cumulative sums cut more than once.
 */
#ifndef CRNG_GUIDE_H
#define CRNG_GUIDE_H

#include "variates.h"

static size_t guide_kernel(const crng_span *span, const crng_guide *guide, crng_value *out,
                           uint16_t *missed) {
    marks_t marks = {{0}};
    const uint64_t *cells = guide->cells;
    uint64_t base = (uint64_t)guide->base;
    vword cell_shift = W((uint64_t)(32 - guide->bits));
    vword rest_shift = W((uint64_t)(32 + guide->bits));
    FOR_EACH_BATCH(span, HALF_SHIFT) {
        uint64_t misses = 0;
        CRNG_UNROLL
        for (int i = 0; i < 2 * BATCH_VECTORS; i++) {
            vword half = v_widen(batch[i / 2], i % 2);
            vword cell = v_gather(cells, half >> cell_shift);
            vword past = (half << rest_shift >> 44) - (cell >> 44);
            vword value = cell & LOW_HALF;
            vword jump = (cell >> 32 & 0xFFF) - 0x800;
            vmask miss = v_below(past, 2) | v_below(LOW_HALF - 1, value);
            value = v_pick(v_below(past, SIGN_BIT), value + jump, value);
            misses |= (uint64_t)v_bits(miss) << i * LANES;
            v_store(out + done + i * LANES, value + base);
        }
        mark(&marks, done, misses);
    }
    return list_marks(&marks, span->count, missed);
}

#endif
