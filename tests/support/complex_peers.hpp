// Arb's complex balls with value semantics, and MPC.
#pragma once

#include "real.hpp"

#include <mpc.h>

#if __has_include(<flint/acb.h>)
#include <flint/acb.h>
#else
#include <acb.h>
#endif

namespace support {

class Acb {
public:
    Acb() { acb_init(value_); }
    Acb(const Real& re, const Real& im) : Acb() { acb_set_arb_arb(value_, re.get(), im.get()); }
    Acb(const Acb& other) : Acb() { acb_set(value_, other.value_); }
    Acb& operator=(Acb other) {
        acb_swap(value_, other.value_);
        return *this;
    }
    ~Acb() { acb_clear(value_); }

    acb_ptr get() { return value_; }
    [[nodiscard]] acb_srcptr get() const { return value_; }
    [[nodiscard]] bool isFinite() const { return acb_is_finite(value_) != 0; }

    /// 0 for the real part, and 1 for the imaginary one.
    [[nodiscard]] Real part(std::size_t which) const {
        Real result;
        arb_set(result.get(), which == 0 ? acb_realref(value_) : acb_imagref(value_));
        return result;
    }

private:
    acb_t value_;
};

class Mpc {
public:
    Mpc(const std::string& re, const std::string& im, slong bits) {
        mpc_init2(value_, bits);
        mpfr_set_str(mpc_realref(value_), re.c_str(), 10, MPFR_RNDN);
        mpfr_set_str(mpc_imagref(value_), im.c_str(), 10, MPFR_RNDN);
    }
    Mpc(const Mpc& other) {
        mpc_init2(value_, mpc_get_prec(other.value_));
        mpc_set(value_, other.value_, MPC_RNDNN);
    }
    Mpc& operator=(const Mpc&) = delete;
    ~Mpc() { mpc_clear(value_); }

    mpc_ptr get() { return value_; }
    [[nodiscard]] mpc_srcptr get() const { return value_; }

private:
    mpc_t value_;
};

} // namespace support
