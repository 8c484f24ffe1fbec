#pragma once

#include "io/formats/fbx/fbx_objects.h"
#include "io/import/imported.h"

namespace facetry {

/// What the properties of one material mean. FBX itself knows only Phong: Maya and 3ds Max add properties of their
/// own for PBR, and Blender gives the old ones new meanings.
class FbxShading {
public:
    FbxShading(const FbxObject& material, const FbxObjects& objects);

    /// Without its maps.
    Material values() const;
    /// Whether a texture on that property is switched off, or only serves the program's own viewport.
    bool ignores(const QByteArray& property) const;
    std::optional<TextureRole> roleOf(const QByteArray& property) const;
    /// Whether its roughness is given as glossiness.
    bool isInverted() const;
    /// A map takes the place of its value.
    void makeWayForMap(Material& material, TextureRole role) const;

private:
    using Names = std::initializer_list<const char*>;

    /// The full name of the first of these that the material has, or nothing. They are given as plainNameOf() has them.
    QByteArray find(Names names) const;
    double number(Names names, double usual) const { return m_values.number(find(names), usual); }
    glm::dvec3 color(Names names, const glm::dvec3& usual) const { return m_values.vector(find(names), usual); }
    bool hasOwnShader() const;
    bool isBlenders() const { return !hasOwnShader() && m_objects.writtenBy("Blender"); }
    double emissionWeight() const;
    float opacity() const;
    void readPhong(Material& material) const;
    void readPrincipled(Material& material) const;
    void readOwnShader(Material& material) const;

    const FbxObject& m_object;
    const FbxProperties& m_values;
    const FbxObjects& m_objects;
    QHash<QByteArray, QByteArray> m_ownProperties; ///< Maya's and 3ds Max's, by their plain names.
};

} // namespace facetry
