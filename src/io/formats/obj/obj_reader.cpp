#include "geometry/math/groups.h"
#include "geometry/normals/smoothing_groups.h"
#include "io/formats/obj/mtl_reader.h"
#include "io/formats/obj/obj_format.h"
#include "io/formats/obj/obj_parser.h"
#include "io/support/file_finder.h"
#include "io/support/files.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"

#include <QFileInfo>

#include <set>

namespace facetry {
namespace {

struct ObjObject {
    QString name;
    std::vector<ObjRun*> runs;
};

/// Groups are objects in a file without `o`, but those that share vertices are one surface and get no seam.
void joinTouchingGroups(std::vector<ObjObject>& objects, size_t vertices) {
    DisjointSets sets(objects.size());
    std::vector<Index> owner(vertices, NoIndex);
    for (Index object = 0; object < objects.size(); ++object) {
        for (const ObjRun* run : objects[object].runs) {
            for (const Index vertex : run->positions) {
                if (owner[vertex] != NoIndex && owner[vertex] != object) {
                    sets.join(owner[vertex], object);
                }
                owner[vertex] = object;
            }
        }
    }
    for (Index object = 0; object < objects.size(); ++object) {
        if (const Index first = sets.find(object); first != object) {
            std::ranges::copy(std::exchange(objects[object].runs, {}), std::back_inserter(objects[first].runs));
        }
    }
    std::erase_if(objects, [](const ObjObject& object) { return object.runs.empty(); });
}

std::vector<ObjObject> findObjects(ObjContents& contents, const QString& fallbackName) {
    const bool byObject = std::ranges::any_of(contents.runs, [](const ObjRun& run) { return run.object.has_value(); });
    std::vector<ObjObject> objects;
    std::map<std::string_view, size_t> named;
    std::string_view name;
    std::optional<std::string_view> material;
    for (ObjRun& run : contents.runs) {
        name = (byObject ? run.object : run.group).value_or(name);
        material = run.material = run.material ? run.material : material;
        if (run.object) {
            named.erase(name);
        }
        if (!run.positions.empty()) {
            const auto [entry, added] = named.try_emplace(name, objects.size());
            if (added) {
                objects.push_back({name.empty() ? fallbackName : decodeName(name), {}});
            }
            objects[entry->second].runs.push_back(&run);
        }
    }
    if (!byObject && objects.size() > 1) {
        joinTouchingGroups(objects, contents.positions.size());
    }
    return objects;
}

/// Gives faces without normals those of their smoothing groups, if the file has any.
void applySmoothingGroups(ObjContents& contents) {
    if (std::ranges::none_of(contents.runs, [](const ObjRun& run) { return run.smoothing.has_value(); })) {
        return;
    }
    Outlines outlines;
    std::vector<std::uint32_t> groups;
    std::uint32_t group = 0;
    for (const ObjRun& run : contents.runs) {
        group = run.smoothing.value_or(group);
        if (run.normals.empty()) {
            outlines.corners.insert(outlines.corners.end(), run.positions.begin(), run.positions.end());
            groups.resize(outlines.corners.size(), group);
            for (size_t face = 0; outlines.starts.back() < outlines.corners.size(); ++face) {
                outlines.starts.push_back(outlines.starts.back() + (run.sizes.empty() ? 3 : run.sizes[face]));
            }
        }
    }
    const std::vector<glm::vec3> normals = normalsOfGroups(contents.positions, outlines, groups, Sharing::SameGroup);
    Welder<glm::vec3> distinct(0);
    auto next = normals.begin();
    for (ObjRun& run : contents.runs) {
        for (size_t left = run.normals.empty() ? run.positions.size() : 0; left > 0; --left) {
            run.normals.push_back(countOf(contents.normals) + distinct.add(*next++));
        }
    }
    std::ranges::copy(distinct.take(), std::back_inserter(contents.normals));
}

class ObjAssembler {
public:
    ObjAssembler(ObjContents& contents, const QString& path) : m_contents(contents), m_path(path), m_finder(path) {
        m_result.warnings = contents.warnings;
        decodeVertexColors(contents.colors);
        std::ranges::replace_if(
            contents.colors, [](const glm::vec4& color) { return color.a < 0; }, glm::vec4(1));
    }

    /// Everything that needs the names, after which the file's text can go.
    void readNames() {
        for (const std::string_view library : std::set(m_contents.libraries.begin(), m_contents.libraries.end())) {
            readLibraries(library);
        }
        m_objects = findObjects(m_contents, QFileInfo(m_path).completeBaseName());
        for (const ObjRun& run : m_contents.runs) {
            m_materialOfRun[&run] = run.positions.empty() ? 0 : material(decodeName(run.material.value_or("")));
        }
    }

    Imported assemble(Progress& progress) {
        if (m_objects.empty() && !m_contents.positions.empty()) {
            m_result.warnings << Text::tr("The file has no faces, so its vertices are shown as points.");
            FaceList faces;
            faces.addPoints(countOf(m_contents.positions));
            m_result.addDefaultMaterial(!m_contents.colors.empty());
            addWithAllVertices(QFileInfo(m_path).completeBaseName(), std::move(faces));
        }
        for (const ObjObject& object : m_objects) {
            progress.check();
            addObject(object);
        }
        return std::move(m_result);
    }

private:
    void readLibraries(std::string_view line) {
        // One name with spaces is likelier than several names.
        QStringList paths{m_finder.find(line)};
        for (Scanner scanner(line); paths.front().isEmpty() && !scanner.atLineEnd();) {
            paths << m_finder.find(scanner.word());
        }
        paths.removeAll({});
        if (paths.isEmpty()) {
            m_result.warnings << Text::tr("The material file \"%1\" was not found.").arg(decodeName(line));
            m_libraryFailed = true;
            // Renaming a model and its MTL file together leaves the old name inside.
            paths << m_finder.find(viewOf((QFileInfo(m_path).completeBaseName() + ".mtl").toUtf8()));
            paths.removeAll({});
        }
        for (const QString& path : paths) {
            try {
                readMtl(readFile(path), QFileInfo(path).absolutePath(), m_contents.start, m_library);
            } catch (const Error& error) {
                m_result.warnings << Text::tr("Cannot open %1: %2").arg(QFileInfo(path).fileName(), error.message());
                m_libraryFailed = true;
            }
        }
    }

    Index material(const QString& name) {
        const auto [entry, added] = m_materials.try_emplace(name, countOf(m_result.scene.materials));
        if (!added) {
            return entry->second;
        }
        const auto found = m_library.find(m_library.contains(name) ? name : name.toCaseFolded());
        if (found == m_library.end()) {
            m_result.addDefaultMaterial(!m_contents.colors.empty());
            m_result.scene.materials.back().name = name;
            if (!name.isEmpty() && !m_libraryFailed && !m_contents.libraries.empty()) {
                m_result.warnings << Text::tr("The material \"%1\" is not in any material file.").arg(name);
            }
            return entry->second;
        }
        m_result.scene.materials.push_back(found->second.material);
        for (TextureRequest request : found->second.textures) {
            request.material = entry->second;
            m_result.textures.push_back(request);
        }
        return entry->second;
    }

    void addFaces(FaceList& faces, ObjRun& run) {
        const Index material = m_materialOfRun[&run];
        size_t at = 0;
        for (const Index size : run.sizes) {
            faces.add(std::span(run.positions).subspan(at, size), material);
            at += size;
        }
        if (run.sizes.empty()) {
            faces.addTriangles(std::move(run.positions), material);
        }
        run = {};
    }

    void addWithAllVertices(const QString& name, FaceList faces) {
        Mesh mesh;
        mesh.attributes.set({Meaning::Color}, std::exchange(m_contents.colors, {}));
        m_result.addObject(name, std::move(m_contents.positions), std::move(mesh), std::move(faces));
    }

    void addObject(const ObjObject& object) {
        const bool hasUvs = std::ranges::any_of(object.runs, [](const ObjRun* run) { return !run->uvs.empty(); });
        const bool hasNormals =
            std::ranges::any_of(object.runs, [](const ObjRun* run) { return !run->normals.empty(); });
        FaceList faces;
        if (m_objects.size() == 1 && !hasUvs && !hasNormals) {
            for (ObjRun* run : object.runs) {
                addFaces(faces, *run);
            }
            addWithAllVertices(object.name, std::move(faces));
            return;
        }
        Welder<glm::uvec3> welder(object.runs.front()->positions.size() / 3);
        for (ObjRun* run : object.runs) {
            run->uvs.resize(run->positions.size(), NoIndex);
            run->normals.resize(run->positions.size(), NoIndex);
            for (size_t at = 0; at < run->positions.size(); ++at) {
                run->positions[at] = welder.add({run->positions[at], run->uvs[at], run->normals[at]});
            }
            addFaces(faces, *run);
        }
        const std::vector<glm::uvec3> corners = welder.take();
        Mesh mesh;

        const auto colors = m_contents.colors.empty()
                                ? std::span<glm::vec4>()
                                : mesh.attributes.edit<glm::vec4>({Meaning::Color}, corners.size());
        const auto uvs =
            hasUvs ? mesh.attributes.edit<glm::vec2>({Meaning::Uv}, corners.size()) : std::span<glm::vec2>();
        const auto normals =
            hasNormals ? mesh.attributes.edit<glm::vec3>({Meaning::Normal}, corners.size()) : std::span<glm::vec3>();
        std::vector<glm::dvec3> positions;
        positions.reserve(corners.size());
        for (size_t vertex = 0; vertex < corners.size(); ++vertex) {
            const glm::uvec3& corner = corners[vertex];
            positions.push_back(m_contents.positions[corner.x]);
            if (!colors.empty()) {
                colors[vertex] = m_contents.colors[corner.x];
            }
            if (hasUvs) {
                uvs[vertex] = corner.y != NoIndex ? m_contents.uvs[corner.y] : glm::vec2(0, 1);
            }
            if (corner.z != NoIndex) {
                normals[vertex] = m_contents.normals[corner.z];
            }
        }
        m_result.addObject(object.name, std::move(positions), std::move(mesh), std::move(faces));
    }

    ObjContents& m_contents;
    QString m_path;
    FileFinder m_finder;
    MtlLibrary m_library;
    bool m_libraryFailed = false;
    std::vector<ObjObject> m_objects;
    std::map<QString, Index> m_materials;
    std::map<const ObjRun*, Index> m_materialOfRun;
    Imported m_result;
};

} // namespace

Imported readObj(QByteArray bytes, const QString& path, Progress& progress) {
    bytes = cleanText(std::move(bytes));
    if (!looksLikeText(viewOf(bytes))) {
        throw Error(Text::tr("It is not an OBJ file: it holds binary data."));
    }
    ObjContents contents = parseObj(bytes, progress);
    contents.start = bytesOf(viewOf(bytes).substr(0, 64));
    applySmoothingGroups(contents);
    ObjAssembler assembler(contents, path);
    assembler.readNames();
    bytes.clear();
    return assembler.assemble(progress);
}

} // namespace facetry
