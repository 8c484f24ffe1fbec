#pragma once

#include "geometry/simplify/simplify.h"
#include "scene/tools/area_filter.h"

namespace facetry {

/// Where facets should be smaller or larger.
struct DetailSpec {
    AreaFilter filter;
    double times = 4;
};

/// Reads text such as "node=Head,times=4". Throws a UsageError that names what is wrong.
DetailSpec parseDetailSpec(const QString& text);
/// The text for a sphere, as the Detail brush leaves it.
QString detailText(const glm::dvec3& centre, double radius, double times);

struct SimplifySettings {
    Index triangles = 2000;
    Symmetry symmetry = Symmetry::Auto;
    QStringList detail;      ///< Where several apply, the last does.
    QString rebake = "auto"; ///< Or "never", or the side of the new images.
    bool faceColors = false;
    int palette = 0; ///< The most colours that faces may have, or 0 for any.
    bool faceted = false;
    bool draft = false; ///< For a preview that follows a drag.

    bool operator==(const SimplifySettings&) const = default;

    /// Throws a UsageError for a bad value.
    static SimplifySettings read(JsonReader& json);
    static SimplifySettings of(const QJsonObject& object);
    QJsonObject toJson() const;
};

namespace ranges {
constexpr Range DetailTimes{0.05, 20};
constexpr Range PaletteColors{0, 256};
constexpr Range RebakeSide{16, 8192};
} // namespace ranges

} // namespace facetry
