// Dense matrices of balls, and Gaussian elimination on their midpoints.
#pragma once

#include "effort.hpp"
#include "product_sum.hpp"

#include <numeric>

namespace truedigits::detail::solving {

inline Ball inverse(const Ball& x, Bits bits) {
    return div(1, x, bits);
}

template <class T>
class Square {
public:
    explicit Square(std::size_t size = 0) : size_(size), entries_(size * size) {}

    [[nodiscard]] std::size_t size() const { return size_; }
    T& operator()(std::size_t row, std::size_t column) { return entries_[row * size_ + column]; }
    const T& operator()(std::size_t row, std::size_t column) const { return entries_[row * size_ + column]; }

    [[nodiscard]] std::vector<T> column(std::size_t j) const {
        std::vector<T> result;
        for (std::size_t i = 0; i < size_; ++i) {
            result.push_back((*this)(i, j));
        }
        return result;
    }

    void swapRows(std::size_t a, std::size_t b) {
        if (a != b) {
            std::swap_ranges(&(*this)(a, 0), &(*this)(a, 0) + size_, &(*this)(b, 0));
        }
    }

private:
    std::size_t size_;
    std::vector<T> entries_;
};

/// Exact triangular factors L and U whose product is near the rows of a matrix in another order, by Crout's
/// scheme with partial pivoting.
template <class Scalar>
class LuFactors {
public:
    TRUEDIGITS_APART LuFactors(const Square<Scalar>& a, Bits bits, const Effort& effort)
        : factors_(a.size()), errors_(a.size()), lower_(a.size()), rows_(a.size()), bits_(bits) {
        const std::size_t n = a.size();
        std::iota(rows_.begin(), rows_.end(), 0);
        std::vector<Bits> scales(n, Bound().exponent());
        for (std::size_t i = 0; i < n * n; ++i) {
            scales[i / n] = std::max(scales[i / n], a(i / n, i % n).exponent());
        }
        const auto reduce = [&](std::size_t i, std::size_t j) {
            sum_.add(a(rows_[i], j));
            for (std::size_t k = 0; k < std::min(i, j); ++k) {
                sum_.add(factors_(i, k), factors_(k, j), true);
            }
            const Scalar rest = sum_.take(bits, bits);
            errors_(rows_[i], j) = rest.radius();
            factors_(i, j) = rest.midpoint();
        };
        const auto weight = [&](std::size_t i, std::size_t j) {
            return ldexp(factors_(i, j).upper(), -scales[rows_[i]]);
        };
        for (std::size_t j = 0; j < n; ++j) {
            effort.poll();
            std::size_t pivot = j;
            for (std::size_t i = 0; i < n; ++i) {
                reduce(i, j);
                pivot = i > j && weight(pivot, j) < weight(i, j) ? i : pivot;
            }
            factors_.swapRows(j, pivot);
            std::swap(rows_[j], rows_[pivot]);
            isOdd_ = isOdd_ != (pivot != j);
            divideColumn(j);
        }
        for (std::size_t i = 0; i < n; ++i) {
            for (std::size_t j = 0; j <= i; ++j) {
                lower_(i, j) = j == i ? unity : factors_(i, j).upper();
            }
        }
    }

    /// How far an entry of L U can be from the midpoint of the matrix's, by the matrix's own rows.
    [[nodiscard]] const Square<Bound>& errors() const { return errors_; }

    /// Of L U, with the rows in their first order.
    [[nodiscard]] Scalar determinant() const {
        Scalar product = productOf(0, rows_.size());
        return isOdd_ ? -product : product;
    }

    struct Solution {
        std::vector<Scalar> x;       ///< exact
        std::vector<Bound> residual; ///< bounds mid(b) - L U x, by the matrix's own rows
    };

    /// If the two substitutions leave the residuals e and f, the whole one is e + L f. An unknown whose pivot
    /// is zero is left at zero.
    [[nodiscard]] Solution solve(const std::vector<Scalar>& b) {
        const std::size_t n = rows_.size();
        Solution result{std::vector<Scalar>(n), std::vector<Bound>(n)};
        auto& [x, residual] = result;
        const auto reduced = [this, &result](const Scalar& start, std::size_t i, std::size_t first,
                                             std::size_t last) {
            sum_.add(start);
            for (std::size_t k = first; k < last; ++k) {
                sum_.add(factors_(i, k), result.x[k], true);
            }
            return sum_.take(bits_, bits_);
        };
        for (std::size_t i = 0; i < n; ++i) {
            x[i] = reduced(b[rows_[i]], i, 0, i);
            residual[rows_[i]] = x[i].radius();
        }
        std::vector<Bound> errors(n);
        for (std::size_t i = n; i-- > 0;) {
            const Scalar rest = reduced(x[i], i, i + 1, n);
            const Scalar ratio = mul(rest, inverses_[i], bits_);
            errors[i] = factors_(i, i).isZero() ? rest.upper() : ratio.radius() * factors_(i, i).upper();
            x[i] = ratio.midpoint();
        }
        for (std::size_t i = 0; i < n; ++i) {
            residual[rows_[i]] += dot(&lower_(i, 0), errors.data(), i + 1);
        }
        return result;
    }

private:
    /// Below a pivot of zero all is zero.
    void divideColumn(std::size_t j) {
        const Scalar& pivot = factors_(j, j);
        inverses_.push_back(pivot.upper().isZero() ? Scalar() : inverse(pivot, bits_));
        for (std::size_t i = j + 1; i < rows_.size(); ++i) {
            const Scalar ratio = mul(factors_(i, j), inverses_[j], bits_);
            errors_(rows_[i], j) += ratio.radius() * pivot.upper();
            factors_(i, j) = ratio.midpoint();
        }
    }

    /// By halves, since each product of rectangles turns and widens them.
    [[nodiscard]] Scalar productOf(std::size_t first, std::size_t last) const {
        const std::size_t middle = (first + last) / 2;
        return middle == first ? factors_(first, first)
                               : mul(productOf(first, middle), productOf(middle, last), bits_);
    }

    Square<Scalar> factors_;
    Square<Bound> errors_;
    Square<Bound> lower_; ///< |L|
    std::vector<std::size_t> rows_;
    std::vector<Scalar> inverses_;
    std::conditional_t<std::same_as<Scalar, Ball>, ProductSum, ComplexProductSum> sum_;
    Bits bits_;
    bool isOdd_ = false;
};

} // namespace truedigits::detail::solving
