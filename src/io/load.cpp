#include "io/load.h"

#include "io/assimp/assimp_worker.h"
#include "io/document/document_format.h"
#include "io/document/look_file.h"
#include "io/images/textures.h"
#include "io/readers.h"
#include "io/scene_checks.h"
#include "io/shape_spec.h"
#include "io/sniff.h"
#include "io/support/files.h"
#include "scene/limits.h"
#include "scene/sample.h"

namespace facetry {
namespace {

Imported importModel(const QString& path, const QString& format, Progress& progress) {
    if (format == "obj") {
        return readObj(readFile(path), path, progress);
    }
    if (format == "ply") {
        return readPly(readFile(path), path, progress);
    }
    if (format == "stl") {
        return readStl(readFile(path), path, progress);
    }
    return importWithAssimp(path, format, progress);
}

Loaded loadFile(const QString& path, Progress& progress) {
    try {
        const QString format = sniffFormat(path);
        if (format == DocumentExtension) {
            return readDocument(readFile(path));
        }
        Imported imported = importModel(path, format, progress);
        if (imported.scene.meshes.empty()) {
            throw Error((QStringList{Text::tr("It holds no geometry.")} + imported.warnings).join(' '));
        }
        checkScene(imported.scene);
        progress.report(0.8);
        resolveTextures(imported, path, progress);
        return {{std::move(imported.scene), {}}, imported.warnings};
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception& failure) {
        throw Error(Text::tr("Cannot open %1: %2").arg(QDir::toNativeSeparators(path), describe(failure)));
    }
}

Loaded loadInput(const QString& input, Progress& progress) {
    if (input.isEmpty() || input == SampleInput) {
        return {makeSample(), {}};
    }
    if (!isShapeInput(input)) {
        return loadFile(input, progress);
    }
    try {
        return {{makeShape(parseShapeSpec(input.section(':', 1))), {}}, {}};
    } catch (const UsageError& error) {
        throw UsageError(Text::tr("Bad shape %1: %2").arg(input, error.message()));
    }
}

void applyLooks(Project& project, const LoadRequest& request) {
    if (!request.lookFile.isEmpty()) {
        applyLookFile(project, request.lookFile);
    }
    for (const auto& [key, value] : request.settings) {
        applySetting(project, key, value);
    }
}

} // namespace

bool isShapeInput(const QString& input) {
    return input.startsWith("shape:");
}

void checkLook(const LoadRequest& request) {
    // The input may be a document with more lights, which a setting could name.
    Project project;
    project.look.lighting.lights.resize(limits::Lights);
    applyLooks(project, request);
}

Loaded load(const LoadRequest& request, Progress& progress) {
    Loaded loaded = loadInput(request.input, progress);
    Scene& scene = loaded.project.scene;
    const auto weigh = [&] {
        loaded.warnings << takeWeights(scene, meshesUnder(scene, NoIndex), *request.weightsFrom,
                                       loaded.project.look.creaseAngle);
    };
    // A stored channel is read before anything can move it. Sharpness is that of the finished mesh.
    if (request.weightsFrom && request.weightsFrom != WeightSource::Angle) {
        weigh();
    }
    applyLooks(loaded.project, request);
    progress.report(0.9);
    if (request.simplifyTo) {
        loaded.warnings << simplifyMeshes(scene, meshesUnder(scene, NoIndex), *request.simplifyTo, progress);
    }
    if (request.facet) {
        facetMeshes(scene, meshesUnder(scene, NoIndex), *request.facet, progress);
    }
    if (request.weightsFrom == WeightSource::Angle) {
        weigh();
    }
    loaded.warnings.removeDuplicates();
    return loaded;
}

QStringList modelPatterns() {
    QStringList patterns = assimpPatterns();
    patterns << QString("*.") + DocumentExtension;
    patterns.sort();
    return patterns;
}

} // namespace facetry
