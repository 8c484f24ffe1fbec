#pragma once

#include "base/progress.h"
#include "geometry/mesh/face_list.h"
#include "scene/model/scene.h"

#include <QStringList>

namespace facetry {

/// What an image means in its file. The first six are the MapKinds; the rest are converted.
enum class TextureRole { Diffuse, Specular, Gloss, Emissive, Normal, Occlusion, Opacity, Roughness, Metal, Bump };

struct TextureRequest {
    Index material = 0;
    TextureRole role = TextureRole::Diffuse;
    QByteArray name; ///< The bytes in the file, whose encoding is not known.
    Sampling sampling;
    Index embedded = NoIndex;
    bool inverted = false; ///< Of opacity or roughness: white means clear, or smooth.
    QString folder;        ///< Where the name was written, if not beside the model.
};

/// What every reader makes: a scene whose textures have not been looked for yet.
struct Imported {
    Scene scene;
    std::vector<TextureRequest> textures;
    std::vector<QByteArray> embeddedImages;
    QStringList warnings;

    /// Lays out the faces, mends what is not finite, and adds the mesh to the scene.
    /// Returns its index, or NoIndex if no face is left.
    Index addMesh(const QString& name, Mesh mesh, FaceList faces, bool mergeVertices = false);
    /// The same for exact positions, with a node that holds their origin if they lie far from zero.
    void addObject(const QString& name, std::vector<glm::dvec3> positions, Mesh mesh, FaceList faces,
                   bool mergeVertices = false);
    /// Adds the material for faces that have none: white under vertex colours or a texture, grey otherwise.
    Index addDefaultMaterial(bool coloured);
};

/// Puts the faces into the mesh, less those at a position that is not finite, and drops unused vertices.
void layOutFaces(const QString& name, Mesh& mesh, FaceList faces, QStringList& warnings);

/// Whether floats would blur a model with these bounds noticeably more than one at zero.
bool isFarFromOrigin(const Box& bounds);

void checkTriangleLimit(size_t triangles);
void checkCornerLimit(size_t corners);
/// The error for a face that names a vertex past the last.
Error missingVertex(double vertex, size_t vertices);
/// The warning for parts of a file that have no effect on the scene, by the format's own names for them.
QString warningOfUnevaluated(const QString& parts);

/// Turns stored sRGB colours into linear ones. They are taken as 0..255 if any is well above 1.
void decodeVertexColors(std::span<glm::vec4> colors);

} // namespace facetry
