// The library's functions in one form, each beside its counterpart in Arb.
#pragma once

#include <truedigits/registry.hpp>

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "random.hpp"
#include "real.hpp"

namespace support {

namespace td = truedigits;

inline constexpr unsigned fixedCapacity = 60;
using Fixed = td::Decimal<fixedCapacity>;

/// Where a function's random arguments lie: the places of their first digits, and their signs.
struct Zone {
    std::int64_t leastPlace;
    std::int64_t mostPlace;
    bool negativeToo = true;

    /// Half of the arguments are near 1, where most domains end and most cancellation happens.
    std::string draw(Random& random, std::int64_t digits) const {
        const std::string sign = negativeToo ? random.sign() : "";
        if (random.oneIn(2)) {
            return sign + random.number(digits, std::max<std::int64_t>(leastPlace, -1),
                                        std::min<std::int64_t>(mostPlace, 0));
        }
        return sign + random.number(digits, leastPlace, mostPlace);
    }
};

using Texts = std::vector<std::string>;
using Reals = std::vector<Real>;

template <class D>
using Ours = std::function<D(const std::vector<D>&, std::optional<td::Digits>)>;
using Theirs = std::function<Real(const Reals&, slong bits)>;

/// A row of the registry with its oracle. On Fixed it is called by its overloads, and on BigDecimal through
/// the registry, so that both are judged.
struct Subject {
    std::string name; ///< the row's, and its count if it takes one, as in "root 4"
    const td::RegistryEntry* entry;
    std::optional<slong> count;
    std::vector<Zone> zones; ///< one for each argument but the count
    Ours<Fixed> onFixed;
    Ours<td::BigDecimal> onBig;
    Theirs truth;

    /// Sample points cannot judge tightness where the result jumps or swings, as it may past this radius.
    double smoothRadius = HUGE_VAL;

    [[nodiscard]] std::size_t arity() const { return zones.size(); }

    [[nodiscard]] Subject smoothUpTo(double radius) const {
        Subject result = *this;
        result.smoothRadius = radius;
        return result;
    }
};

/// What `map` makes of each item.
template <class Item, class Map>
auto mapped(const std::vector<Item>& items, const Map& map) {
    std::vector<std::invoke_result_t<const Map&, const Item&>> results;
    results.reserve(items.size());
    for (const Item& item : items) {
        results.push_back(map(item));
    }
    return results;
}

template <class D>
std::vector<D> decimalsOf(const Texts& texts) {
    return mapped(texts, [](const std::string& text) { return D(text); });
}

inline Reals realsOf(const Texts& texts, slong bits) {
    return mapped(texts, [bits](const std::string& text) { return Real(text, bits); });
}

/// "(x, y)"
inline std::string listed(const Texts& texts) {
    std::string list;
    for (const std::string& text : texts) {
        list += (list.empty() ? "" : ", ") + text;
    }
    return "(" + list + ")";
}

/// Every way to take one item from each axis.
template <class Item>
std::vector<std::vector<Item>> gridOf(const std::vector<std::vector<Item>>& axes) {
    std::vector<std::vector<Item>> points(1);
    for (const std::vector<Item>& axis : axes) {
        std::vector<std::vector<Item>> longer;
        for (const std::vector<Item>& point : points) {
            for (const Item& item : axis) {
                longer.emplace_back(point).push_back(item);
            }
        }
        points = std::move(longer);
    }
    return points;
}

/// A name of the library, and its overloads as a value. TRUEDIGITS_ROW makes one.
template <class Overloads>
struct Row {
    const char* name;
    Overloads overloads;
};

template <class Overloads>
Row(const char*, Overloads) -> Row<Overloads>;

inline Subject registered(const std::string& name, std::optional<slong> count, std::vector<Zone> zones,
                          Ours<Fixed> onFixed, Theirs truth) {
    const td::RegistryEntry* entry = td::findFunction(name, zones.size() + (count ? 1 : 0));
    if (entry == nullptr) {
        throw std::invalid_argument("the registry has no " + name + " of this arity");
    }
    const auto onBig = [entry, count](const std::vector<td::BigDecimal>& x,
                                      std::optional<td::Digits> digits) {
        std::vector<td::Argument> arguments(x.begin(), x.end());
        if (count) {
            arguments.emplace_back(*count);
        }
        return digits ? (*entry)(arguments, *digits) : (*entry)(arguments);
    };
    return {count ? name + " " + std::to_string(*count) : name,
            entry,
            count,
            std::move(zones),
            std::move(onFixed),
            onBig,
            std::move(truth)};
}

/// `theirs` is in Arb's form: the result, an argument for each zone, and the bits.
template <class Overloads, std::size_t Arity, class Oracle>
Subject subject(Row<Overloads> row, const Zone (&zones)[Arity], Oracle* theirs) {
    return [&]<std::size_t... I>(std::index_sequence<I...>) {
        const auto onFixed = [row](const std::vector<Fixed>& x, std::optional<td::Digits> digits) {
            return digits ? row.overloads(x[I]..., *digits) : row.overloads(x[I]...);
        };
        const auto truth = [theirs](const Reals& x, slong bits) {
            Real result;
            theirs(result.get(), x[I].get()..., bits);
            return result;
        };
        return registered(row.name, std::nullopt, {zones[I]...}, onFixed, truth);
    }
    (std::make_index_sequence<Arity>());
}

/// A function of a number and of this count.
template <class Overloads>
Subject subject(Row<Overloads> row, Zone zone, slong count,
                void (*theirs)(arb_ptr, arb_srcptr, slong, slong)) {
    const auto onFixed = [row, count](const std::vector<Fixed>& x, std::optional<td::Digits> digits) {
        return digits ? row.overloads(x[0], count, *digits) : row.overloads(x[0], count);
    };
    const auto truth = [theirs, count](const Reals& x, slong bits) {
        Real result;
        theirs(result.get(), x[0].get(), count, bits);
        return result;
    };
    return registered(row.name, count, {zone}, onFixed, truth);
}

} // namespace support

/// An overloaded function of the library as a value.
#define TRUEDIGITS_LIFT(name) [](const auto&... arguments) { return truedigits::name(arguments...); }

// clang-format off
#define TRUEDIGITS_ROW(name) support::Row{#name, TRUEDIGITS_LIFT(name)}
// clang-format on
