#pragma once

#include "io/formats/assimp/assimp_materials.h"
#include "io/support/file_finder.h"

#include <assimp/IOSystem.hpp>

namespace facetry {

/// The files as Assimp sees them: the model under a plain name with the right extension, its side files
/// wherever FileFinder finds them, and text in clean UTF-8.
class AssimpFiles : public Assimp::IOSystem {
public:
    AssimpFiles(const QString& path, const QString& format);

    const std::string& modelName() const { return m_modelName; }
    /// Valid while both this and the scene are.
    AssimpSource sourceOf(const aiScene& scene) const {
        return {scene, m_format, m_collada.get(), m_morphs, m_origins};
    }
    bool Exists(const char* name) const override;
    char getOsSeparator() const override { return '/'; }
    Assimp::IOStream* Open(const char* name, const char* mode) override;
    void Close(Assimp::IOStream* stream) override;

private:
    QString locate(const char* name) const;
    void prepare(const QString& path);
    void prepareCollada(QByteArray& text);

    QString m_path;
    QString m_format;
    std::string m_modelName;
    std::unique_ptr<ColladaDocument> m_collada;
    ColladaMorphs m_morphs;
    FarOrigins m_origins;
    mutable FileFinder m_finder;
    QHash<QString, QByteArray> m_texts; ///< Null for a file that is not text.
};

} // namespace facetry
