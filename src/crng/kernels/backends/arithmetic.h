/* The kernels that only compute. A back end sets the instruction set, LANES and the name
 * ARITHMETIC, and then includes this. */

#include "../blocks/arrays.h"
#include "../blocks/columns.h"
#include "../blocks/linear_map.h"
#include "../blocks/numpy_variates.h"
#include "../blocks/stepping.h"
#include "../blocks/weights.h"

const crng_arithmetic ARITHMETIC = {
    .formulas = formula_kernels,
    .conditions = condition_kernels,
    .any_outside = any_outside_kernel,
    .to_float32 = to_float32_kernel,
    .from_float32 = from_float32_kernel,
    .to_narrow_counts = to_narrow_counts_kernel,
    .linear_map = linear_map_kernel,
    .group_sums = group_sums_kernel,
    .greatest = greatest_kernel,
    .subtract_rows = subtract_rows_kernel,
    .compat.pcg = pcg_kernel,
    .compat.twister_halves = twister_halves_kernel,
    .compat.twister_words = twister_words_kernel,
    .compat.units = units_kernel,
    .compat.polar_factors = polar_factors_kernel,
    .compat.ziggurat = numpy_ziggurat_kernel,
    .compat.shift_and_scale = shift_and_scale_kernel,
    .compat.sure_exp = LANES >= 4 ? sure_exp_kernel : NULL,
    .compat.multiplied = multiplied_kernel,
    .compat.masked = masked_kernel,
    .lanes = LANES,
};
