#pragma once

#include "scene/tools/tool_keys.h"

namespace facetry {

/// Which paint a tool works on, if it can work on all.
enum class Layers { All, Normals, Colors };

inline constexpr std::array LayerChoices{KeyChoice{"all", QT_TRANSLATE_NOOP("facetry::Text", "Normals and colours")},
                                         KeyChoice{"normals", QT_TRANSLATE_NOOP("facetry::Text", "Normals")},
                                         KeyChoice{"colors", QT_TRANSLATE_NOOP("facetry::Text", "Colours")}};

constexpr ToolKey layersKey(const char* heldAs, Layers byDefault) {
    return {.name = "only",
            .untranslatedTitle = QT_TRANSLATE_NOOP("facetry::Text", "Works on"),
            .kind = KeyKind::Choice,
            .byDefault = static_cast<double>(byDefault),
            .choices = LayerChoices,
            .heldAs = heldAs};
}

} // namespace facetry
