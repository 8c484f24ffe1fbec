#pragma once

#include <QColor>
#include <QIcon>

#include <glm/glm.hpp>

namespace facetry {

constexpr auto ThemeSetting = "view/theme";

/// "light", or anything else for the dark theme.
void applyTheme(const QString& name);

/// An icon of resources/icons, drawn in the colours of whichever theme is on.
QIcon glyph(const QString& name);

/// Gives each action and button under `root` the icon that its "glyph" property names.
void applyGlyphs(QObject& root);

inline QColor toQColor(const glm::vec3& color) {
    return QColor::fromRgbF(color.r, color.g, color.b);
}

} // namespace facetry
