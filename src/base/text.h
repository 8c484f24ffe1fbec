#pragma once

#include <QCoreApplication>

namespace facetry {

/// The translation context of text that belongs to no widget.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(facetry::Text)
};

} // namespace facetry
