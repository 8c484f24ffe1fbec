#pragma once

#include "geometry/index.h"

#include <QList>
#include <QSharedDataPointer>

#include <array>

namespace facetry {

/// The paint on one corner. What the two leave of 1 is the share of the file's own normal.
struct Amounts {
    float soft = 0;
    float hard = 0;

    bool operator==(const Amounts&) const = default;

    /// What the blended mode uses.
    float weight() const { return 1 - soft; }
    static Amounts ofWeight(float weight) { return {1 - weight, weight}; }
};

/// Amounts by number, all zero at first. Only pages that hold paint take memory, and copies share a page until
/// one of them changes it. So an undo step holds what it touched, and the renderer can tell what to upload.
class AmountPages {
public:
    static constexpr Index PageSize = 256;
    struct Page : QSharedData {
        std::array<Amounts, PageSize> values;
        Index painted = 0;
    };

    bool operator==(const AmountPages& other) const;

    bool empty() const { return m_pages.isEmpty(); }
    Index pageCount() const { return countOf(m_pages); }
    /// Null for one without paint.
    const Page* page(Index number) const { return number < pageCount() ? m_pages[number].constData() : nullptr; }
    Amounts operator[](Index index) const {
        const Page* const held = page(index / PageSize);
        return held != nullptr ? held->values[index % PageSize] : Amounts();
    }
    void set(Index index, const Amounts& amounts);

    size_t bytesApartFrom(const AmountPages& other) const;

private:
    QList<QSharedDataPointer<Page>> m_pages; ///< The last is never null.
};

} // namespace facetry
