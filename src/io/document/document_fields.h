#pragma once

#include "io/document/document_format.h"
#include "io/document/scene_fields.h"

namespace facetry {

// Facetry's own part of a document: what the glTF beside it cannot say, or says only roughly.

struct NodeRecord {
    bool visible = true;
    std::optional<glm::dmat4> matrix; ///< Exact, where the glTF has its translation, rotation and scale.
    Lineage lineage;
};

/// The accessors of a StoredLayer.
struct LayerRecord {
    Index byVertex = NoIndex;
    Index corners = NoIndex;
    Index byCorner = NoIndex;
};

/// The accessors of a mesh's polygons and paint.
struct PaintRecord {
    Index corners = NoIndex;
    Index cornerStarts = NoIndex;
    LayerRecord weights;
    LayerRecord aims;
    LayerRecord colors;
    Index sharpEdges = NoIndex; ///< Pairs of vertices.
};

struct MeshRecord {
    bool fromGltf = false;
    MissingNormals missingNormals = MissingNormals::Creased;
    bool colorsStoredAsSrgb = true;
    Index uvSets = 0;         ///< The glTF may have more, to satisfy its textures.
    Index vertices = NoIndex; ///< An accessor: which vertex each of the primitives' is, if not the next.
    PaintRecord paint;
};

struct KeptPaintRecord {
    NodeSignature node;
    glm::dmat4 world{1};
    Index positions = NoIndex; ///< Accessors.
    Index triangles = NoIndex;
    PaintRecord paint;
};

struct ImageRecord {
    QString path;
    Index image = NoIndex; ///< In the glTF; none for a missing file.
};

struct MaterialRecord {
    Material material;
    std::array<Index, AllMaps.size()> images = noImages(); ///< ImageRecords.

    static constexpr std::array<Index, AllMaps.size()> noImages() {
        std::array<Index, AllMaps.size()> none{};
        none.fill(NoIndex);
        return none;
    }
};

/// The glTF adds to these lists what it needs. This many of each are the scene's.
struct OwnCounts {
    Index stages = 0;
    Index textures = 0;
    Index samplers = 0;
    Index images = 0;
};

/// Members of the root that the glTF cannot have as the scene does.
inline constexpr std::array RootKeys{"asset", "extras", "extensionsUsed", "extensionsRequired"};

struct DocumentRecord {
    int version = 0;
    Look look;
    QString source; ///< An absolute path, which formats 2 and 3 had.
    QString sourceFromDocument;
    Source sourceRecord;
    ViewState view;
    std::optional<ExportSettings> exporting;
    Index environment = NoIndex; ///< The buffer view with the user's environment file.
    Index matcap = NoIndex;      ///< The one with their matcap.
    QJsonObject root;
    OwnCounts counts;
    std::vector<NodeRecord> nodes;
    std::vector<MeshRecord> meshes;
    std::vector<KeptPaintRecord> keptPaint;
    std::vector<MaterialRecord> materials;
    std::vector<ImageRecord> images;
    std::vector<Light> fileLights;
    LeftOut leftOut;
};

template <typename Json> void lineageFields(Json& json, Lineage& lineage) {
    json("id", lineage.id);
    json("asRead", lineage.asRead);
}

template <typename Json> void signatureFields(Json& json, NodeSignature& node) {
    json("id", node.id);
    json("path", node.path);
    json("name", node.name);
    json("hasMesh", node.hasMesh);
    json("triangles", node.triangles);
    json("size", node.size);
    json("centre", node.centre);
    json("centreInParent", node.centreInParent);
}

template <typename Json> void paintRecordFields(Json& json, PaintRecord& paint) {
    json("corners", paint.corners);
    json("cornerStarts", paint.cornerStarts);
    json("vertexPaint", paint.weights.byVertex);
    json("paintedCorners", paint.weights.corners);
    json("cornerPaint", paint.weights.byCorner);
    json("vertexAims", paint.aims.byVertex);
    json("aimedCorners", paint.aims.corners);
    json("cornerAims", paint.aims.byCorner);
    json("vertexColors", paint.colors.byVertex);
    json("coloredCorners", paint.colors.corners);
    json("cornerColors", paint.colors.byCorner);
    json("sharpEdges", paint.sharpEdges);
}

template <typename Json> void keptPaintFields(Json& json, KeptPaintRecord& kept) {
    json.group("node", [&](Json& node) { signatureFields(node, kept.node); });
    json("world", kept.world);
    json("positions", kept.positions);
    json("triangles", kept.triangles);
    paintRecordFields(json, kept.paint);
}

template <typename Json> void sourceFields(Json& json, Source& source) {
    json("member", source.member);
    json("sideFiles", source.sideFiles);
    json("nodes", source.nodes);
    json("adoptedClips", source.adoptedClips);
    json.list("signatures", source.signatures, signatureFields<Json>);
    json.list("steps", source.steps, [](Json& item, Step& step) {
        item("kind", step.kind);
        item("nodes", step.nodes);
        item("takesNewNodes", step.takesNewNodes);
        item.others(step.settings);
    });
}

template <typename Json> void meshRecordFields(Json& json, MeshRecord& mesh) {
    json("fromGltf", mesh.fromGltf);
    json("missingNormals", mesh.missingNormals, EnumNames{"creased", "flat"});
    json("colorsStoredAsSrgb", mesh.colorsStoredAsSrgb);
    json("uvSets", mesh.uvSets);
    json("vertices", mesh.vertices);
    paintRecordFields(json, mesh.paint);
}

template <typename Json> void materialRecordFields(Json& json, MaterialRecord& record) {
    Material& material = record.material;
    phongFields(json, material);
    lineageFields(json, material.lineage);
    json("model", material.model, EnumNames{"phong", "metalRoughness", "specularGlossiness"});
    json("metallic", material.metallic, ranges::Fraction);
    json("roughness", material.roughness, ranges::Fraction);
    json("doubleSided", material.doubleSided);
    for (const FactorInfo& factor : AllFactors) {
        json(factor.key, material.factors.*factor.member, Range{factor.least, factor.most});
    }
    glm::dvec3 reflectanceColor = material.factors.reflectanceColor;
    json("reflectanceColor", reflectanceColor);
    material.factors.reflectanceColor = glm::clamp(reflectanceColor, 0.0, MostReflectanceColor);
    for (size_t map = 0; map < AllMaps.size(); ++map) {
        Texture& texture = material.maps[map];
        const auto fields = [&](Json& item) {
            item("image", record.images[map]);
            samplingFields(item, texture.sampling);
            item("minify", texture.sampling.minify,
                 EnumNames{"nearest", "linear", "nearestMipmapNearest", "linearMipmapNearest", "nearestMipmapLinear",
                           "linearMipmapLinear"});
            item("channels", texture.channels, EnumNames{"own", "metalRoughness", "specularGlossiness"});
        };
        if (Json::Reads || texture != Texture()) {
            json.group(AllMaps[map].key, fields);
        }
    }
}

template <typename Json> void leftOutFields(Json& json, LeftOut& leftOut) {
    json("animation", leftOut.animation);
    json("skinning", leftOut.skinning);
    json("morphTargets", leftOut.morphTargets);
    json("cameras", leftOut.cameras);
    json("otherMaps", leftOut.otherMaps);
    json("clips", leftOut.clips);
    json("imported", leftOut.imported);
    json("renumbered", leftOut.renumbered);
}

template <typename Json> void viewFields(Json& json, ViewState& view) {
    json("before", view.before);
    json.list("isolated", view.isolated, [](Json& item, Index& node) { item("node", node); });
    json.optionalGroup("section", view.section, [](Json& item, Section& section) {
        item("axis", section.axis, Range{0, 2});
        item("position", section.position,
             Range{std::numeric_limits<double>::lowest(), std::numeric_limits<double>::max()});
        item("side", section.side, Range{-1, 1});
    });
}

template <typename Json> void exportFields(Json& json, ExportSettings& settings) {
    json("format", settings.format);
    json("folder", settings.folder);
    json("normals", settings.normals, EnumNames{"baked", "original"});
    json("weights", settings.weights, EnumNames{"uv", "red", "none"});
    json("backFaces", settings.backFaces, EnumNames{"keep", "copy", "aimed"});
    json("bakeLight", settings.look.light);
    json("colors", settings.look.colors, EnumNames{"vertex", "texture"});
    json("textureSize", settings.look.textureSize, ranges::TextureSize);
    json("outline", settings.look.outline, ranges::LineWidth);
    json("wire", settings.look.wire, ranges::LineWidth);
    json("mode", settings.baking.mode);
    json("blend", settings.baking.blend, ranges::Fraction);
    json("blendFrom", settings.baking.blendFrom, EnumNames{"soft", "file"});
    json("faces", settings.baking.faces, EnumNames{"polygons", "triangles"});
    json("paint", settings.baking.paint);
}

template <typename Json> void documentFields(Json& json, DocumentRecord& record) {
    json("version", record.version, Range{2, DocumentVersion});
    json.group("look", [&](Json& look) { lookFields(look, record.look); });
    json.group("view", [&](Json& view) { viewFields(view, record.view); });
    json.optionalGroup("export", record.exporting, exportFields<Json>);
    if (Json::Reads && record.version < 4) {
        json("source", record.source);
    }
    json("sourceFromDocument", record.sourceFromDocument);
    json.group("sourceRecord", [&](Json& source) { sourceFields(source, record.sourceRecord); });
    json("environment", record.environment);
    json("matcap", record.matcap);
    json("root", record.root);
    json.group("counts", [&](Json& counts) {
        counts("scenes", record.counts.stages);
        counts("textures", record.counts.textures);
        counts("samplers", record.counts.samplers);
        counts("images", record.counts.images);
    });
    json.list("nodes", record.nodes, [](Json& item, NodeRecord& node) {
        item("visible", node.visible);
        item("matrix", node.matrix);
        lineageFields(item, node.lineage);
    });
    json.list("meshes", record.meshes, meshRecordFields<Json>);
    json.list("keptPaint", record.keptPaint, keptPaintFields<Json>);
    json.list("materials", record.materials, materialRecordFields<Json>);
    json.list("images", record.images, [](Json& item, ImageRecord& image) {
        item("path", image.path);
        item("image", image.image);
    });
    json.list("fileLights", record.fileLights, lightFields<Json>);
    json.group("leftOut", [&](Json& item) { leftOutFields(item, record.leftOut); });
}

// For the readers of every version.

[[noreturn]] void failDocument(const QString& part);
/// Fails for a key that `fields` does not ask for.
void readOwnPart(const QJsonObject& own, const std::function<void(JsonReader&)>& fields);
/// Null for NoIndex.
ImagePtr recordedImage(std::span<const ImagePtr> images, Index record);

} // namespace facetry
