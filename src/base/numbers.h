#pragma once

#include "base/index.h"

#include <QJsonObject>
#include <QList>

namespace facetry {

enum class NumberType { Int8, UInt8, Int16, UInt16, UInt32, Float };

/// How a file stored an array, so that an export can store it the same way.
struct NumberFormat {
    NumberType type = NumberType::Float;
    Index width = 1;         ///< Numbers to an element.
    bool normalized = false; ///< Integers stand for fractions.
    bool sparse = false;
    QJsonObject kept;

    bool operator==(const NumberFormat&) const = default;
};

/// An array of a skin, a clip or instances. Copies share their values.
struct Numbers {
    QList<float> values;
    NumberFormat format;

    bool operator==(const Numbers&) const = default;

    std::span<const float> all() const { return {values.constData(), static_cast<size_t>(values.size())}; }
    size_t count() const { return all().size() / format.width; }
    std::span<const float> operator[](size_t element) const {
        return all().subspan(element * format.width, format.width);
    }
};

} // namespace facetry
