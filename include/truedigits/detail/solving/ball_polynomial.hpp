// A polynomial whose coefficients can be had to any precision, and its values at exact points.
#pragma once

#include "effort.hpp"
#include "product_sum.hpp"

namespace truedigits::detail::solving {

/// A disc in the complex plane. Unlike a rectangle, it does not widen when it is turned.
struct Disc {
    ComplexBall centre; ///< exact
    Bound radius;

    static Disc around(const ComplexBall& z, Bound radius = {}) {
        return {z.midpoint(), z.radius() + radius};
    }

    [[nodiscard]] Bound upper() const { return centre.upper() + radius; }
    [[nodiscard]] Bound lower() const { return differenceBelow(centre.lower(), radius); }
};

class BallPolynomial {
public:
    using Source = std::function<ComplexBall(std::size_t, Bits)>;

    BallPolynomial(std::size_t degree, Source source, Effort& effort)
        : source_(std::move(source)), effort_(effort), terms_(degree + 1) {
        load(effort.firstBits() + 2 * limbBits);
    }

    [[nodiscard]] std::size_t degree() const { return terms_.size() - 1; }
    [[nodiscard]] const std::vector<ComplexBall>& terms() const { return terms_; }

    [[nodiscard]] bool isReal() const {
        return std::all_of(terms_.begin(), terms_.end(),
                           [](const ComplexBall& c) { return isExactZero(c.im); });
    }

    [[nodiscard]] bool isEven() const {
        for (std::size_t k = 1; k < terms_.size(); k += 2) {
            if (!sizes_[k].isZero()) {
                return false;
            }
        }
        return true;
    }

    struct Values {
        Disc value;
        Disc slope;
    };

    /// Horner's scheme on midpoints. An error in a step counts as one in that step's coefficient.
    TRUEDIGITS_APART Values at(const ComplexBall& z, Bits bits, Bits slopeBits) {
        if (!effort_.spend()) {
            effort_.giveUp("SolverOptions::evaluations are spent");
        }
        load(bits);
        const Bound modulus = z.upper();
        Values y{};
        for (std::size_t k = terms_.size(); k-- > 0;) {
            sum_.add(y.slope.centre, z);
            sum_.add(y.value.centre);
            y.slope.centre = sum_.take(slopeBits, slopeBits);
            y.slope.radius = y.slope.radius * modulus + y.value.radius + y.slope.centre.radius();
            sum_.add(y.value.centre, z);
            sum_.add(terms_[k]);
            y.value.centre = sum_.take(bits, bits);
            y.value.radius = y.value.radius * modulus + terms_[k].radius() + y.value.centre.radius();
        }
        y.value.centre = y.value.centre.midpoint();
        y.slope.centre = y.slope.centre.midpoint();
        return y;
    }

    /// Bounds on |p| and on |p''| / 2, for |z| up to `modulus`.
    [[nodiscard]] std::pair<Bound, Bound> majorants(Bound modulus) const {
        Bound value;
        Bound slope;
        Bound curvature;
        for (std::size_t k = sizes_.size(); k-- > 0;) {
            curvature = curvature * modulus + slope;
            slope = slope * modulus + value;
            value = value * modulus + sizes_[k];
        }
        return {value, curvature};
    }

private:
    void load(Bits bits) {
        if (bits > bits_) {
            const Bits longer = bits + bits / 2;
            sizes_.resize(terms_.size());
            for (std::size_t k = 0; k < terms_.size(); ++k) {
                terms_[k] = source_(k, longer);
                sizes_[k] = terms_[k].upper();
            }
            bits_ = longer;
        }
    }

    Source source_;
    Effort& effort_;
    std::vector<ComplexBall> terms_;
    std::vector<Bound> sizes_;
    Bits bits_ = 0;
    ComplexProductSum sum_;
};

} // namespace truedigits::detail::solving
