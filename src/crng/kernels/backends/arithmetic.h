/* The kernels that only compute. A back end sets the instruction set, LANES and the name
 * ARITHMETIC, and then includes this. */

#include "../arrays.h"
#include "../formulas/list.h"
#include "../marks.h"

#define LOAD_EACH(target, sources, index) \
    CRNG_UNROLL                           \
    for (int k = 0; k < CRNG_ARITY; k++)  \
    (target)[k] = v_real(v_load((sources)[k] + (index)))

#define FORMULA_KERNEL(NAME, type, setup, value, rejects)                           \
    static size_t NAME(const crng_call *given, crng_value *out, uint16_t *missed) { \
        const crng_call call = *given;                                              \
        marks_t marks = {{0}};                                                      \
        union {                                                                     \
            type named;                                                             \
            vword cells[sizeof(type) / sizeof(vword)];                              \
        } constants;                                                                \
        CRNG_UNROLL                                                                 \
        for (size_t k = 0; k < sizeof(type) / sizeof(vword); k++)                   \
            constants.cells[k] = W(call.constants ? call.constants[k].word : 0);    \
        for (size_t i = 0; i < call.count; i += LANES) {                            \
            trial_t trial;                                                          \
            if (!call.constants) {                                                  \
                vreal arguments[CRNG_ARITY];                                        \
                LOAD_EACH(arguments, call.columns, i);                              \
                constants.named = setup(arguments);                                 \
            }                                                                       \
            LOAD_EACH(trial.x, call.variates, i);                                   \
            trial.rejected = v_below(1, 0);                                         \
            v_store(out + i, v_word(value(&constants.named, &trial)));              \
            if (rejects)                                                            \
                mark(&marks, i, v_bits(trial.rejected));                            \
        }                                                                           \
        return rejects ? list_marks(&marks, call.count, missed) : 0;                \
    }

#define CONDITION_KERNEL(NAME, holds)                               \
    static size_t NAME(const crng_call *given, uint16_t *holding) { \
        const crng_call call = *given;                              \
        marks_t marks = {{0}};                                      \
        for (size_t i = 0; i < call.count; i += LANES) {            \
            vreal arguments[CRNG_ARITY];                            \
            LOAD_EACH(arguments, call.columns, i);                  \
            mark(&marks, i, v_bits(holds(arguments)));              \
        }                                                           \
        return list_marks(&marks, call.count, holding);             \
    }

FORMULAS(FORMULA_KERNEL)
CONDITIONS(CONDITION_KERNEL)

#define KERNEL_ENTRY(NAME, ...) NAME,

static const crng_formula_kernel formula_kernels[] = {FORMULAS(KERNEL_ENTRY)};
static const crng_condition_kernel condition_kernels[] = {CONDITIONS(KERNEL_ENTRY)};

const crng_arithmetic ARITHMETIC = {
    .formulas = formula_kernels,
    .conditions = condition_kernels,
    .any_outside = any_outside_kernel,
    .to_singles = to_singles_kernel,
    .from_singles = from_singles_kernel,
    .to_narrow_counts = to_narrow_counts_kernel,
    .linear_map = linear_map_kernel,
};
