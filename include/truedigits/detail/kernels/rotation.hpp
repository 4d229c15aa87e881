// The step that the fixed-point kernels for sine, cosine and arctangent share.
#pragma once

#include "fixed_point.hpp"

namespace truedigits::detail::kernels {

/// A point u + iv of which only the angle matters.
class Direction {
public:
    explicit Direction(std::size_t width)
        : width_(width), u_(frame(width)), v_(frame(width)), cu_(frame(width)), cv_(frame(width)) {}

    Limb* u() { return u_.data(); }
    Limb* v() { return v_.data(); }

    /// Multiplies by 1 + ic or by 1 - ic, which turns by atan c. Each part comes out less than 2 ulps off.
    template <bool Forwards>
    void turn(ShortFactor c) {
        const Limb* cu = scaled(cu_.data(), u(), width_, c);
        const Limb* cv = scaled(cv_.data(), v(), width_, c);
        if constexpr (Forwards) {
            limbs::sub(u(), u(), cv, width_);
            limbs::add(v(), v(), cu, width_);
        } else {
            limbs::add(u(), u(), cv, width_);
            limbs::sub(v(), v(), cu, width_);
        }
    }

private:
    std::size_t width_;
    Frame u_;
    Frame v_;
    Frame cu_;
    Frame cv_;
};

} // namespace truedigits::detail::kernels
