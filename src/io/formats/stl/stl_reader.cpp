#include "base/parallel.h"
#include "io/formats/stl/stl_format.h"
#include "io/support/files.h"
#include "io/support/scanner.h"
#include "io/support/text_decoding.h"

#include <QFileInfo>
#include <QtEndian>

namespace facetry {
namespace {

constexpr size_t HeaderBytes = 84;
constexpr size_t RecordBytes = 50;

/// Corners are counted through the file. The normal before each three is ignored, as it is often junk.
inline glm::vec3 stlCorner(std::string_view bytes, size_t corner) {
    const char* const start = bytes.data() + HeaderBytes + corner / 3 * RecordBytes + (corner % 3 + 1) * 12;
    return {qFromLittleEndian<float>(start), qFromLittleEndian<float>(start + 4), qFromLittleEndian<float>(start + 8)};
}

/// Tells triangles past the header's count from padding and text after the model.
bool isRealTriangle(std::string_view bytes, size_t record) {
    const glm::dvec3 a = stlCorner(bytes, record * 3);
    const glm::dvec3 b = stlCorner(bytes, record * 3 + 1);
    return !looksLikeText(bytes.substr(HeaderBytes + record * RecordBytes, RecordBytes)) &&
           glm::length(a) + glm::length(b) < 1e12 && (a != b || a != glm::dvec3(stlCorner(bytes, record * 3 + 2)));
}

size_t countStlTriangles(std::string_view bytes, QStringList& warnings) {
    if (bytes.size() < HeaderBytes) {
        throw cutOff();
    }
    const size_t stated = qFromLittleEndian<quint32>(bytes.data() + HeaderBytes - 4);
    const size_t held = (bytes.size() - HeaderBytes) / RecordBytes;
    if (stated > held) {
        const QString cut =
            Text::tr("The file is cut off: its header counts %1 triangles, but it holds %2.").arg(stated).arg(held);
        // A file that ends with a whole triangle, not far short of its count, may only have been miscounted.
        constexpr size_t Few = 100;
        if ((bytes.size() - HeaderBytes) % RecordBytes != 0 || stated > 2 * held + Few) {
            throw Error(cut);
        }
        warnings << cut;
        return held;
    }
    size_t count = held;
    while (count > stated && !isRealTriangle(bytes, count - 1)) {
        --count;
    }
    const std::string_view rest = bytes.substr(HeaderBytes + count * RecordBytes);
    if (count != stated) {
        warnings
            << Text::tr("The header counts %1 triangles, but the file holds %2. All were read.").arg(stated).arg(count);
    }
    if (rest.find_first_not_of(std::string_view("\r\n \0", 4)) != std::string_view::npos) {
        warnings << Text::tr("Data after the end of the model was skipped.");
    }
    return count;
}

/// The sRGB colour of each triangle, or none. Materialise marks its files in the header, has red in the low bits,
/// and clears the top bit of a coloured face. VisCAM has blue there, and sets it.
std::vector<glm::vec3> stlColors(std::string_view bytes, size_t count) {
    const size_t mark = bytes.substr(0, HeaderBytes - 13).find("COLOR=");
    const bool materialise = mark != std::string_view::npos;
    const auto bitsOf = [&](size_t triangle) {
        return qFromLittleEndian<quint16>(bytes.data() + HeaderBytes + (triangle + 1) * RecordBytes - 2);
    };
    bool anyOwn = false;
    for (size_t triangle = 0; triangle < count && !anyOwn; ++triangle) {
        anyOwn = (bitsOf(triangle) < 0x8000) == materialise && bitsOf(triangle) != 0 && bitsOf(triangle) != 0xffff;
    }
    const glm::vec3 usual =
        materialise ? rgb(qFromBigEndian<quint32>(bytes.data() + mark + 6) >> 8U) : Material().color;
    std::vector<glm::vec3> colors(anyOwn ? count : static_cast<size_t>(materialise && usual != glm::vec3(0)), usual);
    for (size_t triangle = 0; anyOwn && triangle < count; ++triangle) {
        if (const unsigned bits = bitsOf(triangle); (bits < 0x8000) == materialise) {
            const glm::vec3 color = glm::vec3(bits & 31U, (bits >> 5U) & 31U, (bits >> 10U) & 31U) / 31.0F;
            colors[triangle] = materialise ? color : glm::vec3(color.b, color.g, color.r);
        }
    }
    return colors;
}

/// Gives each corner the number of its position. Each core welds a stretch, and the first then takes in the others'.
std::vector<glm::vec3> weldCorners(std::string_view bytes, std::span<Index> corners, Progress& progress) {
    constexpr size_t Block = 3 << 16;
    const size_t tasks = threadsFor(corners.size(), Block);
    const auto startOf = [&](size_t task) { return corners.size() * task / tasks; };
    Welder<glm::vec3> all(corners.size() / 6);
    std::vector<std::vector<glm::vec3>> stretches(tasks);
    runTasks(tasks, [&](size_t task) {
        Welder<glm::vec3> own(task > 0 ? corners.size() / 6 / tasks : 0);
        Welder<glm::vec3>& welder = task > 0 ? own : all;
        for (size_t first = startOf(task); first < startOf(task + 1); first += Block) {
            welder.addAll(corners.subspan(first, std::min(Block, startOf(task + 1) - first)),
                          [&](size_t at) { return stlCorner(bytes, first + at); });
            progress.report(0.7 * static_cast<double>((first - startOf(task)) * tasks) /
                            static_cast<double>(corners.size()));
        }
        stretches[task] = own.take();
    });
    for (size_t task = 1; task < tasks; ++task) {
        std::vector<Index> numbers(stretches[task].size());
        all.addAll(numbers, [&](size_t at) { return stretches[task][at]; });
        for (size_t corner = startOf(task); corner < startOf(task + 1); ++corner) {
            corners[corner] = numbers[corners[corner]];
        }
    }
    return all.take();
}

void readBinaryStl(QByteArray bytes, const QString& name, Imported& result, Progress& progress) {
    const std::string_view view = viewOf(bytes);
    const size_t count = countStlTriangles(view, result.warnings);
    checkTriangleLimit(count);
    std::vector<Index> triangles(count * 3);
    Mesh mesh;
    mesh.positions = weldCorners(view, triangles, progress);
    const std::vector<glm::vec3> colors = stlColors(view, count);
    bytes.clear();
    const bool manyColors = std::ranges::adjacent_find(colors, std::not_equal_to()) != colors.end();
    if (!colors.empty()) {
        result.scene.materials[0].color = manyColors ? glm::vec3(1) : colors[0];
    }
    if (manyColors) {
        mesh.positions = gather(mesh.positions, triangles);
        const std::span<glm::vec4> ofCorner = mesh.edit<glm::vec4>({Meaning::Color});
        for (Index corner = 0; corner < triangles.size(); ++corner) {
            triangles[corner] = corner;
            ofCorner[corner] = {srgbToLinear(colors[corner / 3]), 1};
        }
    }
    FaceList faces;
    faces.addTriangles(std::move(triangles));
    if (const Index index = result.addMesh(name, std::move(mesh), std::move(faces), manyColors); index != NoIndex) {
        result.scene.nodes.push_back({name, NoIndex, index});
        if (!manyColors) {
            result.scene.meshes[index].geometry->notePositionsAreDistinct();
        }
    }
}

/// Reads up to the end of one solid. False if the text ended first.
bool readSolid(Scanner& scanner, const QString& name, Imported& result, Progress& progress) {
    Welder<glm::dvec3> welder(0);
    FaceList faces;
    std::vector<Index> corners;
    bool inFacet = false;
    bool ended = false;
    while (!ended && scanner.findWord()) {
        const std::string_view word = scanner.word();
        if (isWord(word, "vertex")) {
            corners.push_back(welder.add(glm::dvec3{scanner.number(), scanner.number(), scanner.number()}));
        } else if (isWord(word, "facet")) {
            inFacet = true;
            progress.check();
        } else if (isWord(word, "endloop") || (isWord(word, "endfacet") && inFacet)) {
            if (corners.size() < 3) {
                scanner.fail(Text::tr("a face is cut off."));
            }
            checkCornerLimit(corners.size());
            faces.add(corners);
            corners.clear();
            inFacet = false;
        } else if (isWord(word.substr(0, 8), "endsolid") ||
                   (isWord(word, "end") && isWord(Scanner(scanner).word(), "solid"))) {
            ended = true;
            scanner.nextLine();
        }
    }
    if (inFacet || !corners.empty()) {
        scanner.fail(Text::tr("a face is cut off."));
    }
    result.addObject(name, welder.take(), {}, std::move(faces));
    return ended;
}

void readAsciiStl(std::string_view text, const QString& fileName, Imported& result, Progress& progress) {
    for (Scanner scanner(text); scanner.findWord();) {
        const std::string_view first = Scanner(scanner).word();
        QString name;
        if (isWord(first.substr(0, 5), "solid")) {
            scanner.word();
            // The name ends with its line, or where a file without line breaks has its first facet.
            while (!scanner.atLineEnd() && !isWord(Scanner(scanner).word(), "facet")) {
                name += decodeName(scanner.word()) + ' ';
            }
        } else if (!isWord(first, "facet")) {
            result.warnings << Text::tr("Data after the end of the model was skipped.");
            return;
        }
        if (!readSolid(scanner, name.isEmpty() ? fileName : name.trimmed(), result, progress)) {
            result.warnings << Text::tr("The file has no \"endsolid\", so it may be cut off.");
        }
    }
}

} // namespace

Imported readStl(QByteArray bytes, const QString& path, Progress& progress) {
    Imported result;
    result.addDefaultMaterial(false);
    const QString name = QFileInfo(path).completeBaseName();
    // A binary header may start with "solid" too, but the count after it is never text.
    const QByteArray start = fromUnicode(bytes.left(4096));
    if (isExactBinaryStl(viewOf(bytes), static_cast<size_t>(bytes.size())) || !looksLikeText(viewOf(start))) {
        readBinaryStl(std::move(bytes), name, result, progress);
    } else {
        bytes = cleanText(std::move(bytes));
        readAsciiStl(viewOf(bytes), name, result, progress);
    }
    return result;
}

} // namespace facetry
