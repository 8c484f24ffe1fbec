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
};

/// The normal that a mode shades with, which decides what is sent to the GPU and what export bakes.
enum class NormalSource { None, Shading, Triangle, Polygon, Derivative, Blended };

struct ModeInfo {
    Mode mode;
    const char* name; ///< In looks, on the command line, and of shaders/modes/NAME.glsl.
    NormalSource normal;
    bool lit;
    const char* untranslatedTitle;
    const char* untranslatedSummary;

    QString title() const;
    QString summary() const;
};

std::span<const ModeInfo> allModes();
const ModeInfo& modeInfo(Mode mode);
std::optional<Mode> modeNamed(const QString& name);

} // namespace facetry
