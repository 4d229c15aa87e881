// The bodies of linear_system.hpp.
#pragma once

#include "../jets/number_balls.hpp"
#include "../kernels/exp.hpp"
#include "linear_system.hpp"
#include "preconditioner.hpp"

namespace truedigits::detail::solving {

/// A result has this many digits beyond its capacity, if the data allow.
inline constexpr std::int64_t spareMatrixDigits = 4;

/// A real matrix, or the one that acts on the interleaved parts of complex vectors.
inline Square<Ball> realMatrix(const MatrixOperands& a, Bits bits) {
    Square<Ball> matrix(a.rows * a.parts);
    const Operand* entry = a.entries.data();
    for (std::size_t i = 0; i < matrix.size(); i += a.parts) {
        for (std::size_t j = 0; j < matrix.size(); j += a.parts) {
            matrix(i, j) = jets::ballOf(*entry++, bits);
            if (a.parts == 2) {
                matrix(i + 1, j + 1) = matrix(i, j);
                matrix(i + 1, j) = jets::ballOf(*entry++, bits);
                matrix(i, j + 1) = -matrix(i + 1, j);
            }
        }
    }
    return matrix;
}

/// A matrix to a precision that allows for its condition, and its preconditioner.
class PreparedMatrix {
public:
    PreparedMatrix(const MatrixOperands& a, Bits bits, Effort& effort) : wanted_(bits), effort_(effort) {
        for (inverseBits_ = Preconditioner::roughBits;; inverseBits_ = 2 * std::max(inverseBits_, limbBits)) {
            matrix_ = realMatrix(a, working());
            preconditioner_.emplace(matrix_, inverseBits_, effort);
            if (preconditioner_->noise.exponent() <= -guardBits / 2 || inverseBits_ >= effort.lastBits()) {
                return;
            }
        }
    }

    [[nodiscard]] bool isRegular() const { return preconditioner_->contraction < unity; }
    [[nodiscard]] bool isBlurred() const { return preconditioner_->noise < unity; }
    [[nodiscard]] Bits working() const { return wanted_ + inverseBits_; }

    /// Elimination costs n^3 / 3 long products and n^2 for each column. Refinement costs about 6 n^2 for
    /// each.
    void prepareFor(std::size_t columns) {
        if (isRegular() && matrix_.size() < 12 * columns) {
            preconditioner_->include(factors_.emplace(matrix_, working(), effort_).errors());
        }
    }

    /// `isShort` is set if a component lacks digits that more precision could give.
    std::vector<Ball> solve(const std::vector<Ball>& b, bool& isShort) {
        const Preconditioner& p = *preconditioner_;
        const std::size_t n = b.size();
        auto [x, step, spread] = factors_ ? eliminate(b) : refine(b);
        const Bound size = normOf(x);
        // The error e of x is R (b - A x) + (I - R A) e.
        spread = p.magnitudes * (p.radii * magnitudesOf(x) + spread);
        const Bound reach = p.reachOf(magnitudesOf(step) + spread);
        for (std::size_t i = 0; i < n; ++i) {
            x[i] = add(x[i], step[i], working()).widened(spread[i] + p.images[i] * reach);
            isShort = isShort || (ldexp(x[i].lower(), guardBits / 2 - effort_.neededBits()) < x[i].radius() &&
                                  x[i].radius() < ldexp(size * p.weights[i], 4 - wanted_));
        }
        return std::move(x);
    }

    /// With M = L U and E = A - M, log(det A / det M) is the integral of trace((M + t E)^-1 E) from 0 to 1.
    template <class Scalar>
    Scalar determinant(const Square<Scalar>& a) {
        const LuFactors<Scalar> factors(a, working(), effort_);
        Preconditioner& p = *preconditioner_;
        const std::size_t parts = matrix_.size() / a.size();
        Square<Bound> errors = factors.errors();
        for (std::size_t i = 0; i < matrix_.size(); ++i) {
            for (std::size_t j = 0; j < matrix_.size(); ++j) {
                errors(i / parts, j / parts) += i % parts == 0 ? matrix_(i, j).radius() : Bound();
            }
        }
        Scalar value = factors.determinant();
        Bound error = hadamardError(a, errors);
        if (isRegular() && (p.include(factors.errors()), isRegular())) {
            Bound trace;
            for (std::size_t j = 0; j < matrix_.size(); j += parts) {
                const Bound reach = p.reachOf(p.magnitudes.column(j));
                for (std::size_t i = 0; i < matrix_.size(); ++i) {
                    trace += (p.magnitudes(i, j) + p.images[i] * reach) * errors(j / parts, i / parts);
                }
            }
            // e^t - 1 <= t + t^2 up to t = 1.
            const Bound growth = trace <= unity          ? trace + trace * trace
                                 : trace.exponent() < 40 ? exp(toBall(trace), limbBits).upper()
                                                         : Bound::infinite();
            error = std::min(error, growth.isFinite() ? value.upper() * growth : growth);
        }
        return std::move(value).widened(error);
    }

    [[nodiscard]] const Square<Ball>& matrix() const { return matrix_; }

private:
    /// `x` holds an exact vector, whose residual is within `spread` of one that R maps into `step`.
    struct Estimate {
        std::vector<Ball> x;
        std::vector<Ball> step;
        Bounds spread;
    };

    static Bounds magnitudesOf(const std::vector<Ball>& x) {
        Bounds result(x.size());
        std::transform(x.begin(), x.end(), result.begin(), [](const Ball& each) { return each.upper(); });
        return result;
    }

    static Bounds radiiOf(const std::vector<Ball>& x) {
        Bounds result(x.size());
        std::transform(x.begin(), x.end(), result.begin(), [](const Ball& each) { return each.radius(); });
        return result;
    }

    Estimate eliminate(const std::vector<Ball>& b) {
        effort_.poll();
        LuFactors<Ball>::Solution solution = factors_->solve(b);
        return {std::move(solution.x), std::vector<Ball>(b.size()), solution.residual + radiiOf(b)};
    }

    /// Each step is short, so it costs only n^2 linear operations. `r` holds b - mid(A) x.
    Estimate refine(std::vector<Ball> r) {
        const Preconditioner& p = *preconditioner_;
        std::vector<Ball> x(r.size());
        std::vector<Ball> step = correction(r);
        const Bound size = normOf(step);
        const Bound blur = ldexp(size * differenceBelow(p.contraction, ldexp(p.noise, 1)), -guardBits);
        for (Bound change = size; ldexp(size, -wanted_) < change * p.contraction && blur < change;) {
            effort_.poll();
            const Bits bits = std::max(working() - (size.exponent() - change.exponent()), limbBits);
            for (std::size_t i = 0; i < r.size(); ++i) {
                sum_.add(r[i]);
                for (std::size_t j = 0; j < r.size(); ++j) {
                    sum_.add(matrix_(i, j), step[j], true);
                }
                r[i] = sum_.take(bits).widened(r[i].radius());
                x[i] = add(x[i], step[i].midpoint(), working());
            }
            step = correction(r);
            if (const Bound before = std::exchange(change, normOf(step)); before < ldexp(change, 1)) {
                break;
            }
        }
        return {std::move(x), std::move(step), radiiOf(r)};
    }

    /// R times the midpoints.
    std::vector<Ball> correction(const std::vector<Ball>& r) {
        std::vector<Ball> step;
        step.reserve(r.size());
        for (std::size_t i = 0; i < r.size(); ++i) {
            for (std::size_t j = 0; j < r.size(); ++j) {
                sum_.add(preconditioner_->inverse(i, j), r[j]);
            }
            step.push_back(sum_.take(inverseBits_, inverseBits_));
        }
        return step;
    }

    [[nodiscard]] Bound normOf(const std::vector<Ball>& x) const {
        return preconditioner_->norm(magnitudesOf(x));
    }

    /// Change the rows one by one. By Hadamard's inequality each change moves the determinant by at most its
    /// own length times those of the other rows.
    template <class Scalar>
    static Bound hadamardError(const Square<Scalar>& a, const Square<Bound>& errors) {
        Bound volume = unity;
        Bound sum;
        for (std::size_t i = 0; i < a.size(); ++i) {
            Bound length;
            Bound change;
            for (std::size_t j = 0; j < a.size(); ++j) {
                const Bound entry = a(i, j).upper() + errors(i, j);
                length += entry * entry;
                change += errors(i, j) * errors(i, j);
            }
            sum = sum * sqrt(length) + volume * sqrt(change);
            volume = volume * sqrt(length);
        }
        return sum;
    }

    Bits wanted_;
    Bits inverseBits_;
    Effort& effort_;
    Square<Ball> matrix_;
    std::optional<Preconditioner> preconditioner_;
    std::optional<LuFactors<Ball>> factors_;
    ProductSum sum_;
};

TRUEDIGITS_STEERING void checkShape(const char* name, const MatrixOperands& a, const MatrixOperands& b,
                                    std::int64_t capacity) {
    const auto shapeOf = [](const MatrixOperands& m) {
        return std::to_string(m.rows) + " by " + std::to_string(m.columns);
    };
    if (a.rows != a.columns) {
        throw std::invalid_argument(std::string(name) + ": the matrix is not square but " + shapeOf(a));
    }
    if (b.rows != a.rows) {
        throw std::invalid_argument(std::string(name) + ": the matrix is " + shapeOf(a) +
                                    ", but the right side is " + shapeOf(b));
    }
    constexpr std::int64_t digitsOfOverhead = 300;
    checkSolverDigits(name, static_cast<std::int64_t>(a.entries.size() * a.parts),
                      capacity + digitsOfOverhead);
}

inline Interval fittedInterval(const Ball& x, std::int64_t capacity) {
    if (!x.isFinite()) {
        throw Failure::overflow();
    }
    const Bits bits = bitsForDigits(wordDigits * storageWords(capacity));
    Interval result = intervalOf(x.rounded(bits), bits);
    fit(result, capacity);
    return result;
}

TRUEDIGITS_BODY std::vector<Interval> solveSystem(const char* name, const MatrixOperands& a,
                                                  const MatrixOperands& b, std::int64_t capacity,
                                                  const SolverOptions& options) {
    checkShape(name, a, b, capacity);
    return withEffort(name, capacity + spareMatrixDigits, options, [&](Effort& effort) {
        std::vector<Interval> result(b.entries.size());
        std::vector<std::size_t> open(a.rows == 0 ? 0 : b.columns);
        std::iota(open.begin(), open.end(), 0);
        // A column with a component that is far smaller than the others is solved once more.
        for (Bits bits = effort.neededBits(); !open.empty(); bits *= 3) {
            PreparedMatrix matrix(a, bits, effort);
            matrix.prepareFor(open.size());
            if (!matrix.isRegular()) {
                effort.giveUp(matrix.isBlurred()
                                  ? "the matrix may be singular within the radii of its entries"
                                  : "the matrix may be singular; no inverse is found within "
                                    "SolverOptions::effort");
            }
            for (const std::size_t column : std::exchange(open, {})) {
                effort.reach(static_cast<double>(column) / static_cast<double>(b.columns));
                const auto place = [&](std::size_t i) {
                    return (i / b.parts * b.columns + column) * b.parts + i % b.parts;
                };
                std::vector<Ball> x;
                for (std::size_t i = 0; i < b.rows * b.parts; ++i) {
                    x.push_back(jets::ballOf(b.entries[place(i)], matrix.working()));
                }
                bool isShort = false;
                x = matrix.solve(x, isShort);
                for (std::size_t i = 0; i < x.size(); ++i) {
                    result[place(i)] = fittedInterval(x[i], capacity);
                }
                if (isShort && bits == effort.neededBits()) {
                    open.push_back(column);
                }
            }
        }
        return result;
    });
}

TRUEDIGITS_BODY std::vector<Interval> determinantOf(const MatrixOperands& a, std::int64_t capacity,
                                                    const SolverOptions& options) {
    checkShape("determinant", a, a, capacity);
    return withEffort(
        "determinant", capacity + spareMatrixDigits, options, [&](Effort& effort) -> std::vector<Interval> {
            if (a.rows == 0) {
                return {Interval{Number(one), {}}, Interval()};
            }
            // A product of n entries must stay within the exponents of a ball.
            for (const Operand& x : a.entries) {
                if (!x.value.isZero() && magnitudeOf(x.order()) > (Limb{1} << 54) / a.rows) {
                    throw x.order() > 0 ? Failure::overflow() : Failure::underflow();
                }
            }
            PreparedMatrix matrix(a, effort.neededBits(), effort);
            if (a.parts == 1) {
                return {fittedInterval(matrix.determinant(matrix.matrix()), capacity)};
            }
            Square<ComplexBall> whole(a.rows);
            for (std::size_t i = 0; i < a.rows; ++i) {
                for (std::size_t j = 0; j < a.rows; ++j) {
                    whole(i, j) = {matrix.matrix()(2 * i, 2 * j), matrix.matrix()(2 * i + 1, 2 * j)};
                }
            }
            const ComplexBall value = matrix.determinant(whole);
            return {fittedInterval(value.re, capacity), fittedInterval(value.im, capacity)};
        });
}

} // namespace truedigits::detail::solving
