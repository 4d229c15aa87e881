// Carry chains in x86-64 assembly. mulx leaves the flags alone, and adcx and adox each carry in a flag of
// their own, so a row of products is summed and added to memory in one pass. The assembler does the
// unrolling, which costs the compiler nothing.
#pragma once

#include "limb.hpp"

#ifdef TRUEDIGITS_X86_64

// clang-format off

// Repeats STEP(in, out) `count` times at the byte offsets .Lat = 0, 8, ... The high half of each product
// passes to the next step in `carry` and `high` by turns, and ends in `carry`.
#define TRUEDIGITS_ROW(STEP, count)                                                                          \
    ".set .Lat, 0\n"                                                                                         \
    ".rept (" count ") / 2\n" STEP("%[carry]", "%[high]") STEP("%[high]", "%[carry]") ".endr\n"              \
    ".if (" count ") & 1\n" STEP("%[carry]", "%[high]") "mov %[high], %[carry]\n.endif\n"
#define TRUEDIGITS_STEP(out, sum)                                                                            \
    "mulx .Lat(%[a]), %[low], " out "\n" sum "mov %[low], .Lat(%[r])\n.set .Lat, .Lat + 8\n"
#define TRUEDIGITS_MUL(in, out) TRUEDIGITS_STEP(out, "adcx " in ", %[low]\n")
#define TRUEDIGITS_ADD_MUL(in, out) TRUEDIGITS_STEP(out, "adox " in ", %[low]\nadcx .Lat(%[r]), %[low]\n")
#define TRUEDIGITS_SUB_MUL(in, out)                                                                          \
    TRUEDIGITS_STEP(out, "adox " in ", %[low]\nnot %[low]\nadcx .Lat(%[r]), %[low]\n")
#define TRUEDIGITS_BLOCK(code)                                                                               \
    __asm__ volatile("xor %k[zero], %k[zero]\n" code                                                         \
                     : [carry] "+&r"(carry), [low] "=&r"(low), [high] "=&r"(high), [zero] "=&r"(zero)        \
                     : [r] "r"(r), [a] "r"(a), "d"(c), [n] "i"(N)                                            \
                     : "cc", "memory")

// n % 4 single steps, then steps of four. lea, dec and jrcxz keep the carry flag.
#define TRUEDIGITS_CHAIN_STEPS(op, count)                                                                    \
    ".set .Lat, 0\n.rept " count "\n"                                                                        \
    "mov .Lat(%[a]), %[limb]\n" op " .Lat(%[b]), %[limb]\nmov %[limb], .Lat(%[r])\n"                         \
    ".set .Lat, .Lat + 8\n.endr\n"                                                                           \
    "lea .Lat(%[a]), %[a]\nlea .Lat(%[b]), %[b]\nlea .Lat(%[r]), %[r]\n"
#define TRUEDIGITS_CHAIN(op)                                                                                 \
    __asm__ volatile("test %[singles], %[singles]\njz 2f\n"                                                  \
                     "1:\n" TRUEDIGITS_CHAIN_STEPS(op, "1") "dec %[singles]\njnz 1b\n"                       \
                     "2: jrcxz 4f\n"                                                                         \
                     "3:\n" TRUEDIGITS_CHAIN_STEPS(op, "4") "dec %[fours]\njnz 3b\n"                         \
                     "4: adc $0, %[singles]"                                                                 \
                     : [r] "+&r"(r), [a] "+&r"(a), [b] "+&r"(b), [singles] "+&r"(singles),                   \
                       [fours] "+&c"(fours), [limb] "=&r"(limb)                                              \
                     :                                                                                       \
                     : "cc", "memory")

namespace truedigits::detail::limbs::adx {

/// r = a + b or a - b. Returns the carry or borrow.
template <bool Subtract>
TRUEDIGITS_INLINE Limb chain(Limb* r, const Limb* a, const Limb* b, std::size_t n) {
    Limb singles = n % 4;
    Limb fours = n / 4;
    Limb limb;
    if constexpr (Subtract) {
        TRUEDIGITS_CHAIN("sbb");
    } else {
        TRUEDIGITS_CHAIN("adc");
    }
    return singles;
}

/// N limbs of r = Sign (a c + carry), plus r unless Sign is 0, which stands for a plain product.
template <int Sign, std::size_t N>
TRUEDIGITS_INLINE Limb block(Limb* r, const Limb* a, Limb c, Limb carry) {
    Limb low, high, zero;
    if constexpr (Sign == 0) {
        TRUEDIGITS_BLOCK(TRUEDIGITS_ROW(TRUEDIGITS_MUL, "%c[n]") "adcx %[zero], %[carry]");
    } else if constexpr (Sign > 0) {
        TRUEDIGITS_BLOCK(TRUEDIGITS_ROW(TRUEDIGITS_ADD_MUL, "%c[n]")
                         "adox %[zero], %[carry]\nadcx %[zero], %[carry]");
    } else {
        // r - p = r + ~p + 1, so the carry flag starts set and ends as the complement of the borrow.
        TRUEDIGITS_BLOCK("stc\n" TRUEDIGITS_ROW(TRUEDIGITS_SUB_MUL, "%c[n]")
                         "adox %[zero], %[carry]\nsbb $-1, %[carry]");
    }
    return carry;
}

/// Rows of a truncated product shorter than this are in straight-line code.
inline constexpr std::size_t triangleLimbs = 24;

/// The first `rows` >= 1 rows of a truncated product, as `schoolbook::triangle` defines them. The rows of
/// one size begin those of the next, so one piece of code with an exit after each row serves all sizes.
template <std::size_t First, std::size_t Step>
TRUEDIGITS_INLINE void triangle(Limb* r, const Limb* a, const Limb* b, std::size_t rows) {
    Limb low, high, carry, zero;
    __asm__ volatile(
        ".set .Lrow, 0\n"
        ".rept %c[most]\n"
        ".set .Llength, %c[first] + .Lrow * %c[step]\n"
        "mov 8 * .Lrow(%[b]), %%rdx\n"
        "xor %k[zero], %k[zero]\n"
        "mulx -8(%[a]), %[low], %[carry]\n"
        TRUEDIGITS_ROW(TRUEDIGITS_ADD_MUL, ".Llength")
        "adox %[zero], %[carry]\n"
        "adcx %[zero], %[carry]\n"
        "mov %[carry], .Lat(%[r])\n"
        ".if %c[step] - 1\nmov %[zero], 8 + .Lat(%[r])\n.endif\n"
        "sub $8, %[a]\n"
        "dec %[rows]\n"
        "jz 1f\n"
        ".set .Lrow, .Lrow + 1\n"
        ".endr\n"
        "1:"
        : [a] "+&r"(a), [rows] "+&r"(rows), [carry] "=&r"(carry), [low] "=&r"(low), [high] "=&r"(high),
          [zero] "=&r"(zero)
        : [r] "r"(r), [b] "r"(b), [first] "i"(First), [step] "i"(Step), [most] "i"(triangleLimbs / Step)
        : "rdx", "cc", "memory");
}

/// r = 2 r + carry + the sum of a[i]^2 B^(2i), on 2n >= 2 limbs, with carry <= 2.
TRUEDIGITS_INLINE void doubleAndAddSquares(Limb* r, const Limb* a, std::size_t n, Limb carry) {
    Limb low, high;
    __asm__ volatile(
        "mov (%[a]), %%rdx\n"
        "mulx %%rdx, %[low], %[high]\n"
        "add %[limb], %[low]\n" // no square is -1 or -2 modulo B, so this cannot carry
        "test %[low], %[low]\n"
        "1: mov (%[r]), %[limb]\n"
        "adcx %[limb], %[limb]\n"
        "adox %[low], %[limb]\n"
        "mov %[limb], (%[r])\n"
        "mov 8(%[r]), %[limb]\n"
        "adcx %[limb], %[limb]\n"
        "adox %[high], %[limb]\n"
        "mov %[limb], 8(%[r])\n"
        "lea -1(%[n]), %[n]\n"
        "jrcxz 2f\n"
        "lea 8(%[a]), %[a]\n"
        "lea 16(%[r]), %[r]\n"
        "mov (%[a]), %%rdx\n"
        "mulx %%rdx, %[low], %[high]\n"
        "jmp 1b\n"
        "2:"
        : [r] "+&r"(r), [a] "+&r"(a), [n] "+&c"(n), [low] "=&r"(low), [high] "=&r"(high), [limb] "+&r"(carry)
        :
        : "rdx", "cc", "memory");
}

// clang-format on

} // namespace truedigits::detail::limbs::adx

#undef TRUEDIGITS_ROW
#undef TRUEDIGITS_STEP
#undef TRUEDIGITS_MUL
#undef TRUEDIGITS_ADD_MUL
#undef TRUEDIGITS_SUB_MUL
#undef TRUEDIGITS_BLOCK
#undef TRUEDIGITS_CHAIN_STEPS
#undef TRUEDIGITS_CHAIN

#endif
