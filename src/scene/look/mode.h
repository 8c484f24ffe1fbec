#pragma once

#include <QString>

#include <optional>
#include <span>

namespace facetry {

enum class Mode {
    Unlit,
    FlatTriangle,
    FlatPolygon,
    Gouraud,
    Lambert,
    Phong,
    BlinnPhong,
    FlatDerivative,
    Blended,
    Neon,
    Normals,
    Weights,
    Uv,
    Pbr,
    Toon,
    Matcap,
};

/// The normal that a mode shades with, which decides what is sent to the GPU and what export bakes.
enum class NormalSource { None, Shading, Triangle, Polygon, Derivative, Blended };

/// What a mode does with that normal. Each is a file in shaders/modes.
struct ShadingModel {
    const char* shader;
    bool lit;
};

/// A mode is a name for a pair of those.
struct ModeInfo {
    Mode mode;
    const char* name; ///< In looks and on the command line.
    NormalSource normal;
    ShadingModel model;
    const char* untranslatedTitle;
    const char* untranslatedSummary;

    QString title() const;
    QString summary() const;
};

std::span<const ModeInfo> allModes();
const ModeInfo& modeInfo(Mode mode);
std::optional<Mode> modeNamed(const QString& name);

} // namespace facetry
