#include "scene/amounts.h"

#include <algorithm>

namespace facetry {

bool AmountPages::operator==(const AmountPages& other) const {
    if (m_pages.isSharedWith(other.m_pages)) {
        return true;
    }
    return std::ranges::equal(m_pages, other.m_pages, [](const auto& a, const auto& b) {
        return a == b || (a && b && a->values == b->values);
    });
}

void AmountPages::set(Index index, const Amounts& amounts) {
    const Amounts old = (*this)[index];
    if (old == amounts) {
        return;
    }
    if (index / PageSize >= pageCount()) {
        m_pages.resize(index / PageSize + 1);
    }
    QSharedDataPointer<Page>& held = m_pages[index / PageSize];
    if (!held) {
        held.reset(new Page);
    }
    Page& own = *held;
    own.values[index % PageSize] = amounts;
    own.painted += static_cast<Index>(old == Amounts());
    own.painted -= static_cast<Index>(amounts == Amounts());
    if (own.painted > 0) {
        return;
    }
    held.reset();
    while (!empty() && page(pageCount() - 1) == nullptr) {
        m_pages.removeLast();
    }
    if (empty()) {
        m_pages = {};
    }
}

size_t AmountPages::bytesApartFrom(const AmountPages& other) const {
    size_t bytes = m_pages.isSharedWith(other.m_pages) ? 0 : pageCount() * sizeof(QSharedDataPointer<Page>);
    for (Index number = 0; number < pageCount(); ++number) {
        bytes += page(number) != nullptr && page(number) != other.page(number) ? sizeof(Page) : 0;
    }
    return bytes;
}

} // namespace facetry
