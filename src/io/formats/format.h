#pragma once

#include "base/progress.h"
#include "io/import/imported.h"

namespace facetry {

class ExportFiles;

/// As much of a file as it takes to tell its format.
struct FileStart {
    QString suffix; ///< In lower case, like `opening` and `firstWord`.
    size_t size = 0;
    QByteArray bytes;
    QByteArray text;    ///< Those bytes in UTF-8. Empty for a binary file, like the next two.
    QByteArray opening; ///< The start of the text, trimmed.
    QString firstWord;
    QStringList archived; ///< The names in a zip file.
};

/// How sure a format is that a file is its own. Of equals, the first in the table wins.
enum class Likeness {
    None,
    Possible, ///< For a binary file with no signature.
    ByText,
    Certain
};

/// What a format has a place for. The export, its warnings and the table in docs/formats.md follow from it.
struct Capacity {
    bool allOfGltf = false; ///< Any attribute, cameras, lights, extensions and extras.
    bool surfaces = true;   ///< Normals, colours and materials. Without them it holds only the shape.
    bool polygons = true;
    bool hierarchy = false;
    bool rig = false;
    bool userProperties = false; ///< The extras of nodes, and the names of morph targets.
    bool materials = true;       ///< Their names, highlights and emission. Without them, colours go onto the vertices.
    bool metalRoughness = false;
    bool unlit = false;
    bool tints = false; ///< A colour can multiply a map. Otherwise the map is written with the colour in it.
    bool pixelated = false;
    bool placedMaps = false; ///< Each map has its own UV set and transform. Otherwise one map's are put into the UVs.
    bool vertexAlpha = true;
    bool lines = false;
    bool points = false;
    Index uvSets = 1;
    Index colorSets = 1;
    bool (*map)(const MapInfo& map) = [](const MapInfo& /*map*/) { return false; };
    bool (*wrap)(Wrap alongU, Wrap alongV) = [](Wrap alongU, Wrap alongV) {
        return alongU == Wrap::Repeat && alongV == Wrap::Repeat;
    };
    bool (*factor)(float Factors::*member) = [](float Factors::* /*member*/) { return false; };

    bool operator()(Primitive primitive) const;
    bool operator()(const AttributeKey& key) const;
};

struct FormatWriter {
    const char* title; ///< In the export dialog.
    Capacity holds;
    /// The scene has only what the format holds, with its normals baked.
    void (*write)(Scene scene, ExportFiles& files, Progress& progress);
    /// Sentences on losses that the capacity does not imply.
    QStringList (*ownLosses)(const Scene& scene) = [](const Scene& /*scene*/) { return QStringList(); };
};

/// All that opening, exporting and the dialogs know of a format.
struct Format {
    const char* extension;
    const char* otherExtensions = ""; ///< With spaces between them.
    /// Without this, only the extension tells.
    Likeness (*recognise)(const FileStart& file) = [](const FileStart& /*file*/) { return Likeness::None; };
    /// Throws an Error with the cause. Without this, Assimp reads it.
    Imported (*read)(const QString& path, Progress& progress) = nullptr;
    const FormatWriter* writer = nullptr;
    const char* unit = ""; ///< Of the model, once it is read.
    bool yIsUp = false;
    int richness = 0; ///< Of the models in an archive, the richest is opened.

    QStringList others() const { return QString(otherExtensions).split(' ', Qt::SkipEmptyParts); }
};

std::span<const Format* const> allFormats();
/// Those with a writer.
std::vector<const Format*> exportFormats();
/// By any of its extensions, in lower case. Null for one that only Assimp may know.
const Format* formatNamed(const QString& extension);

} // namespace facetry
