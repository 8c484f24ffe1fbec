#pragma once

#include "io/export/exporter.h"
#include "io/export/side_files.h"
#include "io/support/files.h"
#include "io/support/staging.h"

namespace facetry {

/// The files of one export, which appear all together or not at all.
class ExportFiles {
public:
    ExportFiles(const QString& path, const ExportOptions& options)
        : m_options(options), m_beside(path, options.inputs), m_model(m_files.open(path)) {}

    const ExportOptions& options() const { return m_options; }
    QIODevice& model() { return m_model; }
    /// Writes the images that the format holds beside the model, and leaves only their files' names in the materials.
    void addTextures(Scene& scene);
    // These return the name that the file got.
    QString addTexture(const ImagePtr& image);
    QString addLibrary(const QByteArray& text);
    void commit();

private:
    void addBeside(const QString& name, const QByteArray& bytes);

    const ExportOptions& m_options;
    OutputFiles m_files;
    SideFiles m_beside;
    QIODevice& m_model;
    std::optional<Staging> m_staging; ///< Side files can be too many to keep open.
    std::map<ImagePtr, QString> m_textures;
};

} // namespace facetry
