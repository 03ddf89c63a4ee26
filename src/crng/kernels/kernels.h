/* What the C kernels offer to the Cython code.
 * docs/reference/stream-specification.md defines positions and layers. */
#ifndef CRNG_KERNELS_H
#define CRNG_KERNELS_H

#include <stddef.h>
#include <stdint.h>

#include "compiler.h"

enum {
    CRNG_BLOCK = 512,        /* the most positions in one kernel call */
    CRNG_RUN = 2048,         /* the most positions whose misses are finished together */
    CRNG_FEW = 2,            /* up to this many draws are cheaper singly than by a kernel */
    CRNG_PAD = 32,           /* a kernel may write up to the next multiple of this many values */
    CRNG_MAX_LANES = 8,      /* and may read a column up to the next multiple of this many */
    CRNG_ARITY = 4,          /* the most arguments of a formula, and the most variates */
    CRNG_MAX_CONSTANTS = 32, /* the most cells that a law's set-up writes */
    CRNG_MEMOS = 4,          /* layers whose first cipher rounds one fill remembers */
    CRNG_GROUP = 32,         /* weights that are summed together: see weights.h */
};

/* Every formula accepts at least half of its trials, so this cap matters only if another thread
 * spoils an argument during a draw. It is high enough for a degenerate engine to be noticed first.
 */
enum { CRNG_MAX_ATTEMPTS = 1 << 17 };

/* The layer is the high half of the counter. Each use of the cipher has layers of its own. */
#define CRNG_NEXT_STEP UINT64_C(1)            /* bits 0-23: a sampler's successive words */
#define CRNG_NEXT_ATTEMPT (UINT64_C(1) << 24) /* bits 24-47: retries of a formula */
#define CRNG_NEXT_PART (UINT64_C(1) << 48)    /* bits 48-59: the variates of a compound */
#define CRNG_HALVES (UINT64_C(1) << 60)       /* 32-bit words */
#define CRNG_BYTES (UINT64_C(2) << 60)        /* bytes */
#define CRNG_SPLIT_KEYS (UINT64_C(3) << 60)   /* keys from rng_split */
#define CRNG_INNER_KEYS (UINT64_C(4) << 60)   /* keys of the samplers inside a sampler */
#define CRNG_ROW_KEYS (UINT64_C(5) << 60)     /* keys of the rows or columns of a keyed draw */
#define CRNG_STRING_KEYS (UINT64_C(6) << 60)  /* positions of the strings that are its ids */

/* One cell of a block: an argument, a constant, a variate or a result. */
typedef union {
    double real;
    int64_t count;
    uint64_t word;
} crng_value;

/* Room for a block of `count` values, on the stack until the calling function returns. Laws nest,
 * so each takes only the columns that it has: all of them together must fit a small stack. */
#define crng_stack_column(count) \
    ((crng_value *)crng_alloca(((count) + CRNG_PAD - 1) / CRNG_PAD * CRNG_PAD * sizeof(crng_value)))

/* The first two cipher rounds of 256 neighbouring counters: see reader.h. */
typedef struct {
    uint64_t differences[256][2];
    uint64_t layer, region;
} crng_memo;

typedef struct {
    int used;
    crng_memo memo[CRNG_MEMOS];
} crng_memos;

/* The positions of a block, and the layer to read at them. */
typedef struct {
    const uint64_t *key;
    uint64_t layer;
    uint64_t first;         /* the positions are first, first + 1, ... */
    const uint64_t *listed; /* or these, unless it is NULL */
    size_t count;
    crng_memos *memos; /* NULL, or scratch space that lasts as long as the key */
} crng_span;

/* A formula over a block. With `constants` its arguments are fixed; else `columns` holds them. */
typedef struct {
    const crng_value *constants;
    const crng_value *columns[CRNG_ARITY];
    const crng_value *variates[CRNG_ARITY];
    size_t count;
} crng_call;

/* The strips of a ziggurat: see ziggurat.h. `sign` is the sign bit if it is mirrored, else 0. */
typedef struct {
    const uint64_t *widths;
    uint64_t sign;
} crng_ziggurat;

/* All of a ziggurat, for the rest of the method: see blocks/wedge.h. */
enum {
    CRNG_BELL,    /* exp(-x^2 / 2) for x >= 0 */
    CRNG_DECAY,   /* exp(-x) for x >= 0 */
    CRNG_EXTREME, /* exp(1 - x - exp(-x)). Its strips left of 0 have negative widths. */
};
enum { CRNG_WEDGES = 4 * CRNG_PAD }; /* the most misses that one kernel call finishes */

typedef struct {
    int density;
    uint64_t sign;
    const uint64_t *widths;
    const uint32_t *widths32; /* in place of `widths`, for float32 */
    double *floors, *heights; /* of each strip */
} crng_strips;

/* A guide table for inversion of a discrete law: see guide.h. It decides nothing within the margin
 * of a sum, so the sums need be no more accurate than that. */
#define CRNG_GUIDE_MARGIN 0x1p-40

typedef struct {
    const int32_t *cells;
    int bits;
    const double *sums;
    const int64_t *values; /* NULL where each sum's value is its index */
    size_t size;
    int64_t base;
} crng_guide;

/* A quantile function: see inverse.h. A piece holds its first u, the reciprocal of its mass, and
 * six coefficients. guide[c] is the piece that holds (c - 1/2) / cells. */
typedef struct {
    const double *pieces; /* 8 to a piece */
    const double *ends;
    const uint32_t *guide;
    double rounder; /* 2^52 / cells, which is a power of two */
} crng_inverse;

/* A matrix: see blocks/linear_map.h. If it is triangular, row k is zero before column k. */
typedef struct {
    const double *panels;
    size_t inputs, outputs;
    int triangular;
} crng_factor;

/* `count` rows, each with a number to multiply it by. The steps between them are in doubles. */
typedef struct {
    const double *times, *rows;
    ptrdiff_t time_step, row_step, count;
} crng_multiples;

/* Kernels that can miss write the indices of their misses to `missed`, and return how many.
 * It needs room for CRNG_BLOCK + 1. A condition that holds everywhere lists only index 0. */
typedef size_t (*crng_formula_kernel)(const crng_call *, crng_value *out, uint16_t *missed);
typedef size_t (*crng_condition_kernel)(const crng_call *, uint16_t *holding);
typedef size_t (*crng_fused_kernel)(const crng_span *, crng_ziggurat, const crng_call *,
                                    crng_value *out, uint16_t *missed);

typedef struct {
    void (*encrypt)(const uint64_t *key, uint64_t low, uint64_t high, uint64_t *out);
    void (*encrypt_rounds)(const uint64_t *key, uint64_t low, uint64_t high, int rounds,
                           uint64_t *out);
    /* Each adds 1 to a position, atomically, and returns what layer 0 holds at its old value. */
    uint64_t (*take_word)(const uint64_t *key, uint64_t *position);
    uint32_t (*take_half)(const uint64_t *key, uint64_t *position);
    void (*words)(const crng_span *, crng_value *out);
    void (*halves)(const crng_span *, crng_value *out);
    void (*uniform)(const crng_span *, crng_value *out);
    void (*uniform32)(const crng_span *, float *out);
    size_t (*ziggurat)(const crng_span *, crng_ziggurat, crng_value *out, uint16_t *missed);
    size_t (*ziggurat32)(const crng_span *, const uint32_t *widths, int two_sided, float *out,
                         uint16_t *missed);
    size_t (*wedges)(const crng_span *, const crng_strips *, crng_value *out, uint16_t *missed);
    size_t (*integers)(const crng_span *, uint64_t low, uint32_t range, int item_size, void *out,
                       uint16_t *missed);
    const crng_fused_kernel *fused;
    size_t (*guide)(const crng_span *, const crng_guide *, crng_value *out, uint16_t *missed);
    void (*inverse)(const crng_inverse *, crng_value *values, size_t count);
    int lanes;
} crng_cipher;

/* What crng.compat needs in vectors: see blocks/stepping.h and blocks/numpy_variates.h. */
typedef struct {
    uint64_t low, high;
} crng_wide;

typedef struct {
    crng_wide state, increment;
} crng_pcg;

enum { CRNG_TWISTER_HALVES = 624 };

/* The order of a uniform's bits. MT19937's first half is high in a word, but low in a mere pair. */
enum { CRNG_PLAIN_WORDS, CRNG_TWISTER_WORDS, CRNG_TWISTER_PAIRS };

typedef struct {
    uint32_t key[CRNG_TWISTER_HALVES];
    int position;
} crng_twister;

/* One of NumPy's ziggurats. A word holds the number of a strip at `strip_shift`, perhaps a sign,
 * and a fraction, which is in the bits of `fraction` once the word is raised by `lift`.
 *
 * A strip is its width, less the top byte, which is the same for all and is part of `bias`. In its
 * place is a bound: a fraction with a lower top byte is surely accepted. */
typedef struct {
    uint64_t strips[256];
    uint64_t sign, fraction, bias;
    int strip_shift, lift;
} crng_numpy_ziggurat;

typedef struct {
    void (*pcg)(crng_pcg *, int is_dxsm, int as_units, size_t count, uint64_t *out);
    void (*twister_halves)(crng_twister *, size_t count, uint32_t *out);
    void (*twister_words)(crng_twister *, size_t count, uint64_t *out);
    void (*units)(const uint64_t *words, size_t count, int order, double *out);
    void (*polar_factors)(double *logs, const double *squares, size_t count);
    size_t (*ziggurat)(const crng_numpy_ziggurat *, const uint64_t *words, size_t count,
                       double *out, uint16_t *missed);
    void (*shift_and_scale)(double *values, size_t count, double shift, double scale);
    size_t (*sure_exp)(double *values, size_t count, uint16_t *doubtful);
    int (*multiplied)(const uint32_t *halves, size_t count, uint32_t range, uint32_t threshold,
                      uint64_t low, uint64_t *out);
    size_t (*masked)(const uint32_t *halves, size_t count, uint32_t mask, uint32_t most,
                     uint64_t low, uint64_t *out);
} crng_compat_kernels;

typedef struct {
    const crng_formula_kernel *formulas;
    const crng_condition_kernel *conditions;
    int (*any_outside)(const crng_value *, size_t count, uint64_t mask, uint64_t low,
                       uint64_t high);
    void (*to_float32)(const crng_value *, size_t count, float *out);
    void (*from_float32)(const float *, size_t count, crng_value *out);
    void (*to_narrow_counts)(const crng_value *, size_t count, int item_size, void *out);
    void (*linear_map)(const crng_factor *, const double *in, size_t rows, double *out);
    int (*group_sums)(const double *weights, size_t count, double *sums);
    double (*greatest)(const double *values, size_t count, double top);
    void (*subtract_rows)(const crng_multiples *, size_t width, double *out);
    crng_compat_kernels compat;
    int lanes;
} crng_arithmetic;

/* A back end. */
typedef struct {
    const char *name;
    const crng_cipher *cipher;
    const crng_arithmetic *arithmetic;
    unsigned needs;   /* CPU features, as dispatch.c numbers them */
    unsigned prefers; /* and those without which an earlier back end is faster */
} crng_kernels;

/* The one-lane form of each formula and condition, in the order of the kernels above. */
typedef struct {
    const char *name;
    int constants, rejects;
    void (*setup)(const crng_value *arguments, crng_value *constants);
    int (*value)(const crng_value *constants, const crng_value *variates, crng_value *out);
} crng_formula;

typedef struct {
    const char *name;
    int (*holds)(const crng_value *arguments);
} crng_condition;

/* A formula that has a kernel in fused.h, and what that kernel draws for it. */
enum { CRNG_FROM_UNIFORM, CRNG_FROM_ZIGGURAT, CRNG_FROM_ZIGGURAT_AND_HALF };

typedef struct {
    const char *name;
    int source, takes_columns;
} crng_fusion;

extern const crng_formula crng_formulas[];     /* ends with a NULL name */
extern const crng_condition crng_conditions[]; /* likewise */
extern const crng_fusion crng_fusions[];       /* likewise */

/* For a formula that inverts a count: up to `most` running sums, and the count of each. */
size_t crng_running_sums(int formula, const crng_value *constants, size_t most, double *sums,
                         int64_t *counts);

extern CRNG_HIDDEN const crng_kernels *crng_active; /* the back end in use */

/* Back end `index`, slowest first, or NULL past the last. */
const crng_kernels *crng_backend(int index);

/* Whether this CPU runs a back end rightly; and if `by_choice`, whether it also suits this CPU. */
int crng_can_use(const crng_kernels *, int by_choice);
int crng_agrees_with_portable(const crng_cipher *);

#endif
