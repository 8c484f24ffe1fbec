#pragma once

#include "geometry/math/transform.h"
#include "geometry/mesh/mesh.h"
#include "scene/look/camera.h"
#include "scene/look/environment.h"
#include "scene/look/light.h"
#include "scene/look/matcap.h"
#include "scene/material/material.h"

namespace facetry {

enum class BlendFrom { Soft, File };
enum class ColorSpace { Linear, Gamma };
enum class UpAxis { Y, Z };
enum class ToneMapping { None, Neutral };

/// A camera as a look gives it. What is left out comes from framing the model.
struct CameraSetup {
    std::optional<glm::dvec3> position;
    std::optional<glm::dvec3> target;
    std::optional<glm::dvec3> up;
    double fov = 40;
    bool orthographic = false;

    bool operator==(const CameraSetup&) const = default;
    static CameraSetup of(const Camera& camera) {
        return {camera.position, camera.target, camera.up, camera.fov, camera.orthographic};
    }
};

struct Wire {
    float width = 5.5F;
    glm::vec3 color = rgb(0xff00ff);
    glm::vec3 highlight{1};
    glm::vec3 face{0};
    bool overlay = false;
    float glow = 0;

    bool operator==(const Wire&) const = default;
};

struct Toon {
    int bands = 3;
    float rim = 0.35F;
    float outline = 2; ///< In pixels.
    glm::vec3 outlineColor = rgb(0x1c1626);

    bool operator==(const Toon&) const = default;
};

/// How a scene is drawn. Colours are sRGB.
struct Look {
    Mode mode = Mode::BlinnPhong;
    float blend = 0.5F;
    BlendFrom blendFrom = BlendFrom::Soft;
    Faces faces = Faces::Polygons;
    float creaseAngle = 60;
    ColorSpace colorSpace = ColorSpace::Linear;
    bool antialiasing = true;
    glm::vec4 background{rgb(0x202028), 1}; ///< Opaque, or all zero for transparent.
    UpAxis up = UpAxis::Y;
    Lighting lighting = makeRig(Rig::Studio);
    CameraSetup camera;
    Wire wire;
    bool paint = false;      ///< Whether paint shows, and is baked, in the modes that use the shading normal.
    bool normalMaps = false; ///< In the classic modes.
    EnvironmentSetup environment;
    ToneMapping toneMapping = ToneMapping::None;
    float exposure = 1;
    bool shadows = false;
    float occlusion = 0;
    bool ground = false;
    std::optional<glm::vec3> backgroundTop; ///< Makes an opaque background a gradient.
    Toon toon;
    Matcap matcap;

    bool operator==(const Look&) const = default;

    glm::dvec3 upVector() const { return up == UpAxis::Y ? glm::dvec3(0, 1, 0) : glm::dvec3(0, 0, 1); }
    /// Turns a direction that is meant for a Y-up world into this one.
    glm::dvec3 upright(const glm::dvec3& yUp) const { return up == UpAxis::Y ? yUp : toZUp(yUp); }
    /// Columns: two directions along the floor, then up.
    glm::dmat3 floorAxes() const { return {upright({1, 0, 0}), upright({0, 0, -1}), upVector()}; }
    /// Takes a direction in the world to one in the environment's map.
    glm::dmat3 toEnvironment() const {
        const glm::dmat3 axes(upright({1, 0, 0}), upVector(), upright({0, 0, 1}));
        return glm::transpose(
            axes * glm::mat3_cast(glm::angleAxis(glm::radians(double{environment.rotation}), glm::dvec3(0, 1, 0))));
    }
    /// With paint on, the `normals` mode shows what the lit modes shade with.
    NormalSource normalSourceOf(Mode shown) const {
        return shown == Mode::Normals && paint ? NormalSource::Shading : modeInfo(shown).normal;
    }
    Mode modeOf(const Material& material) const { return material.mode.value_or(mode); }
    float blendOf(const Material& material) const { return material.blend.value_or(blend); }
};

struct Range {
    double min;
    double max;
};

/// The allowed values of the look's numbers, for the file, the flags and the widgets alike.
namespace ranges {
constexpr Range Fraction{0, 1};
constexpr Range CreaseAngle{0, 180};
constexpr Range Intensity{0, 1000};
constexpr Range Rotation{-360, 360};
constexpr Range Fov{1, 179};
constexpr Range Specular{0, 100};
constexpr Range Gloss{0, 10000};
constexpr Range WireWidth{0, 100};
constexpr Range Glow{0, 4};
constexpr Range Bands{2, 8};
constexpr Range Coordinate{-1e30, 1e30};
} // namespace ranges

} // namespace facetry
