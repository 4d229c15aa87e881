// Draws complex arguments where functions go wrong, and judges the results against Arb.
#pragma once

#include "support/oracle.hpp"

#include "subjects.hpp"

namespace complex_tests {

/// The texts of two parts.
using Pair = std::array<std::string, 2>;

/// On or beside the axes, the branch points, the diagonals and the unit circle, or anywhere.
inline Pair drawPoint(Random& random, std::int64_t mostPlace, std::int64_t mostDigits) {
    const auto any = [&] { return Zone{-30, mostPlace}.draw(random, random.size(mostDigits)); };
    const auto tiny = [&] {
        return random.oneIn(3) ? "0" : random.sign() + random.number(random.size(5), -25, -1);
    };
    const auto beside = [&](const char* point) {
        return (td::exact<td::BigDecimal>(random.sign() + point) + td::exact<td::BigDecimal>(tiny()))
            .toString();
    };
    Pair z;
    switch (random.between(0, 7)) {
    case 0:
        z = {any(), "0"};
        break;
    case 1:
        z = {any(), tiny()};
        break;
    case 2:
        z = {beside(random.oneIn(4) ? "2" : "1"), tiny()};
        break;
    case 3:
        z = random.oneIn(2) ? Pair{beside("0.6"), beside("0.8")} : Pair{beside("0.28"), beside("0.96")};
        break;
    case 4:
        z[0] = any();
        z[1] = random.oneIn(2) ? z[0] : (-td::exact<td::BigDecimal>(z[0])).toString();
        break;
    case 5:
        z = {std::to_string(random.between(-9, 9)), std::to_string(random.between(-9, 9))};
        break;
    default:
        z = {any(), any()};
    }
    return random.oneIn(2) ? z : Pair{z[1], z[0]};
}

inline Acb ballOf(const Pair& z, slong bits) {
    return {Real(z[0], bits), Real(z[1], bits)};
}

template <unsigned Capacity>
const td::Decimal<Capacity>& partOf(const td::Complex<Capacity>& z, std::size_t which) {
    return which == 0 ? z.real() : z.imag();
}

template <class Z>
Z exactOf(const Pair& z) {
    return {td::exact<typename Z::value_type>(z[0]), td::exact<typename Z::value_type>(z[1])};
}

template <class Z>
Z callOn(const Subject& subject, const Z& z, const Z& w, std::optional<td::Digits> digits) {
    if constexpr (std::is_same_v<Z, FixedComplex>) {
        return subject.onFixed(z, w, digits);
    } else {
        return subject.onBig(z, w, digits);
    }
}

/// What became of the calls of one function.
struct Count {
    std::int64_t judged = 0;  ///< parts compared with a value
    std::int64_t refused = 0; ///< calls that threw where Arb has no finite value either
    std::int64_t open = 0;    ///< wide rectangles that we could not bound
};

/// Each part is correctly rounded, and exact just if the truth is. Returns what was wrong, or an empty text.
template <class Z>
std::string judgeRounding(const Subject& subject, const Pair& z, const Pair& w, td::Digits digits,
                          Count& count) {
    const slong lastBits =
        12 * (static_cast<slong>(z[0].size() + z[1].size() + w[0].size()) + digits.count()) + 3000;
    const auto truth = [&](slong bits) { return subject.truth(ballOf(z, bits), ballOf(w, bits), bits); };
    try {
        const Z ours = callOn(subject, exactOf<Z>(z), exactOf<Z>(w), digits);
        for (std::size_t which = 0; which < 2; ++which) {
            const auto expected =
                correctRounding([&](slong bits) { return truth(bits).part(which); }, digits, lastBits);
            const std::string fault =
                expected ? compareRounding(partOf(ours, which), *expected, digits) : "gave a value for none";
            if (!fault.empty()) {
                return "part " + std::to_string(which) + " " + fault;
            }
            ++count.judged;
        }
        return "";
    } catch (const std::domain_error& error) {
        ++count.refused;
        return truth(lastBits).isFinite() ? error.what() : "";
    }
}

/// The corners, the middles of the edges and the centre.
template <class Z>
std::vector<Acb> pointsOf(const Z& z, slong bits) {
    const auto along = [bits](const auto& x) {
        const Enclosure interval(x);
        return x.isExact()
                   ? Reals{interval.at(0, 1, bits)}
                   : Reals{interval.at(-1, 1, bits), interval.at(0, 1, bits), interval.at(1, 1, bits)};
    };
    return mapped(gridOf<Real>({along(z.real()), along(z.imag())}),
                  [](const Reals& parts) { return Acb(parts[0], parts[1]); });
}

/// Each part holds the truth all over the rectangles. If those are `narrow`, some value lies within 1% of its
/// edge.
template <class Z>
std::string judgeInterval(const Subject& subject, const Z& z, const Z& w, bool narrow, Count& count) {
    const slong bits = 1200 + 4 * std::max(z.real().digits(), z.imag().digits());
    try {
        const Z ours = callOn(subject, z, w, std::nullopt);
        const slong ample = bits + 4 * std::max(ours.real().digits(), ours.imag().digits());
        std::array<Reals, 2> values;
        for (const Acb& a : pointsOf(z, ample)) {
            for (const Acb& b : subject.arity == 2 ? pointsOf(w, ample) : std::vector<Acb>(1)) {
                if (const Acb y = subject.truth(a, b, ample); y.isFinite()) {
                    values[0].push_back(y.part(0));
                    values[1].push_back(y.part(1));
                }
            }
        }
        for (std::size_t which = 0; which < 2 && !values[0].empty(); ++which) {
            const Enclosure part(partOf(ours, which));
            const auto misses = [&](const Real& value) { return !part.holds(value, ample); };
            const bool isMissed = std::any_of(values[which].begin(), values[which].end(), misses);
            if (isMissed || (narrow && !isTight(part, values[which], "0.99",
                                                std::min<std::int64_t>(Z::capacity, 20 + z.real().digits() +
                                                                                        z.imag().digits()),
                                                ample))) {
                return "part " + std::to_string(which) + " of " + ours.toIntervalString() +
                       (isMissed ? " misses" : " is loose");
            }
            ++count.judged;
        }
        return "";
    } catch (const std::domain_error& error) {
        ++count.refused;
        return subject.truth(pointsOf(z, bits)[0], pointsOf(w, bits)[0], bits).isFinite() ? error.what() : "";
    } catch (const td::PrecisionError& error) {
        const auto whole = [bits](const Z& x) {
            return Acb(Enclosure(x.real()).ball(bits), Enclosure(x.imag()).ball(bits));
        };
        const bool hasValue = subject.truth(whole(z), whole(w), bits).isFinite();
        ++(hasValue ? count.open : count.refused);
        return hasValue && narrow ? error.what() : "";
    }
}

/// A narrow rectangle keeps clear of what its point is beside, and its parts that are zero stay exact.
template <class Z>
Z drawRectangle(Random& random, const Pair& point, bool narrow) {
    const auto partAt = [&](const std::string& text) {
        auto x = td::exact<td::BigDecimal>(text);
        if (narrow ? x == 0 : random.oneIn(4)) {
            return x;
        }
        const auto share = td::exact(random.number(3, narrow ? -45 : -20, narrow ? -35 : -1));
        return withRadius(
            x, share * (narrow || (x != 0 && random.oneIn(2)) ? fmin(abs(x), 1) : td::BigDecimal(1)));
    };
    return {partAt(point[0]), partAt(point[1])};
}

/// Draws one call, and judges it in both modes.
template <class Z>
std::string judgeRandomCall(const Subject& subject, Random& random, std::int64_t mostDigits, Count& count) {
    const Pair z = drawPoint(random, subject.arity == 2 ? 20 : subject.mostPlace, mostDigits);
    const Pair w = drawPoint(random, subject.mostPlace, mostDigits);
    const td::Digits digits(random.size(mostDigits), random.rounding());
    std::string call = listed({z[0], z[1], w[0], w[1], std::to_string(digits.count()),
                               std::to_string(static_cast<int>(digits.rounding()))});
    std::string fault;
    try {
        fault = judgeRounding<Z>(subject, z, w, digits, count);
        const bool narrow = !random.oneIn(4);
        const Z a = drawRectangle<Z>(random, z, narrow);
        const Z b = drawRectangle<Z>(random, w, narrow);
        if (fault.empty() && !a.isExact()) {
            call = listed({a.toIntervalString(), b.toIntervalString()});
            fault = judgeInterval(subject, a, b, narrow, count);
        }
    } catch (const std::exception& error) {
        fault = std::string("threw ") + error.what();
    }
    return fault.empty() ? "" : subject.name + call + ": " + fault;
}

} // namespace complex_tests
