#pragma once

#include "scene/model/scene.h"

namespace facetry {

/// One of the ready-made looks in resources/looks.
struct GalleryLook {
    const char* name;
    const char* untranslatedTitle;

    QString title() const { return Text::tr(untranslatedTitle); }
    QString file() const { return QString(":/resources/looks/%1.json").arg(name); }
    QString picture() const { return QString(":/resources/looks/%1.jpg").arg(name); }
    /// Replaces the mode, the light and the backdrop. What suits the model, such as its up axis, stays.
    Look appliedTo(const Look& old) const;
};

/// The first is that of the sample, and the second that of a model with PBR materials.
inline constexpr std::array Gallery{
    GalleryLook{"golden-hour", QT_TRANSLATE_NOOP("facetry::Text", "Golden hour")},
    GalleryLook{"studio", QT_TRANSLATE_NOOP("facetry::Text", "Studio")},
    GalleryLook{"daylight", QT_TRANSLATE_NOOP("facetry::Text", "Daylight")},
    GalleryLook{"clay", QT_TRANSLATE_NOOP("facetry::Text", "Clay")},
    GalleryLook{"toon", QT_TRANSLATE_NOOP("facetry::Text", "Toon")},
    GalleryLook{"neon-night", QT_TRANSLATE_NOOP("facetry::Text", "Neon night")},
};

/// What the looks of the gallery are laid over.
Look plainLook();
/// For a model file, until the user chooses another: one with PBR materials shows as in an engine.
Look firstLookFor(const Project& project);

} // namespace facetry
