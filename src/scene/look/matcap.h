#pragma once

#include "scene/material/image.h"

namespace facetry {

inline constexpr std::array BuiltInMatcaps{"clay", "plaster", "wax", "jade", "chrome"};

/// Null for any other name.
ImagePtr builtInMatcap(const QString& name);

/// A picture of a lit ball, which the matcap mode wraps round the model.
struct Matcap {
    QString name = BuiltInMatcaps[0]; ///< That of a built-in one, or a path.
    ImagePtr file;                    ///< The user's image. Null while its path is yet to be looked for.
    bool colors = false;              ///< Whether the model's own colours tint it.

    bool operator==(const Matcap& other) const;

    ImagePtr image() const { return file ? file : builtInMatcap(name); }
};

} // namespace facetry
