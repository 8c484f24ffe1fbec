#include "io/assimp/wire.h"

#include "io/document/scene_fields.h"

#include <QIODevice>

namespace facetry {
namespace {

[[noreturn]] void failWire() {
    throw Error(Text::tr("The reader returned damaged data."));
}

/// Reads or writes, so that each type's fields are listed once.
class Pipe {
public:
    Pipe(QDataStream& stream, bool reading) : m_stream(stream), m_reading(reading) {}

    template <typename... T> void all(T&... fields) { (move(fields), ...); }

private:
    void bytes(void* data, size_t size) {
        QIODevice& device = *m_stream.device();
        const auto wanted = static_cast<qint64>(size);
        if (size > 0 && (m_reading ? device.read(static_cast<char*>(data), wanted)
                                   : device.write(static_cast<char*>(data), wanted)) != wanted) {
            failWire();
        }
    }

    template <typename T> void streamed(T& value) {
        if ((m_reading ? m_stream >> value : m_stream << value).status() != QDataStream::Ok) {
            failWire();
        }
    }

    template <typename T> void move(T& value) {
        static_assert(std::is_trivially_copyable_v<T>);
        bytes(&value, sizeof value);
    }
    void move(QString& text) { streamed(text); }
    void move(QByteArray& data) { streamed(data); }
    void move(QStringList& list) { streamed(list); }

    template <typename T> void move(std::vector<T>& items) {
        size_t size = items.size();
        move(size);
        if (m_reading && size > static_cast<size_t>(m_stream.device()->bytesAvailable())) {
            failWire();
        }
        items.resize(size);
        if constexpr (std::is_trivially_copyable_v<T>) {
            bytes(items.data(), size * sizeof(T));
        } else {
            for (T& item : items) {
                move(item);
            }
        }
    }

    void move(Mesh& mesh) {
        all(mesh.positions, mesh.normals, mesh.colors, mesh.uvSets, mesh.colorsStoredAsSrgb, mesh.triangles, mesh.loose,
            mesh.parts, mesh.corners, mesh.cornerStarts);
    }

    void move(SceneMesh& entry) {
        all(entry.name, entry.materialBase);
        if (!m_reading) {
            // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): writing changes nothing.
            move(const_cast<Mesh&>(entry.mesh()));
            return;
        }
        Mesh mesh;
        move(mesh);
        if (!isWellFormed(mesh)) {
            failWire();
        }
        entry.geometry = freeze(std::move(mesh));
    }

    void move(Material& m) {
        all(m.name, m.color, m.emissive, m.specular, m.gloss, m.opacity, m.alphaMode, m.alphaCutoff, m.mode, m.blend);
        for (Texture& texture : m.maps) {
            QString path = texture.image ? texture.image->path : QString();
            all(path, texture.sampling);
            if (m_reading && !path.isEmpty()) {
                texture.image = std::make_shared<const Image>(Image{path, {}, {}});
            }
        }
    }

    void move(Node& node) { all(node.name, node.parent, node.mesh, node.transform, node.visible); }
    void move(Light& light) {
        all(light.name, light.type, light.direction, light.position, light.color, light.intensity);
    }
    void move(TextureRequest& r) {
        all(r.material, r.role, r.name, r.sampling, r.embedded, r.factors, r.alphaModeIsStated);
    }
    void move(Imported& imported) {
        Scene& scene = imported.scene;
        all(scene.nodes, scene.meshes, scene.materials, scene.fileLights, scene.leftOut, imported.textures,
            imported.embeddedImages, imported.warnings);
    }

    QDataStream& m_stream;
    bool m_reading;
};

} // namespace

void writeImported(QDataStream& stream, Imported& imported) {
    Pipe(stream, false).all(imported);
}

Imported readImported(QDataStream& stream) {
    Imported imported;
    Pipe(stream, true).all(imported);
    for (const TextureRequest& request : imported.textures) {
        if (request.material >= imported.scene.materials.size()) {
            failWire();
        }
    }
    return imported;
}

} // namespace facetry
