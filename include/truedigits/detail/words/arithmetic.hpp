// Arithmetic on decimal words.
#pragma once

#include "../limbs/radix.hpp"
#include "../limbs/sqrt.hpp"
#include "word.hpp"

#include <algorithm>

namespace truedigits::detail::words {

inline Word add(Word* r, const Word* a, const Word* b, std::size_t n) {
    Word carry = 0;
    while (n-- > 0) {
        const Word sum = a[n] + b[n] + carry;
        carry = static_cast<Word>(sum >= base);
        r[n] = sum - carry * base;
    }
    return carry;
}

inline Word sub(Word* r, const Word* a, const Word* b, std::size_t n) {
    Word borrow = 0;
    while (n-- > 0) {
        const Word difference = a[n] - b[n] - borrow;
        borrow = static_cast<Word>(difference >= base);
        r[n] = difference + borrow * base;
    }
    return borrow;
}

inline Word addWord(Word* r, std::size_t n, Word c) {
    while (c != 0 && n-- > 0) {
        const Word sum = r[n] + c;
        c = static_cast<Word>(sum >= base);
        r[n] = sum - c * base;
    }
    return c;
}

inline Word subWord(Word* r, std::size_t n, Word c) {
    while (c != 0 && n-- > 0) {
        const Word difference = r[n] - c;
        c = static_cast<Word>(difference >= base);
        r[n] = difference + c * base;
    }
    return c;
}

inline int compare(const Word* a, const Word* b, std::size_t n) {
    for (std::size_t i = 0; i < n; ++i) {
        if (a[i] != b[i]) {
            return a[i] < b[i] ? -1 : 1;
        }
    }
    return 0;
}

inline void mul(Word* r, const Word* a, std::size_t na, const Word* b, std::size_t nb) {
    std::fill_n(r, na + nb, 0);
    for (std::size_t i = na; i-- > 0;) {
        std::uint64_t carry = 0;
        for (std::size_t j = nb; j-- > 0;) {
            carry += std::uint64_t{a[i]} * b[j] + r[i + j + 1];
            r[i + j + 1] = static_cast<Word>(carry % base);
            carry /= base;
        }
        r[i] = static_cast<Word>(carry);
    }
}

inline void mulHigh(Word* r, std::size_t nr, const Word* a, std::size_t na, const Word* b, std::size_t nb) {
    Buffer<Word, 128> product(na + nb);
    mul(product.data(), a, na, b, nb);
    std::copy_n(product.data(), nr, r);
}

/// The first `count` words of a, padded with zeros, as an integer.
inline Buffer<limbs::Limb, 64> leadingInteger(const Word* a, std::size_t na, std::size_t count) {
    Buffer<Word, 128> padded(count);
    std::fill(std::copy_n(a, std::min(na, count), padded.data()), padded.end(), 0);
    Buffer<limbs::Limb, 64> result(limbs::limbsForWords(count));
    result.shrink(limbs::fromWords(result.data(), padded.data(), count));
    return result;
}

inline void divide(Word* q, std::size_t nq, const Word* a, std::size_t na, const Word* b, std::size_t nb) {
    const auto x = leadingInteger(a, na, nq + nb - 1);
    const auto y = leadingInteger(b, nb, nb);
    if (x.size() < y.size()) {
        std::fill_n(q, nq, 0);
        return;
    }
    Buffer<limbs::Limb, 64> result(x.size() + 1);
    limbs::divRem(result.data() + y.size(), result.data(), x.data(), x.size(), y.data(), y.size());
    limbs::toWords(q, nq, result.data() + y.size(), x.size() - y.size() + 1);
}

inline void sqrt(Word* r, std::size_t nr, const Word* a, std::size_t na, bool odd) {
    using limbs::Limb;
    const auto x = leadingInteger(a, na, 2 * nr - (odd ? 0 : 1));
    const std::size_t n = x.size() + 2 - x.size() % 2;
    const unsigned half = static_cast<unsigned>(std::countl_zero(x[x.size() - 1])) / 2;
    Buffer<Limb, 128> scratch(2 * n);
    std::fill(scratch.begin(), scratch.end(), 0);
    limbs::shiftLeft(scratch.data() + n - x.size(), x.data(), x.size(), 2 * half);
    Limb* root = scratch.data() + n;
    limbs::sqrtFraction(root, scratch.data(), n);
    const std::size_t excess = 64 * n - 32 * x.size() + half;
    limbs::shiftRight(root, root, n, static_cast<unsigned>(excess % 64));
    limbs::toWords(r, nr, root + excess / 64, n - excess / 64);
}

} // namespace truedigits::detail::words
