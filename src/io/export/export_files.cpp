#include "io/export/export_files.h"

#include "io/export/flat_scene.h"
#include "io/images/images.h"

namespace facetry {

void ExportFiles::addTextures(Scene& scene) {
    for (Material& material : scene.materials) {
        for (const MapInfo& map : AllMaps) {
            Texture& texture = material.map(map.kind);
            const bool written = texture.usable() && m_options.holds().map(map);
            texture.image = written ? Image::without(addTexture(texture.image), {}) : nullptr;
        }
    }
}

QString ExportFiles::addTexture(const ImagePtr& image) {
    QString& name = m_textures[image];
    if (name.isEmpty()) {
        const QByteArray bytes = encodeImage(*image);
        name = m_beside.textureName(imageStem(*image), bytes);
        // One that is there is the same, and may be the source's own.
        if (!QFileInfo(m_beside.pathOf(name)).isFile()) {
            addBeside(name, bytes);
        }
    }
    return name;
}

QString ExportFiles::addLibrary(const QByteArray& text) {
    const QByteArray library = signedLibrary(text);
    QString name = m_beside.libraryName(library);
    if (!isAmong(m_beside.pathOf(name), m_options.inputs)) {
        addBeside(name, library);
    }
    return name;
}

void ExportFiles::addBeside(const QString& name, const QByteArray& bytes) {
    if (!m_staging) {
        m_staging.emplace(m_beside.pathOf(name));
    }
    m_staging->add(name, [&](const QString& path) { writeFile(path, bytes); });
}

void ExportFiles::commit() {
    m_files.check();
    if (m_staging) {
        m_staging->commit();
    }
    m_files.commit();
}

} // namespace facetry
