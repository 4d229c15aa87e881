// An approximate inverse R of a real matrix of intervals, and the proof that I - R A is a contraction.
#pragma once

#include "lu_factors.hpp"

namespace truedigits::detail::solving {

using Bounds = std::vector<Bound>;

inline Bounds operator+(Bounds a, const Bounds& b) {
    std::transform(a.begin(), a.end(), b.begin(), a.begin(), std::plus());
    return a;
}

inline Bounds operator*(const Square<Bound>& matrix, const Bounds& vector) {
    Bounds product(vector.size());
    for (std::size_t i = 0; i < vector.size(); ++i) {
        product[i] = dot(&matrix(i, 0), vector.data(), vector.size());
    }
    return product;
}

/// Gauss and Jordan's elimination, in place. False if the inverse is huge.
inline bool invertRoughly(Square<double>& a, const Effort& effort) {
    constexpr double huge = 0x1p60;
    const std::size_t n = a.size();
    std::vector<std::size_t> pivots(n);
    for (std::size_t k = 0; k < n; ++k) {
        effort.poll();
        pivots[k] = k;
        for (std::size_t i = k; i < n; ++i) {
            pivots[k] = std::abs(a(i, k)) > std::abs(a(pivots[k], k)) ? i : pivots[k];
        }
        a.swapRows(k, pivots[k]);
        const double pivot = std::exchange(a(k, k), 1);
        if (!(std::abs(pivot) > 1 / huge)) {
            return false;
        }
        double* row = &a(k, 0);
        std::for_each(row, row + n, [pivot](double& x) { x /= pivot; });
        for (std::size_t i = 0; i < n; ++i) {
            if (i != k) {
                const double factor = std::exchange(a(i, k), 0);
                std::transform(row, row + n, &a(i, 0), &a(i, 0),
                               [factor](double x, double y) { return y - factor * x; });
            }
        }
    }
    for (std::size_t k = n; k-- > 0;) {
        for (std::size_t i = 0; i < n; ++i) {
            std::swap(a(i, k), a(i, pivots[k]));
        }
    }
    return std::all_of(&a(0, 0), &a(0, 0) + n * n, [](double x) { return std::abs(x) < huge; });
}

/// For every matrix A within the intervals, |I - R A| <= G = defect + |R| (slack + radii). If G v <= a v for
/// a positive vector v and an a < 1, every such A is regular.
class Preconditioner {
public:
    /// The precision that stands for doubles.
    static constexpr Bits roughBits = 52;

    Square<Ball> inverse;
    Square<Bound> magnitudes; ///< |R|
    Square<Bound> radii;      ///< of A
    Bounds weights;           ///< v
    Bounds images;            ///< G v
    Bound contraction;        ///< a
    Bound noise;              ///< what `contraction` would be if A were exact

    /// R is computed to `bits`.
    TRUEDIGITS_APART Preconditioner(const Square<Ball>& a, Bits bits, const Effort& effort)
        : inverse(a.size()), magnitudes(a.size()), radii(a.size()), defect_(a.size()), slack_(a.size()) {
        findScales(a);
        if (bits > roughBits) {
            invertPrecisely(a, bits, effort);
        } else if (!invertInDoubles(a, effort)) {
            noise = contraction = Bound::infinite();
            return;
        }
        for (std::size_t i = 0; i < a.size(); ++i) {
            for (std::size_t j = 0; j < a.size(); ++j) {
                magnitudes(i, j) = inverse(i, j).upper();
                radii(i, j) = a(i, j).radius();
            }
        }
        contract();
    }

    /// The norm that the weights define.
    [[nodiscard]] Bound norm(const Bounds& vector) const {
        Bound most;
        for (std::size_t i = 0; i < weights.size(); ++i) {
            most = std::max(most, vector[i] / weights[i]);
        }
        return most;
    }

    /// If e = z + (I - R A) e, this times images[i] bounds |e_i - z_i|.
    [[nodiscard]] Bound reachOf(const Bounds& z) const {
        return norm(z) / differenceBelow(unity, contraction);
    }

    /// Widens the intervals by the errors of the factors of a real matrix, or of the complex one that it
    /// stands for.
    void include(const Square<Bound>& errors) {
        const std::size_t parts = radii.size() / errors.size();
        for (std::size_t i = 0; i < radii.size(); ++i) {
            for (std::size_t j = 0; j < radii.size(); ++j) {
                radii(i, j) += errors(i / parts, j / parts);
            }
        }
        contract();
    }

private:
    /// Sets `images`, `contraction` and `noise`. Steps of the power method find better weights, if they
    /// matter.
    TRUEDIGITS_APART void contract() {
        constexpr int mostSteps = 12;
        for (int step = 0;; ++step) {
            const Bounds rounding = defect_ * weights + magnitudes * (slack_ * weights);
            images = rounding + magnitudes * (radii * weights);
            noise = norm(rounding);
            contraction = norm(images);
            if (contraction.exponent() < -guardBits || !contraction.isFinite() || step == mostSteps) {
                return;
            }
            for (std::size_t i = 0; i < weights.size(); ++i) {
                weights[i] = images[i] / contraction + ldexp(weights[i], -4);
            }
        }
    }

    /// Powers of two by which the rows and then the columns are divided, so that each has entries up to 1.
    void findScales(const Square<Ball>& a) {
        const std::size_t n = a.size();
        constexpr Bits none = Bound().exponent();
        rowScales_.assign(n, none);
        columnScales_.assign(n, none);
        for (std::size_t i = 0; i < n; ++i) {
            for (std::size_t j = 0; j < n; ++j) {
                rowScales_[i] = std::max(rowScales_[i], a(i, j).exponent());
            }
            rowScales_[i] = rowScales_[i] == none ? 0 : rowScales_[i];
            for (std::size_t j = 0; j < n; ++j) {
                columnScales_[j] =
                    std::max(columnScales_[j], a(i, j).isZero() ? none : a(i, j).exponent() - rowScales_[i]);
            }
        }
        for (Bits& scale : columnScales_) {
            scale = scale == none ? 0 : scale;
            weights.push_back(Bound::powerOfTwo(-scale));
        }
    }

    /// In any rounding mode a double is within u = 2^-52 of what it stands for, and a sum of n products is
    /// within 2 n u of their magnitudes' sum. Entries below 2^-tinyBits are dropped, so that no product
    /// underflows.
    bool invertInDoubles(const Square<Ball>& a, const Effort& effort) {
        constexpr Bits tinyBits = 400;
        const std::size_t n = a.size();
        const Bound rounding = Bound::above(2 * n + 4, -roughBits);
        Square<double> scaled(n);
        for (std::size_t i = 0; i < n; ++i) {
            for (std::size_t j = 0; j < n; ++j) {
                const Ball& x = a(i, j);
                const Bits exponent = x.exponent() - rowScales_[i] - columnScales_[j];
                const bool isKept = !x.isZero() && exponent > -tinyBits;
                Limb top = 0;
                x.read(&top, 1, isKept ? limbBits - 1 - x.exponent() : 0);
                const auto value = static_cast<double>(x.isNegative() ? -static_cast<std::int64_t>(top >> 1)
                                                                      : static_cast<std::int64_t>(top >> 1));
                scaled(i, j) = isKept ? std::ldexp(value, static_cast<int>(exponent - limbBits + 2)) : 0;
                slack_(i, j) = x.midpointAbove() * (isKept ? rounding : unity);
            }
        }
        Square<double> rough = scaled;
        if (!invertRoughly(rough, effort)) {
            return false;
        }
        std::vector<double> row(n);
        for (std::size_t i = 0; i < n; ++i) {
            effort.poll();
            std::fill(row.begin(), row.end(), 0);
            for (std::size_t k = 0; k < n; ++k) {
                int exponent = 0;
                const double fraction = std::frexp(rough(i, k), &exponent);
                if (exponent > -tinyBits) {
                    const auto integer = static_cast<std::int64_t>(fraction * 0x1p53);
                    inverse(i, k) = ldexp(Ball(integer), exponent - 53 - columnScales_[i] - rowScales_[k]);
                    std::transform(row.begin(), row.end(), &scaled(k, 0), row.begin(),
                                   [factor = rough(i, k)](double sum, double x) { return sum + factor * x; });
                }
            }
            for (std::size_t j = 0; j < n; ++j) {
                // A difference of doubles is off by far less than its own size.
                const Bound entry =
                    i == j ? ldexp(boundAbove(std::abs(1 - row[j])), 1) : boundAbove(std::abs(row[j]));
                defect_(i, j) = ldexp(entry, columnScales_[j] - columnScales_[i]);
            }
        }
        return true;
    }

    /// The rows of R solve the transposed system, which makes R A near I whatever A R is.
    void invertPrecisely(const Square<Ball>& a, Bits bits, const Effort& effort) {
        const std::size_t n = a.size();
        Square<Ball> transposed(n);
        for (std::size_t i = 0; i < n * n; ++i) {
            transposed(i / n, i % n) = a(i % n, i / n);
        }
        LuFactors<Ball> factors(transposed, bits, effort);
        ProductSum sum;
        for (std::size_t i = 0; i < n; ++i) {
            effort.poll();
            std::vector<Ball> unit(n);
            unit[i] = 1;
            const std::vector<Ball> row = factors.solve(unit).x;
            for (std::size_t j = 0; j < n; ++j) {
                sum.add(unit[j]);
                for (std::size_t k = 0; k < n; ++k) {
                    sum.add(row[k], transposed(j, k), true);
                }
                defect_(i, j) = sum.take(bits).upper();
                inverse(i, j) = row[j];
            }
        }
    }

    Square<Bound> defect_;
    Square<Bound> slack_;
    std::vector<Bits> rowScales_;
    std::vector<Bits> columnScales_;
};

} // namespace truedigits::detail::solving
