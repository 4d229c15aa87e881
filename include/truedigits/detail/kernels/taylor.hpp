// The Taylor series of the fixed-point kernels, and their sums by rectangular splitting.
#pragma once

#include "fixed_point.hpp"

#include <cassert>
#include <numeric>

namespace truedigits::detail::kernels {

/// The series S(z) = z/d_1 +- z^2/d_2 + z^3/d_3 +- ..., where d_k is stride * k + offset or its factorial.
struct Taylor {
    Limb stride;
    Limb offset;
    bool factorial;
    bool alternating;

    /// d_k for a series without factorials, and d_k / d_(k-1) for one with them.
    [[nodiscard]] constexpr Limb step(std::size_t k) const {
        const Limb top = stride * k + offset;
        return factorial && stride == 2 ? top * (top - 1) : top;
    }
};

inline constexpr Taylor expTaylor{1, 1, true, false};  // exp t = 1 + t + t S(t)
inline constexpr Taylor logTaylor{1, 1, false, false}; // -log(1 - t) = t + t S(t)
inline constexpr Taylor sinTaylor{2, 1, true, true};   // sin t = t - t S(t^2)
inline constexpr Taylor cosTaylor{2, 0, true, true};   // cos t = 1 - S(t^2)
inline constexpr Taylor coshTaylor{2, 0, true, false}; // cosh t = 1 + S(t^2)
inline constexpr Taylor atanTaylor{2, 1, false, true}; // atan t = t - t S(t^2)

/// The least k for which z < 2^-zeros makes z^k / d_k < 2^-(bits + 1). The tail from k on is then below
/// 2^-bits.
inline std::size_t firstNegligibleTerm(const Taylor& series, Bits zeros, Bits bits) {
    std::size_t k = 1;
    for (Bits lost = zeros; lost <= bits; lost += zeros) {
        ++k;
        lost += series.factorial ? bitLength(series.step(k)) - 1 : 0;
    }
    return k;
}

/// A common denominator leaves room for a sum of up to twice itself, and for its sign.
inline constexpr Limb maxDenominator = Limb{1} << 62;

/// Integer coefficients for 1 +- S(z), in a series without factorials. Terms are gathered in groups whose
/// least common denominator fits a limb.
class SplittingTable {
public:
    /// The zeros that a table leaves are at least 1/145 of the precision.
    static constexpr std::size_t maxTerms = 160;

    struct Term {
        Limb weight = 0;      ///< the term's coefficient times its group's denominator
        Limb denominator = 0; ///< the group's; zero but at a group's first term, which has an even index
        Limb tailWeight = 1;  ///< at a group's last term, the weight of all later groups
    };

    constexpr explicit SplittingTable(const Taylor& series) {
        for (std::size_t first = 0; first < maxTerms;) {
            first = fillGroup(series, first);
        }
    }

    const Term& operator[](std::size_t k) const { return terms_[k]; }

private:
    constexpr std::size_t fillGroup(const Taylor& series, std::size_t first) {
        Limb denominator = 1;
        std::size_t end = first;
        for (; end < maxTerms; end += 2) {
            // Neighbouring denominators are coprime.
            Limb factor = series.step(end) * series.step(end + 1);
            factor /= std::gcd(factor, denominator);
            if (denominator >= maxDenominator / factor) {
                break;
            }
            denominator *= factor;
        }
        for (std::size_t k = first; k < end; ++k) {
            terms_[k].weight = denominator / series.step(k);
        }
        terms_[first].denominator = denominator;
        terms_[end - 1].tailWeight = denominator;
        return end;
    }

    std::array<Term, maxTerms> terms_{};
};

/// The powers z, z^2, ..., z^count of a fraction, each at most 2 * productError ulps too small.
class Powers {
public:
    static constexpr std::size_t maxCount = 40;

    Powers(const Limb* z, std::size_t width, std::size_t count) : width_(width), limbs_(width * count) {
        std::copy_n(z, width, limbs_.data());
        sizes_[1] = limbs::significant(z, width);
        for (std::size_t i = 2; i <= count; ++i) {
            const std::size_t a = i / 2;
            const std::size_t b = i - a;
            sizes_[i] = 0;
            if (sizes_[a] + sizes_[b] > width) {
                Limb* power = limbs_.data() + (i - 1) * width;
                const std::size_t size = sizes_[a] + sizes_[b] - width;
                mulTop(power, size, data(a), sizes_[a], data(b), sizes_[b]);
                sizes_[i] = limbs::significant(power, size);
            }
        }
    }

    /// z^i has size(i) limbs from data(i) on; the higher limbs of the fraction are zero.
    [[nodiscard]] const Limb* data(std::size_t i) const { return limbs_.data() + (i - 1) * width_; }
    [[nodiscard]] std::size_t size(std::size_t i) const { return sizes_[i]; }

private:
    std::size_t width_;
    Buffer<Limb, 512> limbs_;
    std::array<std::size_t, maxCount + 1> sizes_;
};

/// A sum in two's complement with one integer limb, whose lowest limbs are not yet in use.
class SplittingSum {
public:
    SplittingSum(std::size_t width, std::size_t unused)
        : width_(width), unused_(unused), limbs_(frame(width)) {
        std::fill(limbs_.begin(), limbs_.end(), Limb{0});
    }

    TRUEDIGITS_INLINE void addTerm(const Powers& powers, std::size_t i, Limb weight, bool subtract) {
        if (i == 0) {
            limbs_[width_] += weight;
        } else if (powers.size(i) > unused_) {
            const std::size_t count = powers.size(i) - unused_;
            const Limb* power = powers.data(i) + unused_;
            Limb* rest = used() + count;
            if (subtract) {
                limbs::subLimb(rest, rest, size() - count, limbs::subMulLimb(used(), power, count, weight));
            } else {
                limbs::addLimb(rest, rest, size() - count, limbs::addMulLimb(used(), power, count, weight));
            }
        }
    }

    void divide(Limb divisor) {
        makePositive();
        limbs::divLimb(used(), used(), limbs::significant(used(), size()), divisor);
    }

    void multiply(Limb factor) { limbs::mulLimb(used(), used(), size(), factor); }

    /// Multiplies by z^i, and from then on leaves only `unused` limbs out.
    void multiply(const Powers& powers, std::size_t i, std::size_t unused) {
        makePositive();
        const std::size_t count = std::max(powers.size(i) + 1, unused) - unused;
        auto product = frame(width_);
        if (count > 0) {
            mulTop(product.data(), count, used(), size(), powers.data(i), powers.size(i));
        }
        unused_ = unused;
        std::fill_n(std::copy_n(product.data(), count, used()), size() - count, Limb{0});
    }

    /// Writes sum - 1, or 1 - sum if `alternating`, or zero if errors made that negative.
    void writeDistanceFromOne(Limb* fraction, bool alternating) const {
        if (alternating == (limbs_[width_] != 0)) {
            std::fill_n(fraction, width_, Limb{0});
        } else if (alternating) {
            limbs::negate(fraction, limbs_.data(), width_);
        } else {
            std::copy_n(limbs_.data(), width_, fraction);
        }
    }

private:
    Limb* used() { return limbs_.data() + unused_; }
    [[nodiscard]] std::size_t size() const { return width_ + 1 - unused_; }

    /// A tail that starts at an even index is positive, so this only brings the sum nearer the truth.
    void makePositive() {
        if (static_cast<std::int64_t>(limbs_[width_]) < 0) {
            std::fill_n(used(), size(), Limb{0});
        }
    }

    std::size_t width_;
    std::size_t unused_;
    Frame limbs_;
};

/// Evaluates series at one z < 2^-8, whose powers they share. A result is off by its tail, which is below
/// 2^-bits, and by error() ulps.
class TaylorSum {
public:
    TRUEDIGITS_APART TaylorSum(const Limb* z, std::size_t width, Bits bits, const Taylor& slowest)
        : width_(width), zeros_(leadingZeros(z, width)), terms_(firstNegligibleTerm(slowest, zeros_, bits)),
          block_(blockLength(terms_, slowest)), powers_(z, width, block_) {
        assert(zeros_ >= 8);
    }

    /// With u = productError, a term brings its power's 2u + 1 and at most one division; a giant step, of
    /// which there is at most one for two terms, brings u and 4/3 of its power's 2u. That is below 5u a term,
    /// and after the reduction by a table below 2^21 in all.
    [[nodiscard]] Limb error() const { return 5 * terms_ * productError(width_); }
    static_assert(5 * SplittingTable::maxTerms * productError(maxFixedLimbs) < Limb{1} << 21);

    /// For a series with factorials. Going down, the sum is that from term k on over term k's coefficient,
    /// times a denominator that gathers the steps until it would outgrow a limb.
    TRUEDIGITS_APART void evaluate(Limb* result, const Taylor& series) const {
        Limb denominator = 1;
        sumDown(result, series, [&](SplittingSum& sum, std::size_t k, std::size_t power) {
            denominator *= k + 1 < terms_ ? series.step(k + 1) : 1;
            sum.addTerm(powers_, power, denominator, series.alternating && k % 2 != 0);
            if (k % 2 == 0 && (k == 0 || !fitsLimb(denominator, series.step(k) * series.step(k - 1)))) {
                sum.divide(std::exchange(denominator, 1));
            }
        });
    }

    /// For a series without factorials.
    template <const Taylor& Series>
    void evaluate(Limb* result) const {
        static constexpr SplittingTable table(Series);
        assert(terms_ <= SplittingTable::maxTerms);
        sumDown(result, Series, [&](SplittingSum& sum, std::size_t k, std::size_t power) {
            const SplittingTable::Term& term = table[k];
            if (term.tailWeight != 1) {
                sum.multiply(term.tailWeight);
            }
            sum.addTerm(powers_, power, term.weight, Series.alternating && k % 2 != 0);
            if (term.denominator != 0) {
                sum.divide(term.denominator);
            }
        });
    }

private:
    static bool fitsLimb(Limb denominator, Limb factor) {
        return isBelow(limbs::mulWide(denominator, factor), {maxDenominator, 0});
    }

    /// Even, so that blocks start with a positive term. Giant steps run at half precision on average, so a
    /// block is shorter than the square root of the length, unless two series share the powers.
    static std::size_t blockLength(std::size_t terms, const Taylor& slowest) {
        const std::size_t work = (slowest.factorial && slowest.alternating ? 4 : 3) * terms / 4;
        std::size_t block = 2;
        while ((block + 1) * (block + 1) < work && block < Powers::maxCount) {
            block += 2;
        }
        return block;
    }

    /// The block that starts at term k reaches the sum multiplied by z^k, so it can do without these limbs.
    [[nodiscard]] std::size_t unusedLimbs(std::size_t k) const {
        return std::min(width_, static_cast<std::size_t>(k * static_cast<Limb>(zeros_) / limbBits));
    }

    /// Calls `addTerm(sum, k, power of z)` for each term from the last, and takes the giant steps between
    /// blocks.
    template <class AddTerm>
    void sumDown(Limb* result, const Taylor& series, const AddTerm& addTerm) const {
        std::size_t index = (terms_ - 1) % block_;
        SplittingSum sum(width_, unusedLimbs(terms_ - 1 - index));
        for (std::size_t k = terms_; k-- > 0; --index) {
            addTerm(sum, k, index);
            if (index == 0 && k > 0) {
                sum.multiply(powers_, block_, unusedLimbs(k - block_));
                index = block_;
            }
        }
        sum.writeDistanceFromOne(result, series.alternating);
    }

    std::size_t width_;
    Bits zeros_;
    std::size_t terms_;
    std::size_t block_;
    Powers powers_;
};

} // namespace truedigits::detail::kernels
