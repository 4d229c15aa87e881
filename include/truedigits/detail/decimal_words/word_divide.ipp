// The bodies of word_divide.hpp.
#pragma once

#include "word_divide.hpp"
#include "word_linear.hpp"
#include "word_long_division.hpp"
#include "word_multiply.hpp"

namespace truedigits::detail::words {

/// Words `from` to `from + count` of w, where words past the end are zero.
inline void copyWindow(Word* r, const Word* w, std::size_t n, std::size_t from, std::size_t count) {
    const std::size_t present = from < n ? lesser(n - from, count) : 0;
    if (present != 0) {
        std::memcpy(r, w + from, present * sizeof(Word));
    }
    fill(r + present, count - present, 0);
}

/// a - x y, which is known to lie in [0, W^(3-h)), from the word of weight W^(2-h) to that of W^-n, within
/// 1 of the last. x has h words; x and y have one word before the point, and a has `whole`.
TRUEDIGITS_STEERING Buffer<Word, 1> residual(std::size_t n, const Word* a, std::size_t na, std::size_t whole,
                                             const Word* x, std::size_t h, const Word* y, std::size_t ny) {
    const std::size_t count = n + 3 - h;
    Buffer<Word, 1> product(h + ny + count);
    Word* window = product.data() + h + ny;
    mul(product.data(), x, h, y, ny);
    copyWindow(window, product.data(), h + ny, h - 1, count);
    Buffer<Word, 1> difference(count);
    copyWindow(difference.data(), a, na, h - 3 + whole, count);
    sub(difference.data(), difference.data(), window, count);
    return difference;
}

/// Extends the h words of r to n, and adds a correction to the last `count`. Stops short of overflow.
inline void addCorrection(Word* r, std::size_t n, std::size_t h, const Word* correction, std::size_t count) {
    fill(r + h, n - h, 0);
    if (addWord(r, n - count, add(r + n - count, r + n - count, correction, count)) != 0) {
        fill(r, n, base - 1);
    }
}

/// x = 1 / b is good to 2 W^-h of itself, so a x less 2 units is too low by under 6 units of word h - 1.
/// The residual times x gives the rest, with errors far below the truncation of that product.
TRUEDIGITS_STEERING void newtonDivide(Word* q, std::size_t nq, const Word* a, std::size_t na, const Word* b,
                                      std::size_t nb) {
    const std::size_t h = nq / 2 + 2;
    const Word one = 1;
    Buffer<Word, 1> x(h + 2);
    Buffer<Word, 1> product(h + 2);
    divide(x.data(), x.size(), &one, 1, b, nb);
    mulHigh(product.data(), h + 1, a, na, x.data(), x.size());
    if (subWord(product.data(), h + 1, 2) != 0) {
        fill(product.data(), h + 1, 0);
    }
    std::memcpy(q, product.data() + 1, h * sizeof(Word));
    const Buffer<Word, 1> excess = residual(nq, a, na, 1, q, h, b, nb);
    mulHigh(product.data(), excess.size(), excess.data(), excess.size(), x.data(), x.size());
    addCorrection(q, nq, h, product.data(), excess.size());
}

TRUEDIGITS_BODY void divide(Word* q, std::size_t nq, const Word* a, std::size_t na, const Word* b,
                            std::size_t nb) {
    // Later words of b change a quotient below W by under W^-nq.
    nb = lesser(nb, nq + 2);
    (nb < limbs::crossovers().newtonWords ? longDivide : newtonDivide)(q, nq, a, na, b, nb);
}

/// s is made too low by under 4 units of word h - 1. Heron's step (a - s^2) / (2s) then overshoots by under
/// 8 W^(2-2h), which is far below the last word.
TRUEDIGITS_STEERING void newtonSqrt(Word* r, std::size_t nr, const Word* a, std::size_t na, bool odd) {
    const std::size_t h = nr / 2 + 2;
    sqrt(r, h, a, na, odd);
    subWord(r, h, 2);
    if (r[0] == 0) {
        fill(r, h, 0);
        r[0] = 1;
    }
    Buffer<Word, 1> excess = residual(nr, a, na, odd ? 2 : 1, r, h, r, h);
    Word carry = 0;
    for (Word& word : excess) {
        const Word value = word + carry * base;
        carry = word % 2;
        word = value / 2;
    }
    Buffer<Word, 1> step(excess.size() - 1);
    divide(step.data(), step.size(), excess.data(), excess.size(), r, h);
    addCorrection(r, nr, h, step.data(), step.size());
}

TRUEDIGITS_BODY void sqrt(Word* r, std::size_t nr, const Word* a, std::size_t na, bool odd) {
    (nr < limbs::crossovers().newtonWords ? longSqrt : newtonSqrt)(r, nr, a, na, odd);
}

} // namespace truedigits::detail::words
