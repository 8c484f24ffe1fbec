#pragma once

#include "io/images/map_converter.h"
#include "scene/model/scene.h"

namespace facetry {

Material readGltfMaterial(const QJsonObject& json, const Kept& kept);

/// Writes into each glTF material's JSON the values that were changed, and frees the textures that this leaves unused.
void storeMaterialEdits(Scene& scene);

/// The JSON of a material whose edits are stored, or of the nearest that glTF has to a Phong one.
QJsonObject gltfMaterialJson(const Material& material, Kept& kept);

/// For an export: moves a specular, gloss or gloss map that the user set into the values that glTF has.
void expressHighlight(Material& material, const Kept& kept, MapConverter& converter);

} // namespace facetry
