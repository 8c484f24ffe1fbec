#pragma once

#include "scene/tools/tool_keys.h"

namespace facetry {

enum class TintMode { Multiply, Replace };

inline constexpr std::array TintModes{KeyChoice{"multiply", QT_TRANSLATE_NOOP("facetry::Text", "Tint the colour")},
                                      KeyChoice{"replace", QT_TRANSLATE_NOOP("facetry::Text", "Replace the colour")}};

constexpr ToolKey TintColorKey{.name = "color",
                               .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Colour"),
                               .kind = KeyKind::Color,
                               .byDefault = 0xe8704a,
                               .required = true};
constexpr ToolKey TintModeKey{.name = "mode",
                              .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Mode"),
                              .kind = KeyKind::Choice,
                              .choices = TintModes};

} // namespace facetry
