// All roots of a polynomial: Aberth's iteration and Gerschgorin's discs isolate them, and Newton's method
// refines.
#pragma once

#include "ball_polynomial.hpp"
#include "root_guesses.hpp"

namespace truedigits::detail::solving {

/// The constant term is not exactly zero, and the last is surely not zero.
class PolynomialSearch {
public:
    PolynomialSearch(BallPolynomial polynomial, const Digits& digits, Effort& effort)
        : p_(std::move(polynomial)), digits_(digits), effort_(effort), isReal_(p_.isReal()),
          isEven_(isReal_ && p_.isEven()) {
        for (ComplexBall& z : guessRoots(p_.terms(), effort)) {
            BallPolynomial::Values values = p_.at(z, 2 * limbBits, 2 * limbBits);
            roots_.push_back({{std::move(z), {}}, std::move(values)});
        }
        encloseAll();
    }

    [[nodiscard]] bool isIsolated() const {
        return std::all_of(roots_.begin(), roots_.end(), [](const Root& root) { return root.isIsolated; });
    }

    /// Iterates with up to so many bits, until the roots are isolated.
    void isolate(Bits mostBits) {
        for (Bits bits = 2 * limbBits; !isIsolated() && bits < 2 * mostBits; bits *= 2) {
            std::vector<std::size_t> open;
            for (std::size_t i = 0; i < roots_.size(); ++i) {
                if (!roots_[i].isIsolated) {
                    open.push_back(i);
                }
            }
            // Towards a cluster the steps shrink only by a constant factor.
            for (Bits sweeps = bits + static_cast<Bits>(2 * roots_.size()); !open.empty(); --sweeps) {
                const auto rests = [&](std::size_t i) { return !aberthStep(i, bits, sweeps > 0); };
                open.erase(std::remove_if(open.begin(), open.end(), rests), open.end());
            }
            encloseAll();
        }
    }

    std::vector<ComplexInterval> results() {
        std::vector<ComplexInterval> all;
        for (std::size_t i = 0; i < roots_.size(); ++i) {
            effort_.reach(static_cast<double>(i) / static_cast<double>(roots_.size()));
            all.push_back(roots_[i].isIsolated ? refine(roots_[i]) : *settle(boxOf(roots_[i].cluster), true));
        }
        return all;
    }

private:
    struct Root {
        Disc disc;
        BallPolynomial::Values values; ///< at the centre
        bool isIsolated = false;       ///< three times the disc meets no other
        std::size_t cluster = 0;
    };

    /// False if the point is a root as far as this precision can tell.
    bool aberthStep(std::size_t i, Bits bits, bool mayMove) {
        ComplexBall& z = roots_[i].disc.centre;
        const auto& [value, slope] = roots_[i].values = p_.at(z, bits, bits);
        if (!mayMove || value.centre.upper() <= ldexp(value.radius, 1)) {
            return false;
        }
        ComplexBall pull = div(slope.centre, value.centre, 2 * limbBits);
        for (const Root& other : roots_) {
            if (const ComplexBall gap = sub(z, other.disc.centre, limbBits); !gap.lower().isZero()) {
                pull = sub(pull, inverse(gap, limbBits), 2 * limbBits);
            }
        }
        const ComplexBall step = inverse(pull.midpoint(), 2 * limbBits);
        if (!step.isFinite() || step.exponent() < z.exponent() - bits + 4) {
            return false;
        }
        z = sub(z, step.midpoint(), bits).midpoint();
        return true;
    }

    /// A lower bound. Doubles that are within 2^-50 of two points serve if those are 2^-20 of their size
    /// apart.
    [[nodiscard]] Bound distance(std::size_t i, std::size_t j, const std::vector<Rough>& rough) const {
        const double size = std::norm(rough[i]) + std::norm(rough[j]);
        const double square = std::norm(rough[i] - rough[j]);
        if (size > 0x1p-800 && size < 0x1p800 && square > 0x1p-40 * size) {
            return productBelow(boundAbove(std::sqrt(square)), Bound::below((1U << 24) - 1, -24));
        }
        return sub(roots_[i].disc.centre, roots_[j].disc.centre, limbBits).lower();
    }

    /// The roots are the eigenvalues of diag(z) - (1, ..., 1)' W, where W_i = p(z_i) / (c_n prod (z_i -
    /// z_j)). So k of the discs of radius n |W_i| that meet only each other hold k roots.
    void encloseAll() {
        const std::size_t n = roots_.size();
        std::vector<Rough> rough;
        for (const Root& root : roots_) {
            rough.emplace_back(root.disc.centre.re.estimate(), root.disc.centre.im.estimate());
        }
        for (std::size_t i = 0; i < n; ++i) {
            Bound product = p_.terms().back().lower();
            for (std::size_t j = 0; j < n; ++j) {
                product = j == i ? product : productBelow(product, distance(i, j, rough));
            }
            roots_[i].disc.radius = Bound::above(n) * roots_[i].values.value.upper() / product;
            roots_[i].isIsolated = true;
            roots_[i].cluster = i;
        }
        for (std::size_t i = 0; i < n; ++i) {
            effort_.poll();
            for (std::size_t j = 0; j < i; ++j) {
                const Bound gap = distance(i, j, rough);
                const Bound reach = roots_[i].disc.radius + roots_[j].disc.radius;
                if (gap <= Bound::above(3) * reach) {
                    roots_[i].isIsolated = roots_[j].isIsolated = false;
                }
                if (gap <= reach && roots_[i].cluster != roots_[j].cluster) {
                    merge(roots_[i].cluster, roots_[j].cluster);
                }
            }
        }
    }

    void merge(std::size_t from, std::size_t to) {
        for (Root& root : roots_) {
            root.cluster = root.cluster == from ? to : root.cluster;
        }
    }

    [[nodiscard]] ComplexBall boxOf(std::size_t cluster) const {
        std::optional<ComplexBall> box;
        for (const Root& root : roots_) {
            if (root.cluster == cluster) {
                const ComplexBall own = ComplexBall(root.disc.centre).widened(root.disc.radius);
                const Bits bits = bitsOf(std::max(own.re.size(), own.im.size()) + 1);
                box = box ? ComplexBall{hull(box->re, own.re, bits), hull(box->im, own.im, bits)} : own;
            }
        }
        if (!box->isFinite()) {
            effort_.giveUp("some roots cannot be told apart, and no bound on them is found");
        }
        return *box;
    }

    [[nodiscard]] std::optional<ComplexInterval> settle(const ComplexBall& z, bool isFinal) const {
        std::optional<Interval> re = roundingOf(z.re, digits_);
        std::optional<Interval> im = roundingOf(z.im, digits_);
        if (!isFinal && !(re && im)) {
            return std::nullopt;
        }
        return ComplexInterval{re ? std::move(*re) : intervalOf(z.re, effort_.lastBits()),
                               im ? std::move(*im) : intervalOf(z.im, effort_.lastBits())};
    }

    ComplexInterval refine(const Root& root) {
        // If the disc meets an axis of symmetry, its mirror image lies in three times the disc, where there
        // is no other root. So the root is on that axis, and its distance from the nearest point is less than
        // before.
        const Disc home{root.disc.centre, productBelow(Bound::below(3), root.disc.radius)};
        const bool isReal = isReal_ && root.disc.centre.im.upper() <= root.disc.radius;
        const bool isImaginary = isEven_ && !isReal && root.disc.centre.re.upper() <= root.disc.radius;
        const auto onAxes = [&](const ComplexBall& z) {
            return ComplexBall{isImaginary ? Ball() : z.re, isReal ? Ball() : z.im};
        };
        Disc x = root.disc;
        newtonStep(x, root.values, home, 2 * limbBits);
        const Bits first = std::max<Bits>(x.centre.exponent() - x.radius.exponent(), 0);
        const Bound scale = p_.majorants(x.upper()).first / (x.upper() * root.values.slope.upper());
        Bits loss = std::clamp<Bits>(scale.exponent(), 0, effort_.lastBits() + first) + guardBits;
        bool triedShort = false;
        for (Bits goal = effort_.firstBits(), spare = 0;;) {
            x.centre = onAxes(x.centre);
            const Bits known = std::max<Bits>(x.upper().exponent() - x.radius.exponent(), 0);
            const bool isLast = std::max(goal, spare) > effort_.lastBits();
            if (known >= goal || isLast) {
                if (auto result = settle(onAxes(ComplexBall(x.centre).widened(x.radius)), isLast)) {
                    return std::move(*result);
                }
                if (const auto exact = std::exchange(triedShort, true) ? std::nullopt : shortRoot(x, home)) {
                    return *settle(*exact, true);
                }
                goal = effort_.goalAfter(goal);
                continue;
            }
            const Bits bits = std::min(2 * known + limbBits, goal) + loss + spare;
            const Bound before = x.radius;
            newtonStep(x, p_.at(x.centre, bits, bits - known + guardBits), home, bits);
            spare = before < ldexp(x.radius, 1) ? 2 * spare + limbBits : spare;
        }
    }

    /// x holds the one root of `home`, before and after.
    void newtonStep(Disc& x, const BallPolynomial::Values& y, const Disc& home, Bits bits) const {
        const Bound least = y.slope.lower();
        if (least.isZero()) {
            return;
        }
        // As p'/p is the sum of 1 / (z - root), some root is within n |p/p'|.
        const Bound within = Bound::above(p_.degree()) * y.value.upper() / least;
        if (sub(x.centre, home.centre, limbBits).upper() + within <= home.radius) {
            x.radius = std::min(x.radius, within);
        }
        // The root is z - p / (p' + t), where |t| is at most its distance times the bound on |p''| / 2.
        const Bound blur = y.slope.radius + p_.majorants(x.upper()).second * x.radius;
        const Bits known = std::clamp<Bits>(x.centre.exponent() - x.radius.exponent(), 0, bits);
        const ComplexBall step = div(y.value.centre, y.slope.centre, bits - known + guardBits);
        const Bound error =
            (y.value.radius + step.upper() * blur) / differenceBelow(y.slope.centre.lower(), blur);
        if (error < x.radius || y.value.radius < y.value.centre.lower()) {
            x = Disc::around(sub(x.centre, step, bits), std::min(error, x.radius + step.upper()));
        }
    }

    /// A short binary fraction may be the root exactly.
    std::optional<ComplexBall> shortRoot(const Disc& x, const Disc& home) {
        constexpr Bits shortBits = 20;
        const Bits unit = x.upper().exponent() - shortBits;
        const auto shortened = [unit](const Ball& part) {
            return ldexp(nearestInteger(ldexp(part, -unit)), unit);
        };
        const ComplexBall z{shortened(x.centre.re), shortened(x.centre.im)};
        const bool isNear = sub(z, x.centre, limbBits).lower() <= x.radius &&
                            sub(z, home.centre, limbBits).upper() <= home.radius;
        const bool isRoot = isNear && p_.at(z, effort_.lastBits(), limbBits).value.upper().isZero();
        return isRoot ? std::optional(z) : std::nullopt;
    }

    BallPolynomial p_;
    const Digits& digits_;
    Effort& effort_;
    bool isReal_;
    bool isEven_;
    std::vector<Root> roots_;
};

} // namespace truedigits::detail::solving
