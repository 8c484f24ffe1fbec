#pragma once

#include "base/index.h"

#include <QList>
#include <QSharedDataPointer>

#include <algorithm>
#include <array>

namespace facetry {

constexpr Index PaintPageSize = 256;

/// Values by number, all T() at first. Only pages that hold paint take memory, and copies share a page until one of
/// them changes it. So an undo step holds what it touched, and the renderer can tell what to upload.
template <typename T> class PaintPages {
public:
    struct Page : QSharedData {
        std::array<T, PaintPageSize> values;
        Index painted = 0;
    };

    bool operator==(const PaintPages& other) const {
        return m_pages.isSharedWith(other.m_pages) ||
               std::ranges::equal(m_pages, other.m_pages, [](const auto& a, const auto& b) {
                   return a == b || (a && b && a->values == b->values);
               });
    }

    bool empty() const { return m_pages.isEmpty(); }
    Index pageCount() const { return countOf(m_pages); }
    /// Null for one without paint.
    const Page* page(Index number) const { return number < pageCount() ? m_pages[number].constData() : nullptr; }
    T operator[](Index index) const {
        const Page* const held = page(index / PaintPageSize);
        return held != nullptr ? held->values[index % PaintPageSize] : T();
    }

    void set(Index index, const T& value) {
        const T old = (*this)[index];
        if (old == value) {
            return;
        }
        if (index / PaintPageSize >= pageCount()) {
            m_pages.resize(index / PaintPageSize + 1);
        }
        QSharedDataPointer<Page>& held = m_pages[index / PaintPageSize];
        if (!held) {
            held.reset(new Page);
        }
        Page& own = *held;
        own.values[index % PaintPageSize] = value;
        own.painted += static_cast<Index>(old == T());
        own.painted -= static_cast<Index>(value == T());
        if (own.painted == 0) {
            held.reset();
            dropEmptyEnd();
        }
    }

    /// Calls `visit(index)` for each value that the two do not agree on. Shared pages cost nothing.
    template <typename Visit> void forEachDifference(const PaintPages& other, const Visit& visit) const {
        for (Index number = 0; number < std::max(pageCount(), other.pageCount()); ++number) {
            const Index first = number * PaintPageSize;
            const Index end = page(number) != other.page(number) ? first + PaintPageSize : first;
            for (Index index = first; index < end; ++index) {
                if ((*this)[index] != other[index]) {
                    visit(index);
                }
            }
        }
    }

    size_t bytesApartFrom(const PaintPages& other) const {
        size_t bytes = m_pages.isSharedWith(other.m_pages) ? 0 : pageCount() * sizeof(QSharedDataPointer<Page>);
        for (Index number = 0; number < pageCount(); ++number) {
            bytes += page(number) != nullptr && page(number) != other.page(number) ? sizeof(Page) : 0;
        }
        return bytes;
    }

private:
    void dropEmptyEnd() {
        while (!empty() && page(pageCount() - 1) == nullptr) {
            m_pages.removeLast();
        }
        if (empty()) {
            m_pages = {};
        }
    }

    QList<QSharedDataPointer<Page>> m_pages; ///< The last is never null.
};

} // namespace facetry
