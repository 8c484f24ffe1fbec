#include "support/suite.h"

#include "io/document/document_format.h"
#include "io/support/files.h"
#include "scene/model/measure.h"
#include "scene/steps/steps.h"

namespace facetry::test {
namespace {

QMap<QString, std::function<QObject*()>>& suites() {
    static QMap<QString, std::function<QObject*()>> all;
    return all;
}

} // namespace

bool registerSuite(const char* name, std::function<QObject*()> make) {
    suites()[name] = std::move(make);
    return true;
}

int runSuite(const QStringList& arguments) {
    if (!suites().contains(arguments.value(1))) {
        qWarning().noquote() << "Name a suite:" << suites().keys().join(' ');
        return 2;
    }
    const std::unique_ptr<QObject> suite(suites()[arguments[1]]());
    return QTest::qExec(suite.get(), arguments.mid(1));
}

QString dataPath(const QString& relative) {
    return qEnvironmentVariable("FACETRY_DATA", "tests/data") + '/' + relative;
}

QString modelsPath() {
    return qEnvironmentVariable("FACETRY_MODELS");
}

QList<QStringList> readTable(const QString& path) {
    QList<QStringList> rows;
    for (const QString& line : QString::fromUtf8(readFile(path)).split('\n', Qt::SkipEmptyParts).mid(1)) {
        rows << line.split('\t');
    }
    return rows;
}

QString Scratch::write(const QString& name, const QByteArray& bytes) const {
    QFileInfo(path(name)).dir().mkpath(".");
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size()) {
        throw WriteError(path(name), file.errorString());
    }
    return path(name);
}

QString Scratch::write(const QString& name, const QImage& image) const {
    image.save(write(name, QByteArray()), "png");
    return path(name);
}

QStringList Scratch::files() const {
    return QDir(m_folder.path()).entryList(QDir::Files | QDir::Hidden);
}

Loaded open(const LoadRequest& request) {
    Progress progress;
    return load(request, progress);
}

QString errorOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.message();
    }
    return {};
}

Step stepOf(const QString& flag, const QString& value) {
    return stepsFromFlags({{flag, {value}}}).at(0);
}

void facetTriangles(Scene& scene, std::span<const Index> meshes) {
    Project project{scene, {}};
    JsonReader settings(stepOf("facet", "triangles").settings);
    Progress progress;
    stepKindNamed("facet").run(project, meshes, settings, progress);
    scene = project.scene;
}

QImage solidImage(QRgb color, int side) {
    QImage image(side, side, QImage::Format_ARGB32);
    image.fill(color);
    return image;
}

void save(const Project& project, const QString& path, const QString& source) {
    Progress progress;
    saveDocument(project, path, progress, source);
}

QString write(const Project& project, const QString& path, ExportOptions options) {
    Progress progress;
    options.format = exportFormatOf(path);
    exportModel(project, path, options, progress);
    return path;
}

Box boundsOf(const Scene& scene) {
    return exactBounds(scene.placements());
}

size_t trianglesOf(const Scene& scene) {
    return count(scene.placements()).triangles;
}

size_t polygonsOf(const Scene& scene) {
    return count(scene.placements()).polygons;
}

double areaOf(const Mesh& mesh) {
    double area = 0;
    for (Index triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
        area += glm::length(mesh.areaVector(triangle)) / 2;
    }
    return area;
}

} // namespace facetry::test
