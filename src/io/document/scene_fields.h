#pragma once

#include "base/limits.h"
#include "scene/model/json_fields.h"
#include "scene/model/scene.h"

namespace facetry {

// Each key's name, type and range, for a JsonReader or a JsonWriter. Defaults are those of the structs.

template <typename Json> void lightFields(Json& json, Light& light) {
    json("name", light.name);
    json("type", light.type, EnumNames{"directional", "point"});
    json("direction", light.direction);
    json.require(light.type == LightType::Point || light.direction != glm::dvec3(0), Text::tr("longer than zero"));
    json("position", light.position);
    json("color", light.color);
    json("intensity", light.intensity, ranges::Intensity);
    json("enabled", light.enabled);
    json("followCamera", light.followCamera);
}

template <typename Json> void cameraFields(Json& json, CameraSetup& camera) {
    json("position", camera.position);
    json("target", camera.target);
    json("up", camera.up);
    json.require(camera.up != glm::dvec3(0), Text::tr("longer than zero"));
    json("fov", camera.fov, ranges::Fov);
    json("orthographic", camera.orthographic);
}

/// A file's name is read as an Environment that is not yet resolved.
template <typename Json> void environmentFields(Json& json, EnvironmentSetup& environment) {
    std::optional<QString> name;
    if (!Json::Reads && environment.chosen) {
        name = environment.map ? environment.map->name : "none";
    }
    json("map", name);
    if (Json::Reads && name) {
        environment.chosen = true;
        environment.map = builtInEnvironment(*name);
        if (!environment.map && !name->isEmpty() && name != "none") {
            environment.map = std::make_shared<const Environment>(*name, QByteArray(), nullptr);
        }
    }
    json("intensity", environment.intensity, ranges::Intensity);
    json("rotation", environment.rotation, ranges::Rotation);
    json("visible", environment.visible);
}

template <typename Json> void matcapFields(Json& json, Matcap& matcap) {
    const QString before = matcap.name;
    json("map", matcap.name);
    matcap.file = matcap.name == before ? matcap.file : nullptr;
    json("colors", matcap.colors);
}

template <typename Json> void lookFields(Json& json, Look& look) {
    json("mode", look.mode);
    json("blend", look.blend, ranges::Fraction);
    json("paint", look.paint);
    json("blendFrom", look.blendFrom, EnumNames{"soft", "file"});
    json("faces", look.faces, EnumNames{"polygons", "triangles"});
    json("creaseAngle", look.creaseAngle, ranges::CreaseAngle);
    json("colorSpace", look.colorSpace, EnumNames{"linear", "gamma"});
    json("normalMaps", look.normalMaps);
    json("toneMapping", look.toneMapping, EnumNames{"none", "neutral"});
    json("exposure", look.exposure, ranges::Intensity);
    json.group("environment", [&](Json& environment) { environmentFields(environment, look.environment); });
    json("antialiasing", look.antialiasing);
    json("background", look.background);
    json.orNone("backgroundTop", look.backgroundTop);
    json("shadows", look.shadows);
    json("occlusion", look.occlusion, ranges::Fraction);
    json("ground", look.ground);
    json("up", look.up, EnumNames{"y", "z"});
    json.group("ambient", [&](Json& ambient) {
        ambient("color", look.lighting.ambientColor);
        ambient("intensity", look.lighting.ambientIntensity, ranges::Intensity);
    });
    json.list("lights", look.lighting.lights, lightFields<Json>);
    json.require(look.lighting.lights.size() <= limits::Lights,
                 Text::tr("a list of at most %1 lights").arg(limits::Lights));
    json.group("camera", [&](Json& camera) { cameraFields(camera, look.camera); });
    json.group("wire", [&](Json& wire) {
        wire("width", look.wire.width, ranges::WireWidth);
        wire("color", look.wire.color);
        wire("highlight", look.wire.highlight);
        wire("face", look.wire.face);
        wire("overlay", look.wire.overlay);
        wire("glow", look.wire.glow, ranges::Glow);
    });
    json.group("toon", [&](Json& toon) {
        toon("bands", look.toon.bands, ranges::Bands);
        toon("rim", look.toon.rim, ranges::Fraction);
        toon("outline", look.toon.outline, ranges::WireWidth);
        toon("outlineColor", look.toon.outlineColor);
    });
    json.group("matcap", [&](Json& matcap) { matcapFields(matcap, look.matcap); });
}

template <typename Json> void samplingFields(Json& json, Sampling& sampling) {
    json("wrapU", sampling.wrapU, EnumNames{"repeat", "clamp", "mirror"});
    json("wrapV", sampling.wrapV, EnumNames{"repeat", "clamp", "mirror"});
    json("filter", sampling.filter, EnumNames{"smooth", "pixelated"});
    json("uvSet", sampling.uvSet, Range{0, limits::UvSets - 1});
    json("offset", sampling.offset);
    json("scale", sampling.scale);
    json("rotation", sampling.rotation, Range{-std::numeric_limits<float>::max(), std::numeric_limits<float>::max()});
}

/// The values that a look can replace.
template <typename Json> void surfaceFields(Json& json, Material& material) {
    json("color", material.color);
    json("emissive", material.emissive);
    json("specular", material.specular, ranges::Specular);
    json("gloss", material.gloss, ranges::Gloss);
    json("opacity", material.opacity, ranges::Fraction);
}

/// What every model of material has, less the maps.
template <typename Json> void phongFields(Json& json, Material& material) {
    json("name", material.name);
    surfaceFields(json, material);
    json("alphaMode", material.alphaMode, EnumNames{"opaque", "mask", "blend"});
    json("alphaCutoff", material.alphaCutoff, ranges::Fraction);
    json("mode", material.mode);
    json("blend", material.blend, ranges::Fraction);
}

} // namespace facetry
